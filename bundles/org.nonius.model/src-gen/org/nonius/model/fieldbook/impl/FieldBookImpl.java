/**
 */
package org.nonius.model.fieldbook.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.nonius.model.base.impl.DocumentImpl;

import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.FieldBookPackage;
import org.nonius.model.fieldbook.Instrument;
import org.nonius.model.fieldbook.LevellingRun;
import org.nonius.model.fieldbook.RecordedPoint;
import org.nonius.model.fieldbook.Station;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Field Book</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.fieldbook.impl.FieldBookImpl#getInstruments <em>Instruments</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.FieldBookImpl#getPoints <em>Points</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.FieldBookImpl#getStations <em>Stations</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.FieldBookImpl#getLevellingRuns <em>Levelling Runs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FieldBookImpl extends DocumentImpl implements FieldBook {
	/**
	 * The cached value of the '{@link #getInstruments() <em>Instruments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstruments()
	 * @generated
	 * @ordered
	 */
	protected EList<Instrument> instruments;

	/**
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<RecordedPoint> points;

	/**
	 * The cached value of the '{@link #getStations() <em>Stations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStations()
	 * @generated
	 * @ordered
	 */
	protected EList<Station> stations;

	/**
	 * The cached value of the '{@link #getLevellingRuns() <em>Levelling Runs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingRuns()
	 * @generated
	 * @ordered
	 */
	protected EList<LevellingRun> levellingRuns;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FieldBookImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FieldBookPackage.Literals.FIELD_BOOK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Instrument> getInstruments() {
		if (instruments == null) {
			instruments = new EObjectContainmentEList<Instrument>(Instrument.class, this, FieldBookPackage.FIELD_BOOK__INSTRUMENTS);
		}
		return instruments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<RecordedPoint> getPoints() {
		if (points == null) {
			points = new EObjectContainmentEList<RecordedPoint>(RecordedPoint.class, this, FieldBookPackage.FIELD_BOOK__POINTS);
		}
		return points;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Station> getStations() {
		if (stations == null) {
			stations = new EObjectContainmentEList<Station>(Station.class, this, FieldBookPackage.FIELD_BOOK__STATIONS);
		}
		return stations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LevellingRun> getLevellingRuns() {
		if (levellingRuns == null) {
			levellingRuns = new EObjectContainmentEList<LevellingRun>(LevellingRun.class, this, FieldBookPackage.FIELD_BOOK__LEVELLING_RUNS);
		}
		return levellingRuns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case FieldBookPackage.FIELD_BOOK__INSTRUMENTS:
				return ((InternalEList<?>)getInstruments()).basicRemove(otherEnd, msgs);
			case FieldBookPackage.FIELD_BOOK__POINTS:
				return ((InternalEList<?>)getPoints()).basicRemove(otherEnd, msgs);
			case FieldBookPackage.FIELD_BOOK__STATIONS:
				return ((InternalEList<?>)getStations()).basicRemove(otherEnd, msgs);
			case FieldBookPackage.FIELD_BOOK__LEVELLING_RUNS:
				return ((InternalEList<?>)getLevellingRuns()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FieldBookPackage.FIELD_BOOK__INSTRUMENTS:
				return getInstruments();
			case FieldBookPackage.FIELD_BOOK__POINTS:
				return getPoints();
			case FieldBookPackage.FIELD_BOOK__STATIONS:
				return getStations();
			case FieldBookPackage.FIELD_BOOK__LEVELLING_RUNS:
				return getLevellingRuns();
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
			case FieldBookPackage.FIELD_BOOK__INSTRUMENTS:
				getInstruments().clear();
				getInstruments().addAll((Collection<? extends Instrument>)newValue);
				return;
			case FieldBookPackage.FIELD_BOOK__POINTS:
				getPoints().clear();
				getPoints().addAll((Collection<? extends RecordedPoint>)newValue);
				return;
			case FieldBookPackage.FIELD_BOOK__STATIONS:
				getStations().clear();
				getStations().addAll((Collection<? extends Station>)newValue);
				return;
			case FieldBookPackage.FIELD_BOOK__LEVELLING_RUNS:
				getLevellingRuns().clear();
				getLevellingRuns().addAll((Collection<? extends LevellingRun>)newValue);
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
			case FieldBookPackage.FIELD_BOOK__INSTRUMENTS:
				getInstruments().clear();
				return;
			case FieldBookPackage.FIELD_BOOK__POINTS:
				getPoints().clear();
				return;
			case FieldBookPackage.FIELD_BOOK__STATIONS:
				getStations().clear();
				return;
			case FieldBookPackage.FIELD_BOOK__LEVELLING_RUNS:
				getLevellingRuns().clear();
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
			case FieldBookPackage.FIELD_BOOK__INSTRUMENTS:
				return instruments != null && !instruments.isEmpty();
			case FieldBookPackage.FIELD_BOOK__POINTS:
				return points != null && !points.isEmpty();
			case FieldBookPackage.FIELD_BOOK__STATIONS:
				return stations != null && !stations.isEmpty();
			case FieldBookPackage.FIELD_BOOK__LEVELLING_RUNS:
				return levellingRuns != null && !levellingRuns.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} //FieldBookImpl
