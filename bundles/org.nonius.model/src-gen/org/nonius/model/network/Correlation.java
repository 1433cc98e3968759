/**
 */
package org.nonius.model.network;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Correlation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The correlation between two numbers of a group. Pairs that are not listed are independent.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Correlation#getFirst <em>First</em>}</li>
 *   <li>{@link org.nonius.model.network.Correlation#getFirstComponent <em>First Component</em>}</li>
 *   <li>{@link org.nonius.model.network.Correlation#getSecond <em>Second</em>}</li>
 *   <li>{@link org.nonius.model.network.Correlation#getSecondComponent <em>Second Component</em>}</li>
 *   <li>{@link org.nonius.model.network.Correlation#getCoefficient <em>Coefficient</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getCorrelation()
 * @model
 * @generated
 */
public interface Correlation extends Element {
	/**
	 * Returns the value of the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The label of an observation in the same group.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>First</em>' attribute.
	 * @see #setFirst(String)
	 * @see org.nonius.model.network.NetworkPackage#getCorrelation_First()
	 * @model required="true"
	 * @generated
	 */
	String getFirst();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Correlation#getFirst <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First</em>' attribute.
	 * @see #getFirst()
	 * @generated
	 */
	void setFirst(String value);

	/**
	 * Returns the value of the '<em><b>First Component</b></em>' attribute.
	 * The literals are from the enumeration {@link org.nonius.model.network.Component}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>First Component</em>' attribute.
	 * @see org.nonius.model.network.Component
	 * @see #setFirstComponent(Component)
	 * @see org.nonius.model.network.NetworkPackage#getCorrelation_FirstComponent()
	 * @model
	 * @generated
	 */
	Component getFirstComponent();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Correlation#getFirstComponent <em>First Component</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First Component</em>' attribute.
	 * @see org.nonius.model.network.Component
	 * @see #getFirstComponent()
	 * @generated
	 */
	void setFirstComponent(Component value);

	/**
	 * Returns the value of the '<em><b>Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Second</em>' attribute.
	 * @see #setSecond(String)
	 * @see org.nonius.model.network.NetworkPackage#getCorrelation_Second()
	 * @model required="true"
	 * @generated
	 */
	String getSecond();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Correlation#getSecond <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second</em>' attribute.
	 * @see #getSecond()
	 * @generated
	 */
	void setSecond(String value);

	/**
	 * Returns the value of the '<em><b>Second Component</b></em>' attribute.
	 * The literals are from the enumeration {@link org.nonius.model.network.Component}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Second Component</em>' attribute.
	 * @see org.nonius.model.network.Component
	 * @see #setSecondComponent(Component)
	 * @see org.nonius.model.network.NetworkPackage#getCorrelation_SecondComponent()
	 * @model
	 * @generated
	 */
	Component getSecondComponent();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Correlation#getSecondComponent <em>Second Component</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Component</em>' attribute.
	 * @see org.nonius.model.network.Component
	 * @see #getSecondComponent()
	 * @generated
	 */
	void setSecondComponent(Component value);

	/**
	 * Returns the value of the '<em><b>Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coefficient</em>' attribute.
	 * @see #setCoefficient(Double)
	 * @see org.nonius.model.network.NetworkPackage#getCorrelation_Coefficient()
	 * @model dataType="org.nonius.model.base.Real" required="true"
	 * @generated
	 */
	Double getCoefficient();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Correlation#getCoefficient <em>Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coefficient</em>' attribute.
	 * @see #getCoefficient()
	 * @generated
	 */
	void setCoefficient(Double value);

} // Correlation
