/**
 */
package org.nonius.model.network.impl;

import org.eclipse.emf.ecore.EClass;

import org.nonius.model.network.NetworkPackage;
import org.nonius.model.network.Position;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Position</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class PositionImpl extends TripleImpl implements Position {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PositionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return NetworkPackage.Literals.POSITION;
	}

} //PositionImpl
