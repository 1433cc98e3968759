/**
 */
package org.nonius.model.fieldbook;

import org.eclipse.emf.common.util.EList;

import org.nonius.model.base.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Field Book</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a .fieldbook file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.fieldbook.FieldBook#getInstruments <em>Instruments</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.FieldBook#getPoints <em>Points</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.FieldBook#getStations <em>Stations</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.FieldBook#getLevellingRuns <em>Levelling Runs</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.fieldbook.FieldBookPackage#getFieldBook()
 * @model
 * @generated
 */
public interface FieldBook extends Document {
	/**
	 * Returns the value of the '<em><b>Instruments</b></em>' containment reference list.
	 * The list contents are of type {@link org.nonius.model.fieldbook.Instrument}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instruments</em>' containment reference list.
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getFieldBook_Instruments()
	 * @model containment="true"
	 * @generated
	 */
	EList<Instrument> getInstruments();

	/**
	 * Returns the value of the '<em><b>Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.nonius.model.fieldbook.RecordedPoint}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Points</em>' containment reference list.
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getFieldBook_Points()
	 * @model containment="true"
	 * @generated
	 */
	EList<RecordedPoint> getPoints();

	/**
	 * Returns the value of the '<em><b>Stations</b></em>' containment reference list.
	 * The list contents are of type {@link org.nonius.model.fieldbook.Station}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stations</em>' containment reference list.
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getFieldBook_Stations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Station> getStations();

	/**
	 * Returns the value of the '<em><b>Levelling Runs</b></em>' containment reference list.
	 * The list contents are of type {@link org.nonius.model.fieldbook.LevellingRun}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Levelling Runs</em>' containment reference list.
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getFieldBook_LevellingRuns()
	 * @model containment="true"
	 * @generated
	 */
	EList<LevellingRun> getLevellingRuns();

} // FieldBook
