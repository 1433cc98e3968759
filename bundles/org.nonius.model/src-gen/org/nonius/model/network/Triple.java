/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Triple</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Up to three components; those that are null were not observed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Triple#getNorth <em>North</em>}</li>
 *   <li>{@link org.nonius.model.network.Triple#getEast <em>East</em>}</li>
 *   <li>{@link org.nonius.model.network.Triple#getUp <em>Up</em>}</li>
 *   <li>{@link org.nonius.model.network.Triple#getSigmaNorth <em>Sigma North</em>}</li>
 *   <li>{@link org.nonius.model.network.Triple#getSigmaEast <em>Sigma East</em>}</li>
 *   <li>{@link org.nonius.model.network.Triple#getSigmaUp <em>Sigma Up</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getTriple()
 * @model abstract="true"
 * @generated
 */
public interface Triple extends Observation {
	/**
	 * Returns the value of the '<em><b>North</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>North</em>' attribute.
	 * @see #setNorth(Double)
	 * @see org.nonius.model.network.NetworkPackage#getTriple_North()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getNorth();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Triple#getNorth <em>North</em>}' attribute.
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
	 * @see org.nonius.model.network.NetworkPackage#getTriple_East()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getEast();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Triple#getEast <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>East</em>' attribute.
	 * @see #getEast()
	 * @generated
	 */
	void setEast(Double value);

	/**
	 * Returns the value of the '<em><b>Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Up</em>' attribute.
	 * @see #setUp(Double)
	 * @see org.nonius.model.network.NetworkPackage#getTriple_Up()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getUp();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Triple#getUp <em>Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Up</em>' attribute.
	 * @see #getUp()
	 * @generated
	 */
	void setUp(Double value);

	/**
	 * Returns the value of the '<em><b>Sigma North</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma North</em>' attribute.
	 * @see #setSigmaNorth(Double)
	 * @see org.nonius.model.network.NetworkPackage#getTriple_SigmaNorth()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigmaNorth();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Triple#getSigmaNorth <em>Sigma North</em>}' attribute.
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
	 * @see org.nonius.model.network.NetworkPackage#getTriple_SigmaEast()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigmaEast();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Triple#getSigmaEast <em>Sigma East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma East</em>' attribute.
	 * @see #getSigmaEast()
	 * @generated
	 */
	void setSigmaEast(Double value);

	/**
	 * Returns the value of the '<em><b>Sigma Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma Up</em>' attribute.
	 * @see #setSigmaUp(Double)
	 * @see org.nonius.model.network.NetworkPackage#getTriple_SigmaUp()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getSigmaUp();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Triple#getSigmaUp <em>Sigma Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma Up</em>' attribute.
	 * @see #getSigmaUp()
	 * @generated
	 */
	void setSigmaUp(Double value);

} // Triple
