/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Zenith Angle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * From the zenith; above half a turn it is a reading in face II.
 * <!-- end-model-doc -->
 *
 *
 * @see org.nonius.model.network.NetworkPackage#getZenithAngle()
 * @model
 * @generated
 */
public interface ZenithAngle extends AngularObservation {
} // ZenithAngle
