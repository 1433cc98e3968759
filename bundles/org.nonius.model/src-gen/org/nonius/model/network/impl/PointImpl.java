/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.base.impl.ElementImpl;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Point</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getNorth <em>North</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getEast <em>East</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getPlanRole <em>Plan Role</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getHeightRole <em>Height Role</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getSigmaNorth <em>Sigma North</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getSigmaEast <em>Sigma East</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getSigmaHeight <em>Sigma Height</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.PointImpl#getCode <em>Code</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PointImpl extends ElementImpl implements Point {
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
	 * The default value of the '{@link #getPlanRole() <em>Plan Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanRole()
	 * @generated
	 * @ordered
	 */
	protected static final Role PLAN_ROLE_EDEFAULT = Role.NONE;

	/**
	 * The cached value of the '{@link #getPlanRole() <em>Plan Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanRole()
	 * @generated
	 * @ordered
	 */
	protected Role planRole = PLAN_ROLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeightRole() <em>Height Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeightRole()
	 * @generated
	 * @ordered
	 */
	protected static final Role HEIGHT_ROLE_EDEFAULT = Role.NONE;

	/**
	 * The cached value of the '{@link #getHeightRole() <em>Height Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeightRole()
	 * @generated
	 * @ordered
	 */
	protected Role heightRole = HEIGHT_ROLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSigmaNorth() <em>Sigma North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaNorth()
	 * @generated
	 * @ordered
	 */
	protected static final Double SIGMA_NORTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSigmaNorth() <em>Sigma North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaNorth()
	 * @generated
	 * @ordered
	 */
	protected Double sigmaNorth = SIGMA_NORTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getSigmaEast() <em>Sigma East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaEast()
	 * @generated
	 * @ordered
	 */
	protected static final Double SIGMA_EAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSigmaEast() <em>Sigma East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaEast()
	 * @generated
	 * @ordered
	 */
	protected Double sigmaEast = SIGMA_EAST_EDEFAULT;

	/**
	 * The default value of the '{@link #getSigmaHeight() <em>Sigma Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Double SIGMA_HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSigmaHeight() <em>Sigma Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaHeight()
	 * @generated
	 * @ordered
	 */
	protected Double sigmaHeight = SIGMA_HEIGHT_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PointImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.POINT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__NAME, oldName, name));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__NORTH, oldNorth, north));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__EAST, oldEast, east));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__HEIGHT, oldHeight, height));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Role getPlanRole() {
		return planRole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlanRole(Role newPlanRole) {
		Role oldPlanRole = planRole;
		planRole = newPlanRole == null ? PLAN_ROLE_EDEFAULT : newPlanRole;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__PLAN_ROLE, oldPlanRole, planRole));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Role getHeightRole() {
		return heightRole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeightRole(Role newHeightRole) {
		Role oldHeightRole = heightRole;
		heightRole = newHeightRole == null ? HEIGHT_ROLE_EDEFAULT : newHeightRole;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__HEIGHT_ROLE, oldHeightRole, heightRole));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSigmaNorth() {
		return sigmaNorth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigmaNorth(Double newSigmaNorth) {
		Double oldSigmaNorth = sigmaNorth;
		sigmaNorth = newSigmaNorth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__SIGMA_NORTH, oldSigmaNorth, sigmaNorth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSigmaEast() {
		return sigmaEast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigmaEast(Double newSigmaEast) {
		Double oldSigmaEast = sigmaEast;
		sigmaEast = newSigmaEast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__SIGMA_EAST, oldSigmaEast, sigmaEast));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSigmaHeight() {
		return sigmaHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigmaHeight(Double newSigmaHeight) {
		Double oldSigmaHeight = sigmaHeight;
		sigmaHeight = newSigmaHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__SIGMA_HEIGHT, oldSigmaHeight, sigmaHeight));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.POINT__CODE, oldCode, code));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.POINT__NAME:
				return getName();
			case NetworkPackage.POINT__NORTH:
				return getNorth();
			case NetworkPackage.POINT__EAST:
				return getEast();
			case NetworkPackage.POINT__HEIGHT:
				return getHeight();
			case NetworkPackage.POINT__PLAN_ROLE:
				return getPlanRole();
			case NetworkPackage.POINT__HEIGHT_ROLE:
				return getHeightRole();
			case NetworkPackage.POINT__SIGMA_NORTH:
				return getSigmaNorth();
			case NetworkPackage.POINT__SIGMA_EAST:
				return getSigmaEast();
			case NetworkPackage.POINT__SIGMA_HEIGHT:
				return getSigmaHeight();
			case NetworkPackage.POINT__CODE:
				return getCode();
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
			case NetworkPackage.POINT__NAME:
				setName((String)newValue);
				return;
			case NetworkPackage.POINT__NORTH:
				setNorth((Double)newValue);
				return;
			case NetworkPackage.POINT__EAST:
				setEast((Double)newValue);
				return;
			case NetworkPackage.POINT__HEIGHT:
				setHeight((Double)newValue);
				return;
			case NetworkPackage.POINT__PLAN_ROLE:
				setPlanRole((Role)newValue);
				return;
			case NetworkPackage.POINT__HEIGHT_ROLE:
				setHeightRole((Role)newValue);
				return;
			case NetworkPackage.POINT__SIGMA_NORTH:
				setSigmaNorth((Double)newValue);
				return;
			case NetworkPackage.POINT__SIGMA_EAST:
				setSigmaEast((Double)newValue);
				return;
			case NetworkPackage.POINT__SIGMA_HEIGHT:
				setSigmaHeight((Double)newValue);
				return;
			case NetworkPackage.POINT__CODE:
				setCode((String)newValue);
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
			case NetworkPackage.POINT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case NetworkPackage.POINT__NORTH:
				setNorth(NORTH_EDEFAULT);
				return;
			case NetworkPackage.POINT__EAST:
				setEast(EAST_EDEFAULT);
				return;
			case NetworkPackage.POINT__HEIGHT:
				setHeight(HEIGHT_EDEFAULT);
				return;
			case NetworkPackage.POINT__PLAN_ROLE:
				setPlanRole(PLAN_ROLE_EDEFAULT);
				return;
			case NetworkPackage.POINT__HEIGHT_ROLE:
				setHeightRole(HEIGHT_ROLE_EDEFAULT);
				return;
			case NetworkPackage.POINT__SIGMA_NORTH:
				setSigmaNorth(SIGMA_NORTH_EDEFAULT);
				return;
			case NetworkPackage.POINT__SIGMA_EAST:
				setSigmaEast(SIGMA_EAST_EDEFAULT);
				return;
			case NetworkPackage.POINT__SIGMA_HEIGHT:
				setSigmaHeight(SIGMA_HEIGHT_EDEFAULT);
				return;
			case NetworkPackage.POINT__CODE:
				setCode(CODE_EDEFAULT);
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
			case NetworkPackage.POINT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case NetworkPackage.POINT__NORTH:
				return NORTH_EDEFAULT == null ? north != null : !NORTH_EDEFAULT.equals(north);
			case NetworkPackage.POINT__EAST:
				return EAST_EDEFAULT == null ? east != null : !EAST_EDEFAULT.equals(east);
			case NetworkPackage.POINT__HEIGHT:
				return HEIGHT_EDEFAULT == null ? height != null : !HEIGHT_EDEFAULT.equals(height);
			case NetworkPackage.POINT__PLAN_ROLE:
				return planRole != PLAN_ROLE_EDEFAULT;
			case NetworkPackage.POINT__HEIGHT_ROLE:
				return heightRole != HEIGHT_ROLE_EDEFAULT;
			case NetworkPackage.POINT__SIGMA_NORTH:
				return SIGMA_NORTH_EDEFAULT == null ? sigmaNorth != null : !SIGMA_NORTH_EDEFAULT.equals(sigmaNorth);
			case NetworkPackage.POINT__SIGMA_EAST:
				return SIGMA_EAST_EDEFAULT == null ? sigmaEast != null : !SIGMA_EAST_EDEFAULT.equals(sigmaEast);
			case NetworkPackage.POINT__SIGMA_HEIGHT:
				return SIGMA_HEIGHT_EDEFAULT == null ? sigmaHeight != null : !SIGMA_HEIGHT_EDEFAULT.equals(sigmaHeight);
			case NetworkPackage.POINT__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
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
		result.append(", planRole: ");
		result.append(planRole);
		result.append(", heightRole: ");
		result.append(heightRole);
		result.append(", sigmaNorth: ");
		result.append(sigmaNorth);
		result.append(", sigmaEast: ");
		result.append(sigmaEast);
		result.append(", sigmaHeight: ");
		result.append(sigmaHeight);
		result.append(", code: ");
		result.append(code);
		result.append(')');
		return result.toString();
	}

} //PointImpl
