/**
 */
package org.nonius.model.fieldbook.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.base.impl.EvidenceImpl;

import org.nonius.model.fieldbook.FieldBookPackage;
import org.nonius.model.fieldbook.RecordedPoint;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Recorded Point</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.fieldbook.impl.RecordedPointImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.RecordedPointImpl#getNorth <em>North</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.RecordedPointImpl#getEast <em>East</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.RecordedPointImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.RecordedPointImpl#getCode <em>Code</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.RecordedPointImpl#isControl <em>Control</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RecordedPointImpl extends EvidenceImpl implements RecordedPoint {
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
	 * The default value of the '{@link #getNorth() <em>North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNorth()
	 * @generated
	 * @ordered
	 */
	protected static final Double NORTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNorth() <em>North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNorth()
	 * @generated
	 * @ordered
	 */
	protected Double north = NORTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getEast() <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEast()
	 * @generated
	 * @ordered
	 */
	protected static final Double EAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEast() <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEast()
	 * @generated
	 * @ordered
	 */
	protected Double east = EAST_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Double HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected Double height = HEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected static final String CODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected String code = CODE_EDEFAULT;

	/**
	 * The default value of the '{@link #isControl() <em>Control</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isControl()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CONTROL_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isControl() <em>Control</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isControl()
	 * @generated
	 * @ordered
	 */
	protected boolean control = CONTROL_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RecordedPointImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FieldBookPackage.Literals.RECORDED_POINT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.RECORDED_POINT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNorth() {
		return north;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNorth(Double newNorth) {
		Double oldNorth = north;
		north = newNorth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.RECORDED_POINT__NORTH, oldNorth, north));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getEast() {
		return east;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEast(Double newEast) {
		Double oldEast = east;
		east = newEast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.RECORDED_POINT__EAST, oldEast, east));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHeight() {
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeight(Double newHeight) {
		Double oldHeight = height;
		height = newHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.RECORDED_POINT__HEIGHT, oldHeight, height));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCode() {
		return code;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCode(String newCode) {
		String oldCode = code;
		code = newCode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.RECORDED_POINT__CODE, oldCode, code));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isControl() {
		return control;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setControl(boolean newControl) {
		boolean oldControl = control;
		control = newControl;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.RECORDED_POINT__CONTROL, oldControl, control));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FieldBookPackage.RECORDED_POINT__NAME:
				return getName();
			case FieldBookPackage.RECORDED_POINT__NORTH:
				return getNorth();
			case FieldBookPackage.RECORDED_POINT__EAST:
				return getEast();
			case FieldBookPackage.RECORDED_POINT__HEIGHT:
				return getHeight();
			case FieldBookPackage.RECORDED_POINT__CODE:
				return getCode();
			case FieldBookPackage.RECORDED_POINT__CONTROL:
				return isControl();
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
			case FieldBookPackage.RECORDED_POINT__NAME:
				setName((String)newValue);
				return;
			case FieldBookPackage.RECORDED_POINT__NORTH:
				setNorth((Double)newValue);
				return;
			case FieldBookPackage.RECORDED_POINT__EAST:
				setEast((Double)newValue);
				return;
			case FieldBookPackage.RECORDED_POINT__HEIGHT:
				setHeight((Double)newValue);
				return;
			case FieldBookPackage.RECORDED_POINT__CODE:
				setCode((String)newValue);
				return;
			case FieldBookPackage.RECORDED_POINT__CONTROL:
				setControl((Boolean)newValue);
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
			case FieldBookPackage.RECORDED_POINT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case FieldBookPackage.RECORDED_POINT__NORTH:
				setNorth(NORTH_EDEFAULT);
				return;
			case FieldBookPackage.RECORDED_POINT__EAST:
				setEast(EAST_EDEFAULT);
				return;
			case FieldBookPackage.RECORDED_POINT__HEIGHT:
				setHeight(HEIGHT_EDEFAULT);
				return;
			case FieldBookPackage.RECORDED_POINT__CODE:
				setCode(CODE_EDEFAULT);
				return;
			case FieldBookPackage.RECORDED_POINT__CONTROL:
				setControl(CONTROL_EDEFAULT);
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
			case FieldBookPackage.RECORDED_POINT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case FieldBookPackage.RECORDED_POINT__NORTH:
				return NORTH_EDEFAULT == null ? north != null : !NORTH_EDEFAULT.equals(north);
			case FieldBookPackage.RECORDED_POINT__EAST:
				return EAST_EDEFAULT == null ? east != null : !EAST_EDEFAULT.equals(east);
			case FieldBookPackage.RECORDED_POINT__HEIGHT:
				return HEIGHT_EDEFAULT == null ? height != null : !HEIGHT_EDEFAULT.equals(height);
			case FieldBookPackage.RECORDED_POINT__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
			case FieldBookPackage.RECORDED_POINT__CONTROL:
				return control != CONTROL_EDEFAULT;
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
		result.append(", north: ");
		result.append(north);
		result.append(", east: ");
		result.append(east);
		result.append(", height: ");
		result.append(height);
		result.append(", code: ");
		result.append(code);
		result.append(", control: ");
		result.append(control);
		result.append(')');
		return result.toString();
	}

} //RecordedPointImpl
