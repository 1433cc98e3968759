/**
 */
package org.nonius.model.network;

import org.eclipse.emf.common.util.EList;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Ring</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A closed boundary; the last corner leads back to the first.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Ring#getCorners <em>Corners</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getRing()
 * @model
 * @generated
 */
public interface Ring extends Element {
	/**
	 * Returns the value of the '<em><b>Corners</b></em>' containment reference list.
	 * The list contents are of type {@link org.nonius.model.network.Corner}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Corners</em>' containment reference list.
	 * @see org.nonius.model.network.NetworkPackage#getRing_Corners()
	 * @model containment="true"
	 * @generated
	 */
	EList<Corner> getCorners();

} // Ring
