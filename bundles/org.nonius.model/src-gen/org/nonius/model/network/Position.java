/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Position</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Observed coordinates.
 * <!-- end-model-doc -->
 *
 *
 * @see org.nonius.model.network.NetworkPackage#getPosition()
 * @model
 * @generated
 */
public interface Position extends Triple {
} // Position
