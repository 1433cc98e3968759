/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Angle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The horizontal angle at the station, clockwise from the backsight to the target.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Angle#getBacksight <em>Backsight</em>}</li>
 *   <li>{@link org.nonius.model.network.Angle#getBacksightHeight <em>Backsight Height</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getAngle()
 * @model
 * @generated
 */
public interface Angle extends AngularObservation {
	/**
	 * Returns the value of the '<em><b>Backsight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backsight</em>' attribute.
	 * @see #setBacksight(String)
	 * @see org.nonius.model.network.NetworkPackage#getAngle_Backsight()
	 * @model required="true"
	 * @generated
	 */
	String getBacksight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Angle#getBacksight <em>Backsight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backsight</em>' attribute.
	 * @see #getBacksight()
	 * @generated
	 */
	void setBacksight(String value);

	/**
	 * Returns the value of the '<em><b>Backsight Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backsight Height</em>' attribute.
	 * @see #setBacksightHeight(Double)
	 * @see org.nonius.model.network.NetworkPackage#getAngle_BacksightHeight()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getBacksightHeight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Angle#getBacksightHeight <em>Backsight Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backsight Height</em>' attribute.
	 * @see #getBacksightHeight()
	 * @generated
	 */
	void setBacksightHeight(Double value);

} // Angle
