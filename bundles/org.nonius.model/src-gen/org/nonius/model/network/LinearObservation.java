/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Linear Observation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.LinearObservation#getValue <em>Value</em>}</li>
 *   <li>{@link org.nonius.model.network.LinearObservation#getSigma <em>Sigma</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getLinearObservation()
 * @model abstract="true"
 * @generated
 */
public interface LinearObservation extends Sight {
	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null for a planned observation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(Double)
	 * @see org.nonius.model.network.NetworkPackage#getLinearObservation_Value()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getValue();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.LinearObservation#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(Double value);

	/**
	 * Returns the value of the '<em><b>Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null to take the engine's default.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sigma</em>' attribute.
	 * @see #setSigma(Double)
	 * @see org.nonius.model.network.NetworkPackage#getLinearObservation_Sigma()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigma();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.LinearObservation#getSigma <em>Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma</em>' attribute.
	 * @see #getSigma()
	 * @generated
	 */
	void setSigma(Double value);

} // LinearObservation
