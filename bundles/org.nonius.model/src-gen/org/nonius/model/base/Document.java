/**
 */
package org.nonius.model.base;

import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.LengthUnit;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a model file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.base.Document#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.base.Document#getDescription <em>Description</em>}</li>
 *   <li>{@link org.nonius.model.base.Document#getAngleUnit <em>Angle Unit</em>}</li>
 *   <li>{@link org.nonius.model.base.Document#getLengthUnit <em>Length Unit</em>}</li>
 *   <li>{@link org.nonius.model.base.Document#getStoredFile <em>Stored File</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.base.BasePackage#getDocument()
 * @model abstract="true"
 * @generated
 */
public interface Document extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.nonius.model.base.BasePackage#getDocument_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.nonius.model.base.Document#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.nonius.model.base.BasePackage#getDocument_Description()
	 * @model
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.nonius.model.base.Document#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Angle Unit</b></em>' attribute.
	 * The default value is <code>"gon"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Angle Unit</em>' attribute.
	 * @see #setAngleUnit(AngleUnit)
	 * @see org.nonius.model.base.BasePackage#getDocument_AngleUnit()
	 * @model default="gon" dataType="org.nonius.model.base.AngleUnit"
	 * @generated
	 */
	AngleUnit getAngleUnit();

	/**
	 * Sets the value of the '{@link org.nonius.model.base.Document#getAngleUnit <em>Angle Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Unit</em>' attribute.
	 * @see #getAngleUnit()
	 * @generated
	 */
	void setAngleUnit(AngleUnit value);

	/**
	 * Returns the value of the '<em><b>Length Unit</b></em>' attribute.
	 * The default value is <code>"metre"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length Unit</em>' attribute.
	 * @see #setLengthUnit(LengthUnit)
	 * @see org.nonius.model.base.BasePackage#getDocument_LengthUnit()
	 * @model default="metre" dataType="org.nonius.model.base.LengthUnit"
	 * @generated
	 */
	LengthUnit getLengthUnit();

	/**
	 * Sets the value of the '{@link org.nonius.model.base.Document#getLengthUnit <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length Unit</em>' attribute.
	 * @see #getLengthUnit()
	 * @generated
	 */
	void setLengthUnit(LengthUnit value);

	/**
	 * Returns the value of the '<em><b>Stored File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The model file that it was loaded from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stored File</em>' attribute.
	 * @see #setStoredFile(String)
	 * @see org.nonius.model.base.BasePackage#getDocument_StoredFile()
	 * @model transient="true"
	 * @generated
	 */
	String getStoredFile();

	/**
	 * Sets the value of the '{@link org.nonius.model.base.Document#getStoredFile <em>Stored File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stored File</em>' attribute.
	 * @see #getStoredFile()
	 * @generated
	 */
	void setStoredFile(String value);

} // Document
