/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.ecore.EClass;

import org.nonius.model.network.Direction;
import org.nonius.model.network.NetworkPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Direction</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class DirectionImpl extends AngularObservationImpl implements Direction {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DirectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.DIRECTION;
	}

} //DirectionImpl
