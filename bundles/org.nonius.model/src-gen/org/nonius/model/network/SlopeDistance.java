/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Slope Distance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * From the instrument to the target.
 * <!-- end-model-doc -->
 *
 *
 * @see org.nonius.model.network.NetworkPackage#getSlopeDistance()
 * @model
 * @generated
 */
public interface SlopeDistance extends LinearObservation {
} // SlopeDistance
