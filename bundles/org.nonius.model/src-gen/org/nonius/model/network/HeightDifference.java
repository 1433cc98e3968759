/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Height Difference</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The target's mark minus the station's mark.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.HeightDifference#getLength <em>Length</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getHeightDifference()
 * @model
 * @generated
 */
public interface HeightDifference extends LinearObservation {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the levelled line, for the default sigma.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Double)
	 * @see org.nonius.model.network.NetworkPackage#getHeightDifference_Length()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getLength();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.HeightDifference#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Double value);

} // HeightDifference
