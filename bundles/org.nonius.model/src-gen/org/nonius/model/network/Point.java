/**
 */
package org.nonius.model.network;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Point</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Point#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getNorth <em>North</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getEast <em>East</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getHeight <em>Height</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getPlanRole <em>Plan Role</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getHeightRole <em>Height Role</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getSigmaNorth <em>Sigma North</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getSigmaEast <em>Sigma East</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getSigmaHeight <em>Sigma Height</em>}</li>
 *   <li>{@link org.nonius.model.network.Point#getCode <em>Code</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getPoint()
 * @model
 * @generated
 */
public interface Point extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Unique in the network. Text: 01 is not 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>North</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>North</em>' attribute.
	 * @see #setNorth(Double)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_North()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getNorth();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getNorth <em>North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>North</em>' attribute.
	 * @see #getNorth()
	 * @generated
	 */
	void setNorth(Double value);

	/**
	 * Returns the value of the '<em><b>East</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>East</em>' attribute.
	 * @see #setEast(Double)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_East()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getEast();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getEast <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>East</em>' attribute.
	 * @see #getEast()
	 * @generated
	 */
	void setEast(Double value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(Double)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_Height()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getHeight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(Double value);

	/**
	 * Returns the value of the '<em><b>Plan Role</b></em>' attribute.
	 * The literals are from the enumeration {@link org.nonius.model.network.Role}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plan Role</em>' attribute.
	 * @see org.nonius.model.network.Role
	 * @see #setPlanRole(Role)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_PlanRole()
	 * @model
	 * @generated
	 */
	Role getPlanRole();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getPlanRole <em>Plan Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plan Role</em>' attribute.
	 * @see org.nonius.model.network.Role
	 * @see #getPlanRole()
	 * @generated
	 */
	void setPlanRole(Role value);

	/**
	 * Returns the value of the '<em><b>Height Role</b></em>' attribute.
	 * The literals are from the enumeration {@link org.nonius.model.network.Role}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height Role</em>' attribute.
	 * @see org.nonius.model.network.Role
	 * @see #setHeightRole(Role)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_HeightRole()
	 * @model
	 * @generated
	 */
	Role getHeightRole();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getHeightRole <em>Height Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height Role</em>' attribute.
	 * @see org.nonius.model.network.Role
	 * @see #getHeightRole()
	 * @generated
	 */
	void setHeightRole(Role value);

	/**
	 * Returns the value of the '<em><b>Sigma North</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma North</em>' attribute.
	 * @see #setSigmaNorth(Double)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_SigmaNorth()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigmaNorth();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getSigmaNorth <em>Sigma North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma North</em>' attribute.
	 * @see #getSigmaNorth()
	 * @generated
	 */
	void setSigmaNorth(Double value);

	/**
	 * Returns the value of the '<em><b>Sigma East</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma East</em>' attribute.
	 * @see #setSigmaEast(Double)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_SigmaEast()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigmaEast();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getSigmaEast <em>Sigma East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma East</em>' attribute.
	 * @see #getSigmaEast()
	 * @generated
	 */
	void setSigmaEast(Double value);

	/**
	 * Returns the value of the '<em><b>Sigma Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma Height</em>' attribute.
	 * @see #setSigmaHeight(Double)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_SigmaHeight()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigmaHeight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getSigmaHeight <em>Sigma Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma Height</em>' attribute.
	 * @see #getSigmaHeight()
	 * @generated
	 */
	void setSigmaHeight(Double value);

	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The feature code, such as the kind of mark.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.nonius.model.network.NetworkPackage#getPoint_Code()
	 * @model
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Point#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

} // Point
