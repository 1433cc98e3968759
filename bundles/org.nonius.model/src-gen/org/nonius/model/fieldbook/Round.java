/**
 */
package org.nonius.model.fieldbook;

import org.eclipse.emf.common.util.EList;

import org.nonius.model.base.Evidence;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Round</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Readings with one setting of the circle.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.fieldbook.Round#getReadings <em>Readings</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.fieldbook.FieldBookPackage#getRound()
 * @model
 * @generated
 */
public interface Round extends Evidence {
	/**
	 * Returns the value of the '<em><b>Readings</b></em>' containment reference list.
	 * The list contents are of type {@link org.nonius.model.fieldbook.Reading}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Readings</em>' containment reference list.
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getRound_Readings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Reading> getReadings();

} // Round
