/**
 */
package org.nonius.model.network.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.nonius.model.base.impl.ElementImpl;

import org.nonius.model.network.Intersection;
import org.nonius.model.network.NetworkPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Intersection</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.IntersectionImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.IntersectionImpl#getPoints <em>Points</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.IntersectionImpl#getPickedNorth <em>Picked North</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.IntersectionImpl#getPickedEast <em>Picked East</em>}</li>
 * </ul>
 *
 * @generated
 */
public class IntersectionImpl extends ElementImpl implements Intersection {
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
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<String> points;

	/**
	 * The default value of the '{@link #getPickedNorth() <em>Picked North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPickedNorth()
	 * @generated
	 * @ordered
	 */
	protected static final Double PICKED_NORTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPickedNorth() <em>Picked North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPickedNorth()
	 * @generated
	 * @ordered
	 */
	protected Double pickedNorth = PICKED_NORTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getPickedEast() <em>Picked East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPickedEast()
	 * @generated
	 * @ordered
	 */
	protected static final Double PICKED_EAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPickedEast() <em>Picked East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPickedEast()
	 * @generated
	 * @ordered
	 */
	protected Double pickedEast = PICKED_EAST_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected IntersectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.INTERSECTION;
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.INTERSECTION__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getPoints() {
		if (points == null) {
			points = new EDataTypeUniqueEList<String>(String.class, this, NetworkPackage.INTERSECTION__POINTS);
		}
		return points;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPickedNorth() {
		return pickedNorth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPickedNorth(Double newPickedNorth) {
		Double oldPickedNorth = pickedNorth;
		pickedNorth = newPickedNorth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.INTERSECTION__PICKED_NORTH, oldPickedNorth, pickedNorth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPickedEast() {
		return pickedEast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPickedEast(Double newPickedEast) {
		Double oldPickedEast = pickedEast;
		pickedEast = newPickedEast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.INTERSECTION__PICKED_EAST, oldPickedEast, pickedEast));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.INTERSECTION__NAME:
				return getName();
			case NetworkPackage.INTERSECTION__POINTS:
				return getPoints();
			case NetworkPackage.INTERSECTION__PICKED_NORTH:
				return getPickedNorth();
			case NetworkPackage.INTERSECTION__PICKED_EAST:
				return getPickedEast();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case NetworkPackage.INTERSECTION__NAME:
				setName((String)newValue);
				return;
			case NetworkPackage.INTERSECTION__POINTS:
				getPoints().clear();
				getPoints().addAll((Collection<? extends String>)newValue);
				return;
			case NetworkPackage.INTERSECTION__PICKED_NORTH:
				setPickedNorth((Double)newValue);
				return;
			case NetworkPackage.INTERSECTION__PICKED_EAST:
				setPickedEast((Double)newValue);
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
			case NetworkPackage.INTERSECTION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case NetworkPackage.INTERSECTION__POINTS:
				getPoints().clear();
				return;
			case NetworkPackage.INTERSECTION__PICKED_NORTH:
				setPickedNorth(PICKED_NORTH_EDEFAULT);
				return;
			case NetworkPackage.INTERSECTION__PICKED_EAST:
				setPickedEast(PICKED_EAST_EDEFAULT);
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
			case NetworkPackage.INTERSECTION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case NetworkPackage.INTERSECTION__POINTS:
				return points != null && !points.isEmpty();
			case NetworkPackage.INTERSECTION__PICKED_NORTH:
				return PICKED_NORTH_EDEFAULT == null ? pickedNorth != null : !PICKED_NORTH_EDEFAULT.equals(pickedNorth);
			case NetworkPackage.INTERSECTION__PICKED_EAST:
				return PICKED_EAST_EDEFAULT == null ? pickedEast != null : !PICKED_EAST_EDEFAULT.equals(pickedEast);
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
		result.append(", points: ");
		result.append(points);
		result.append(", pickedNorth: ");
		result.append(pickedNorth);
		result.append(", pickedEast: ");
		result.append(pickedEast);
		result.append(')');
		return result.toString();
	}

} //IntersectionImpl
