/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.Sight;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sight</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.SightImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.SightImpl#getInstrumentHeight <em>Instrument Height</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.SightImpl#getTargetHeight <em>Target Height</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class SightImpl extends ObservationImpl implements Sight {
	/**
	 * The default value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected static final String TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected String to = TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getInstrumentHeight() <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrumentHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Double INSTRUMENT_HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInstrumentHeight() <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrumentHeight()
	 * @generated
	 * @ordered
	 */
	protected Double instrumentHeight = INSTRUMENT_HEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetHeight() <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Double TARGET_HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTargetHeight() <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHeight()
	 * @generated
	 * @ordered
	 */
	protected Double targetHeight = TARGET_HEIGHT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SightImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.SIGHT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(String newTo) {
		String oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.SIGHT__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getInstrumentHeight() {
		return instrumentHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstrumentHeight(Double newInstrumentHeight) {
		Double oldInstrumentHeight = instrumentHeight;
		instrumentHeight = newInstrumentHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.SIGHT__INSTRUMENT_HEIGHT, oldInstrumentHeight, instrumentHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTargetHeight() {
		return targetHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetHeight(Double newTargetHeight) {
		Double oldTargetHeight = targetHeight;
		targetHeight = newTargetHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.SIGHT__TARGET_HEIGHT, oldTargetHeight, targetHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.SIGHT__TO:
				return getTo();
			case NetworkPackage.SIGHT__INSTRUMENT_HEIGHT:
				return getInstrumentHeight();
			case NetworkPackage.SIGHT__TARGET_HEIGHT:
				return getTargetHeight();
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
			case NetworkPackage.SIGHT__TO:
				setTo((String)newValue);
				return;
			case NetworkPackage.SIGHT__INSTRUMENT_HEIGHT:
				setInstrumentHeight((Double)newValue);
				return;
			case NetworkPackage.SIGHT__TARGET_HEIGHT:
				setTargetHeight((Double)newValue);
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
			case NetworkPackage.SIGHT__TO:
				setTo(TO_EDEFAULT);
				return;
			case NetworkPackage.SIGHT__INSTRUMENT_HEIGHT:
				setInstrumentHeight(INSTRUMENT_HEIGHT_EDEFAULT);
				return;
			case NetworkPackage.SIGHT__TARGET_HEIGHT:
				setTargetHeight(TARGET_HEIGHT_EDEFAULT);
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
			case NetworkPackage.SIGHT__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case NetworkPackage.SIGHT__INSTRUMENT_HEIGHT:
				return INSTRUMENT_HEIGHT_EDEFAULT == null ? instrumentHeight != null : !INSTRUMENT_HEIGHT_EDEFAULT.equals(instrumentHeight);
			case NetworkPackage.SIGHT__TARGET_HEIGHT:
				return TARGET_HEIGHT_EDEFAULT == null ? targetHeight != null : !TARGET_HEIGHT_EDEFAULT.equals(targetHeight);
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
		result.append(" (to: ");
		result.append(to);
		result.append(", instrumentHeight: ");
		result.append(instrumentHeight);
		result.append(", targetHeight: ");
		result.append(targetHeight);
		result.append(')');
		return result.toString();
	}

} //SightImpl
