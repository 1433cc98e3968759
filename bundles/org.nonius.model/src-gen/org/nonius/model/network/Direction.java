/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Direction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A reading of the horizontal circle.
 * <!-- end-model-doc -->
 *
 *
 * @see org.nonius.model.network.NetworkPackage#getDirection()
 * @model
 * @generated
 */
public interface Direction extends AngularObservation {
} // Direction
