/**
 */
package org.nonius.model.network.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.nonius.model.base.impl.ElementImpl;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.Traverse;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Traverse</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.TraverseImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TraverseImpl#getBacksight <em>Backsight</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TraverseImpl#getForesight <em>Foresight</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.TraverseImpl#getStations <em>Stations</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TraverseImpl extends ElementImpl implements Traverse {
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
	 * The default value of the '{@link #getForesight() <em>Foresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForesight()
	 * @generated
	 * @ordered
	 */
	protected static final String FORESIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getForesight() <em>Foresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForesight()
	 * @generated
	 * @ordered
	 */
	protected String foresight = FORESIGHT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getStations() <em>Stations</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStations()
	 * @generated
	 * @ordered
	 */
	protected EList<String> stations;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TraverseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.TRAVERSE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRAVERSE__NAME, oldName, name));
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
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRAVERSE__BACKSIGHT, oldBacksight, backsight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getForesight() {
		return foresight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForesight(String newForesight) {
		String oldForesight = foresight;
		foresight = newForesight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.TRAVERSE__FORESIGHT, oldForesight, foresight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getStations() {
		if (stations == null) {
			stations = new EDataTypeEList<String>(String.class, this, NetworkPackage.TRAVERSE__STATIONS);
		}
		return stations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.TRAVERSE__NAME:
				return getName();
			case NetworkPackage.TRAVERSE__BACKSIGHT:
				return getBacksight();
			case NetworkPackage.TRAVERSE__FORESIGHT:
				return getForesight();
			case NetworkPackage.TRAVERSE__STATIONS:
				return getStations();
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
			case NetworkPackage.TRAVERSE__NAME:
				setName((String)newValue);
				return;
			case NetworkPackage.TRAVERSE__BACKSIGHT:
				setBacksight((String)newValue);
				return;
			case NetworkPackage.TRAVERSE__FORESIGHT:
				setForesight((String)newValue);
				return;
			case NetworkPackage.TRAVERSE__STATIONS:
				getStations().clear();
				getStations().addAll((Collection<? extends String>)newValue);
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
			case NetworkPackage.TRAVERSE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case NetworkPackage.TRAVERSE__BACKSIGHT:
				setBacksight(BACKSIGHT_EDEFAULT);
				return;
			case NetworkPackage.TRAVERSE__FORESIGHT:
				setForesight(FORESIGHT_EDEFAULT);
				return;
			case NetworkPackage.TRAVERSE__STATIONS:
				getStations().clear();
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
			case NetworkPackage.TRAVERSE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case NetworkPackage.TRAVERSE__BACKSIGHT:
				return BACKSIGHT_EDEFAULT == null ? backsight != null : !BACKSIGHT_EDEFAULT.equals(backsight);
			case NetworkPackage.TRAVERSE__FORESIGHT:
				return FORESIGHT_EDEFAULT == null ? foresight != null : !FORESIGHT_EDEFAULT.equals(foresight);
			case NetworkPackage.TRAVERSE__STATIONS:
				return stations != null && !stations.isEmpty();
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
		result.append(", backsight: ");
		result.append(backsight);
		result.append(", foresight: ");
		result.append(foresight);
		result.append(", stations: ");
		result.append(stations);
		result.append(')');
		return result.toString();
	}

} //TraverseImpl
