/**
 */
package org.nonius.model.network;

import org.eclipse.emf.common.util.EList;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Traverse</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A route through the network. It uses the angles and distances observed along it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Traverse#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.network.Traverse#getBacksight <em>Backsight</em>}</li>
 *   <li>{@link org.nonius.model.network.Traverse#getForesight <em>Foresight</em>}</li>
 *   <li>{@link org.nonius.model.network.Traverse#getStations <em>Stations</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getTraverse()
 * @model
 * @generated
 */
public interface Traverse extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.nonius.model.network.NetworkPackage#getTraverse_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Traverse#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Backsight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The orientation at the first station; null to take whatever was observed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Backsight</em>' attribute.
	 * @see #setBacksight(String)
	 * @see org.nonius.model.network.NetworkPackage#getTraverse_Backsight()
	 * @model
	 * @generated
	 */
	String getBacksight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Traverse#getBacksight <em>Backsight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backsight</em>' attribute.
	 * @see #getBacksight()
	 * @generated
	 */
	void setBacksight(String value);

	/**
	 * Returns the value of the '<em><b>Foresight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The orientation at the last station.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Foresight</em>' attribute.
	 * @see #setForesight(String)
	 * @see org.nonius.model.network.NetworkPackage#getTraverse_Foresight()
	 * @model
	 * @generated
	 */
	String getForesight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Traverse#getForesight <em>Foresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Foresight</em>' attribute.
	 * @see #getForesight()
	 * @generated
	 */
	void setForesight(String value);

	/**
	 * Returns the value of the '<em><b>Stations</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In order. A loop repeats its first station at the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stations</em>' attribute list.
	 * @see org.nonius.model.network.NetworkPackage#getTraverse_Stations()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getStations();

} // Traverse
