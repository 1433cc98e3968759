/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.ecore.EClass;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.SlopeDistance;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Slope Distance</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SlopeDistanceImpl extends LinearObservationImpl implements SlopeDistance {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SlopeDistanceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.SLOPE_DISTANCE;
	}

} //SlopeDistanceImpl
