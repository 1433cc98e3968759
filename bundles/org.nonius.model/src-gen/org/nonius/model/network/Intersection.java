/**
 */
package org.nonius.model.network;

import org.eclipse.emf.common.util.EList;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Intersection</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * New points that are determined together from the rays that touch them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Intersection#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.network.Intersection#getPoints <em>Points</em>}</li>
 *   <li>{@link org.nonius.model.network.Intersection#getPickedNorth <em>Picked North</em>}</li>
 *   <li>{@link org.nonius.model.network.Intersection#getPickedEast <em>Picked East</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getIntersection()
 * @model
 * @generated
 */
public interface Intersection extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.nonius.model.network.NetworkPackage#getIntersection_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Intersection#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Points</em>' attribute list.
	 * @see org.nonius.model.network.NetworkPackage#getIntersection_Points()
	 * @model
	 * @generated
	 */
	EList<String> getPoints();

	/**
	 * Returns the value of the '<em><b>Picked North</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The position chosen by eye in the figure, for a single point.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Picked North</em>' attribute.
	 * @see #setPickedNorth(Double)
	 * @see org.nonius.model.network.NetworkPackage#getIntersection_PickedNorth()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getPickedNorth();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Intersection#getPickedNorth <em>Picked North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Picked North</em>' attribute.
	 * @see #getPickedNorth()
	 * @generated
	 */
	void setPickedNorth(Double value);

	/**
	 * Returns the value of the '<em><b>Picked East</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Picked East</em>' attribute.
	 * @see #setPickedEast(Double)
	 * @see org.nonius.model.network.NetworkPackage#getIntersection_PickedEast()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getPickedEast();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Intersection#getPickedEast <em>Picked East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Picked East</em>' attribute.
	 * @see #getPickedEast()
	 * @generated
	 */
	void setPickedEast(Double value);

} // Intersection
