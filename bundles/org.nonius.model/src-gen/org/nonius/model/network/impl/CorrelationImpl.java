/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.base.impl.ElementImpl;

import org.nonius.model.network.Component;
import org.nonius.model.network.Correlation;
import org.nonius.model.network.NetworkPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Correlation</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.impl.CorrelationImpl#getFirst <em>First</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.CorrelationImpl#getFirstComponent <em>First Component</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.CorrelationImpl#getSecond <em>Second</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.CorrelationImpl#getSecondComponent <em>Second Component</em>}</li>
 *   <li>{@link org.nonius.model.network.impl.CorrelationImpl#getCoefficient <em>Coefficient</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CorrelationImpl extends ElementImpl implements Correlation {
	/**
	 * The default value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected static final String FIRST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected String first = FIRST_EDEFAULT;

	/**
	 * The default value of the '{@link #getFirstComponent() <em>First Component</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstComponent()
	 * @generated
	 * @ordered
	 */
	protected static final Component FIRST_COMPONENT_EDEFAULT = Component.VALUE;

	/**
	 * The cached value of the '{@link #getFirstComponent() <em>First Component</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstComponent()
	 * @generated
	 * @ordered
	 */
	protected Component firstComponent = FIRST_COMPONENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecond() <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecond()
	 * @generated
	 * @ordered
	 */
	protected static final String SECOND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSecond() <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecond()
	 * @generated
	 * @ordered
	 */
	protected String second = SECOND_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecondComponent() <em>Second Component</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondComponent()
	 * @generated
	 * @ordered
	 */
	protected static final Component SECOND_COMPONENT_EDEFAULT = Component.VALUE;

	/**
	 * The cached value of the '{@link #getSecondComponent() <em>Second Component</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondComponent()
	 * @generated
	 * @ordered
	 */
	protected Component secondComponent = SECOND_COMPONENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCoefficient() <em>Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoefficient()
	 * @generated
	 * @ordered
	 */
	protected static final Double COEFFICIENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoefficient() <em>Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoefficient()
	 * @generated
	 * @ordered
	 */
	protected Double coefficient = COEFFICIENT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CorrelationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.CORRELATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFirst() {
		return first;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirst(String newFirst) {
		String oldFirst = first;
		first = newFirst;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.CORRELATION__FIRST, oldFirst, first));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Component getFirstComponent() {
		return firstComponent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirstComponent(Component newFirstComponent) {
		Component oldFirstComponent = firstComponent;
		firstComponent = newFirstComponent == null ? FIRST_COMPONENT_EDEFAULT : newFirstComponent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.CORRELATION__FIRST_COMPONENT, oldFirstComponent, firstComponent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSecond() {
		return second;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecond(String newSecond) {
		String oldSecond = second;
		second = newSecond;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.CORRELATION__SECOND, oldSecond, second));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Component getSecondComponent() {
		return secondComponent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondComponent(Component newSecondComponent) {
		Component oldSecondComponent = secondComponent;
		secondComponent = newSecondComponent == null ? SECOND_COMPONENT_EDEFAULT : newSecondComponent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.CORRELATION__SECOND_COMPONENT, oldSecondComponent, secondComponent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCoefficient() {
		return coefficient;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoefficient(Double newCoefficient) {
		Double oldCoefficient = coefficient;
		coefficient = newCoefficient;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, NetworkPackage.CORRELATION__COEFFICIENT, oldCoefficient, coefficient));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case NetworkPackage.CORRELATION__FIRST:
				return getFirst();
			case NetworkPackage.CORRELATION__FIRST_COMPONENT:
				return getFirstComponent();
			case NetworkPackage.CORRELATION__SECOND:
				return getSecond();
			case NetworkPackage.CORRELATION__SECOND_COMPONENT:
				return getSecondComponent();
			case NetworkPackage.CORRELATION__COEFFICIENT:
				return getCoefficient();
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
			case NetworkPackage.CORRELATION__FIRST:
				setFirst((String)newValue);
				return;
			case NetworkPackage.CORRELATION__FIRST_COMPONENT:
				setFirstComponent((Component)newValue);
				return;
			case NetworkPackage.CORRELATION__SECOND:
				setSecond((String)newValue);
				return;
			case NetworkPackage.CORRELATION__SECOND_COMPONENT:
				setSecondComponent((Component)newValue);
				return;
			case NetworkPackage.CORRELATION__COEFFICIENT:
				setCoefficient((Double)newValue);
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
			case NetworkPackage.CORRELATION__FIRST:
				setFirst(FIRST_EDEFAULT);
				return;
			case NetworkPackage.CORRELATION__FIRST_COMPONENT:
				setFirstComponent(FIRST_COMPONENT_EDEFAULT);
				return;
			case NetworkPackage.CORRELATION__SECOND:
				setSecond(SECOND_EDEFAULT);
				return;
			case NetworkPackage.CORRELATION__SECOND_COMPONENT:
				setSecondComponent(SECOND_COMPONENT_EDEFAULT);
				return;
			case NetworkPackage.CORRELATION__COEFFICIENT:
				setCoefficient(COEFFICIENT_EDEFAULT);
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
			case NetworkPackage.CORRELATION__FIRST:
				return FIRST_EDEFAULT == null ? first != null : !FIRST_EDEFAULT.equals(first);
			case NetworkPackage.CORRELATION__FIRST_COMPONENT:
				return firstComponent != FIRST_COMPONENT_EDEFAULT;
			case NetworkPackage.CORRELATION__SECOND:
				return SECOND_EDEFAULT == null ? second != null : !SECOND_EDEFAULT.equals(second);
			case NetworkPackage.CORRELATION__SECOND_COMPONENT:
				return secondComponent != SECOND_COMPONENT_EDEFAULT;
			case NetworkPackage.CORRELATION__COEFFICIENT:
				return COEFFICIENT_EDEFAULT == null ? coefficient != null : !COEFFICIENT_EDEFAULT.equals(coefficient);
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
		result.append(" (first: ");
		result.append(first);
		result.append(", firstComponent: ");
		result.append(firstComponent);
		result.append(", second: ");
		result.append(second);
		result.append(", secondComponent: ");
		result.append(secondComponent);
		result.append(", coefficient: ");
		result.append(coefficient);
		result.append(')');
		return result.toString();
	}

} //CorrelationImpl
