/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.network.Angle;
import org.nonius.model.network.NetworkPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Angle</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.AngleImpl#getBacksight <em>Backsight</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.AngleImpl#getBacksightHeight <em>Backsight Height</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AngleImpl extends AngularObservationImpl implements Angle {
	/**
	 * The default value of the '{@link #getBacksight() <em>Backsight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacksight()
	 * @generated
	 * @ordered
	 */
	protected static final String BACKSIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBacksight() <em>Backsight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacksight()
	 * @generated
	 * @ordered
	 */
	protected String backsight = BACKSIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getBacksightHeight() <em>Backsight Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacksightHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Double BACKSIGHT_HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBacksightHeight() <em>Backsight Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacksightHeight()
	 * @generated
	 * @ordered
	 */
	protected Double backsightHeight = BACKSIGHT_HEIGHT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AngleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.ANGLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBacksight() {
		return backsight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBacksight(String newBacksight) {
		String oldBacksight = backsight;
		backsight = newBacksight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.ANGLE__BACKSIGHT, oldBacksight, backsight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBacksightHeight() {
		return backsightHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBacksightHeight(Double newBacksightHeight) {
		Double oldBacksightHeight = backsightHeight;
		backsightHeight = newBacksightHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.ANGLE__BACKSIGHT_HEIGHT, oldBacksightHeight, backsightHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.ANGLE__BACKSIGHT:
				return getBacksight();
			case NetworkPackage.ANGLE__BACKSIGHT_HEIGHT:
				return getBacksightHeight();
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
			case NetworkPackage.ANGLE__BACKSIGHT:
				setBacksight((String)newValue);
				return;
			case NetworkPackage.ANGLE__BACKSIGHT_HEIGHT:
				setBacksightHeight((Double)newValue);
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
			case NetworkPackage.ANGLE__BACKSIGHT:
				setBacksight(BACKSIGHT_EDEFAULT);
				return;
			case NetworkPackage.ANGLE__BACKSIGHT_HEIGHT:
				setBacksightHeight(BACKSIGHT_HEIGHT_EDEFAULT);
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
			case NetworkPackage.ANGLE__BACKSIGHT:
				return BACKSIGHT_EDEFAULT == null ? backsight != null : !BACKSIGHT_EDEFAULT.equals(backsight);
			case NetworkPackage.ANGLE__BACKSIGHT_HEIGHT:
				return BACKSIGHT_HEIGHT_EDEFAULT == null ? backsightHeight != null : !BACKSIGHT_HEIGHT_EDEFAULT.equals(backsightHeight);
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
		result.append(" (backsight: ");
		result.append(backsight);
		result.append(", backsightHeight: ");
		result.append(backsightHeight);
		result.append(')');
		return result.toString();
	}

} //AngleImpl
