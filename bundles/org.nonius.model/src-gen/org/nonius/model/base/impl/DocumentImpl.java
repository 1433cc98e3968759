/**
 */
package org.nonius.model.base.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.LengthUnit;

import org.nonius.model.base.BaseFactory;
import org.nonius.model.base.BasePackage;
import org.nonius.model.base.Document;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.base.impl.DocumentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.base.impl.DocumentImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.nonius.model.base.impl.DocumentImpl#getAngleUnit <em>Angle Unit</em>}</li>
 *   <li>{@link org.nonius.model.base.impl.DocumentImpl#getLengthUnit <em>Length Unit</em>}</li>
 *   <li>{@link org.nonius.model.base.impl.DocumentImpl#getStoredFile <em>Stored File</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class DocumentImpl extends ElementImpl implements Document {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getAngleUnit() <em>Angle Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleUnit()
	 * @generated
	 * @ordered
	 */
	protected static final AngleUnit ANGLE_UNIT_EDEFAULT = (AngleUnit)BaseFactory.eINSTANCE.createFromString(BasePackage.eINSTANCE.getAngleUnit(), "gon");

	/**
	 * The cached value of the '{@link #getAngleUnit() <em>Angle Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleUnit()
	 * @generated
	 * @ordered
	 */
	protected AngleUnit angleUnit = ANGLE_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLengthUnit() <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthUnit()
	 * @generated
	 * @ordered
	 */
	protected static final LengthUnit LENGTH_UNIT_EDEFAULT = (LengthUnit)BaseFactory.eINSTANCE.createFromString(BasePackage.eINSTANCE.getLengthUnit(), "metre");

	/**
	 * The cached value of the '{@link #getLengthUnit() <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthUnit()
	 * @generated
	 * @ordered
	 */
	protected LengthUnit lengthUnit = LENGTH_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStoredFile() <em>Stored File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoredFile()
	 * @generated
	 * @ordered
	 */
	protected static final String STORED_FILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStoredFile() <em>Stored File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoredFile()
	 * @generated
	 * @ordered
	 */
	protected String storedFile = STORED_FILE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DocumentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BasePackage.Literals.DOCUMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BasePackage.DOCUMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDescription(String newDescription) {
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BasePackage.DOCUMENT__DESCRIPTION, oldDescription, description));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AngleUnit getAngleUnit() {
		return angleUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngleUnit(AngleUnit newAngleUnit) {
		AngleUnit oldAngleUnit = angleUnit;
		angleUnit = newAngleUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BasePackage.DOCUMENT__ANGLE_UNIT, oldAngleUnit, angleUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LengthUnit getLengthUnit() {
		return lengthUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLengthUnit(LengthUnit newLengthUnit) {
		LengthUnit oldLengthUnit = lengthUnit;
		lengthUnit = newLengthUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BasePackage.DOCUMENT__LENGTH_UNIT, oldLengthUnit, lengthUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStoredFile() {
		return storedFile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStoredFile(String newStoredFile) {
		String oldStoredFile = storedFile;
		storedFile = newStoredFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BasePackage.DOCUMENT__STORED_FILE, oldStoredFile, storedFile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case BasePackage.DOCUMENT__NAME:
				return getName();
			case BasePackage.DOCUMENT__DESCRIPTION:
				return getDescription();
			case BasePackage.DOCUMENT__ANGLE_UNIT:
				return getAngleUnit();
			case BasePackage.DOCUMENT__LENGTH_UNIT:
				return getLengthUnit();
			case BasePackage.DOCUMENT__STORED_FILE:
				return getStoredFile();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case BasePackage.DOCUMENT__NAME:
				setName((String)newValue);
				return;
			case BasePackage.DOCUMENT__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case BasePackage.DOCUMENT__ANGLE_UNIT:
				setAngleUnit((AngleUnit)newValue);
				return;
			case BasePackage.DOCUMENT__LENGTH_UNIT:
				setLengthUnit((LengthUnit)newValue);
				return;
			case BasePackage.DOCUMENT__STORED_FILE:
				setStoredFile((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case BasePackage.DOCUMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case BasePackage.DOCUMENT__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case BasePackage.DOCUMENT__ANGLE_UNIT:
				setAngleUnit(ANGLE_UNIT_EDEFAULT);
				return;
			case BasePackage.DOCUMENT__LENGTH_UNIT:
				setLengthUnit(LENGTH_UNIT_EDEFAULT);
				return;
			case BasePackage.DOCUMENT__STORED_FILE:
				setStoredFile(STORED_FILE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case BasePackage.DOCUMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case BasePackage.DOCUMENT__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case BasePackage.DOCUMENT__ANGLE_UNIT:
				return ANGLE_UNIT_EDEFAULT == null ? angleUnit != null : !ANGLE_UNIT_EDEFAULT.equals(angleUnit);
			case BasePackage.DOCUMENT__LENGTH_UNIT:
				return LENGTH_UNIT_EDEFAULT == null ? lengthUnit != null : !LENGTH_UNIT_EDEFAULT.equals(lengthUnit);
			case BasePackage.DOCUMENT__STORED_FILE:
				return STORED_FILE_EDEFAULT == null ? storedFile != null : !STORED_FILE_EDEFAULT.equals(storedFile);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", description: ");
		result.append(description);
		result.append(", angleUnit: ");
		result.append(angleUnit);
		result.append(", lengthUnit: ");
		result.append(lengthUnit);
		result.append(", storedFile: ");
		result.append(storedFile);
		result.append(')');
		return result.toString();
	}

} //DocumentImpl
