/**
 */
package org.nonius.model.network;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Corner</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A corner and the side that leaves it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Corner#getPoint <em>Point</em>}</li>
 *   <li>{@link org.nonius.model.network.Corner#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.nonius.model.network.Corner#isMajorArc <em>Major Arc</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getCorner()
 * @model
 * @generated
 */
public interface Corner extends Element {
	/**
	 * Returns the value of the '<em><b>Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Point</em>' attribute.
	 * @see #setPoint(String)
	 * @see org.nonius.model.network.NetworkPackage#getCorner_Point()
	 * @model required="true"
	 * @generated
	 */
	String getPoint();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Corner#getPoint <em>Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Point</em>' attribute.
	 * @see #getPoint()
	 * @generated
	 */
	void setPoint(String value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null for a straight side; positive for an arc that turns right, negative for one that turns left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Double)
	 * @see org.nonius.model.network.NetworkPackage#getCorner_Radius()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getRadius();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Corner#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Double value);

	/**
	 * Returns the value of the '<em><b>Major Arc</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the arc is longer than a half circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Major Arc</em>' attribute.
	 * @see #setMajorArc(boolean)
	 * @see org.nonius.model.network.NetworkPackage#getCorner_MajorArc()
	 * @model
	 * @generated
	 */
	boolean isMajorArc();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Corner#isMajorArc <em>Major Arc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Major Arc</em>' attribute.
	 * @see #isMajorArc()
	 * @generated
	 */
	void setMajorArc(boolean value);

} // Corner
