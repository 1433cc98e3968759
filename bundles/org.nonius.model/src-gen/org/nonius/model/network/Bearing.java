/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bearing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Clockwise from grid north.
 * <!-- end-model-doc -->
 *
 *
 * @see org.nonius.model.network.NetworkPackage#getBearing()
 * @model
 * @generated
 */
public interface Bearing extends AngularObservation {
} // Bearing
