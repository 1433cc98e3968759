/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.Triple;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Triple</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.TripleImpl#getNorth <em>North</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TripleImpl#getEast <em>East</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TripleImpl#getUp <em>Up</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TripleImpl#getSigmaNorth <em>Sigma North</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TripleImpl#getSigmaEast <em>Sigma East</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TripleImpl#getSigmaUp <em>Sigma Up</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class TripleImpl extends ObservationImpl implements Triple {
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
	 * The default value of the '{@link #getUp() <em>Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUp()
	 * @generated
	 * @ordered
	 */
	protected static final Double UP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUp() <em>Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUp()
	 * @generated
	 * @ordered
	 */
	protected Double up = UP_EDEFAULT;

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
	 * The default value of the '{@link #getSigmaUp() <em>Sigma Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaUp()
	 * @generated
	 * @ordered
	 */
	protected static final Double SIGMA_UP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSigmaUp() <em>Sigma Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaUp()
	 * @generated
	 * @ordered
	 */
	protected Double sigmaUp = SIGMA_UP_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TripleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.TRIPLE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRIPLE__NORTH, oldNorth, north));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRIPLE__EAST, oldEast, east));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getUp() {
		return up;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUp(Double newUp) {
		Double oldUp = up;
		up = newUp;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRIPLE__UP, oldUp, up));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRIPLE__SIGMA_NORTH, oldSigmaNorth, sigmaNorth));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRIPLE__SIGMA_EAST, oldSigmaEast, sigmaEast));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSigmaUp() {
		return sigmaUp;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigmaUp(Double newSigmaUp) {
		Double oldSigmaUp = sigmaUp;
		sigmaUp = newSigmaUp;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRIPLE__SIGMA_UP, oldSigmaUp, sigmaUp));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.TRIPLE__NORTH:
				return getNorth();
			case NetworkPackage.TRIPLE__EAST:
				return getEast();
			case NetworkPackage.TRIPLE__UP:
				return getUp();
			case NetworkPackage.TRIPLE__SIGMA_NORTH:
				return getSigmaNorth();
			case NetworkPackage.TRIPLE__SIGMA_EAST:
				return getSigmaEast();
			case NetworkPackage.TRIPLE__SIGMA_UP:
				return getSigmaUp();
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
			case NetworkPackage.TRIPLE__NORTH:
				setNorth((Double)newValue);
				return;
			case NetworkPackage.TRIPLE__EAST:
				setEast((Double)newValue);
				return;
			case NetworkPackage.TRIPLE__UP:
				setUp((Double)newValue);
				return;
			case NetworkPackage.TRIPLE__SIGMA_NORTH:
				setSigmaNorth((Double)newValue);
				return;
			case NetworkPackage.TRIPLE__SIGMA_EAST:
				setSigmaEast((Double)newValue);
				return;
			case NetworkPackage.TRIPLE__SIGMA_UP:
				setSigmaUp((Double)newValue);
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
			case NetworkPackage.TRIPLE__NORTH:
				setNorth(NORTH_EDEFAULT);
				return;
			case NetworkPackage.TRIPLE__EAST:
				setEast(EAST_EDEFAULT);
				return;
			case NetworkPackage.TRIPLE__UP:
				setUp(UP_EDEFAULT);
				return;
			case NetworkPackage.TRIPLE__SIGMA_NORTH:
				setSigmaNorth(SIGMA_NORTH_EDEFAULT);
				return;
			case NetworkPackage.TRIPLE__SIGMA_EAST:
				setSigmaEast(SIGMA_EAST_EDEFAULT);
				return;
			case NetworkPackage.TRIPLE__SIGMA_UP:
				setSigmaUp(SIGMA_UP_EDEFAULT);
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
			case NetworkPackage.TRIPLE__NORTH:
				return NORTH_EDEFAULT == null ? north != null : !NORTH_EDEFAULT.equals(north);
			case NetworkPackage.TRIPLE__EAST:
				return EAST_EDEFAULT == null ? east != null : !EAST_EDEFAULT.equals(east);
			case NetworkPackage.TRIPLE__UP:
				return UP_EDEFAULT == null ? up != null : !UP_EDEFAULT.equals(up);
			case NetworkPackage.TRIPLE__SIGMA_NORTH:
				return SIGMA_NORTH_EDEFAULT == null ? sigmaNorth != null : !SIGMA_NORTH_EDEFAULT.equals(sigmaNorth);
			case NetworkPackage.TRIPLE__SIGMA_EAST:
				return SIGMA_EAST_EDEFAULT == null ? sigmaEast != null : !SIGMA_EAST_EDEFAULT.equals(sigmaEast);
			case NetworkPackage.TRIPLE__SIGMA_UP:
				return SIGMA_UP_EDEFAULT == null ? sigmaUp != null : !SIGMA_UP_EDEFAULT.equals(sigmaUp);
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
		result.append(" (north: ");
		result.append(north);
		result.append(", east: ");
		result.append(east);
		result.append(", up: ");
		result.append(up);
		result.append(", sigmaNorth: ");
		result.append(sigmaNorth);
		result.append(", sigmaEast: ");
		result.append(sigmaEast);
		result.append(", sigmaUp: ");
		result.append(sigmaUp);
		result.append(')');
		return result.toString();
	}

} //TripleImpl
