/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.ecore.EClass;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.ZenithAngle;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Zenith Angle</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ZenithAngleImpl extends AngularObservationImpl implements ZenithAngle {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ZenithAngleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.ZENITH_ANGLE;
	}

} //ZenithAngleImpl
