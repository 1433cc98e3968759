/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Distance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Horizontal, in the plane of the coordinates.
 * <!-- end-model-doc -->
 *
 *
 * @see org.nonius.model.network.NetworkPackage#getDistance()
 * @model
 * @generated
 */
public interface Distance extends LinearObservation {
} // Distance
