/**
 */
package org.nonius.model.fieldbook.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.nonius.model.base.impl.ElementImpl;

import org.nonius.model.fieldbook.FieldBookPackage;
import org.nonius.model.fieldbook.Instrument;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Instrument</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getModel <em>Model</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getSerialNumber <em>Serial Number</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getDirectionSigma <em>Direction Sigma</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getZenithSigma <em>Zenith Sigma</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getDistanceSigma <em>Distance Sigma</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getDistancePpm <em>Distance Ppm</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getInstrumentCentring <em>Instrument Centring</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getTargetCentring <em>Target Centring</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.impl.InstrumentImpl#getLevellingSigma <em>Levelling Sigma</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InstrumentImpl extends ElementImpl implements Instrument {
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
	 * The default value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected static final String MODEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected String model = MODEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getSerialNumber() <em>Serial Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSerialNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String SERIAL_NUMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSerialNumber() <em>Serial Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSerialNumber()
	 * @generated
	 * @ordered
	 */
	protected String serialNumber = SERIAL_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getDirectionSigma() <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirectionSigma()
	 * @generated
	 * @ordered
	 */
	protected static final Double DIRECTION_SIGMA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDirectionSigma() <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirectionSigma()
	 * @generated
	 * @ordered
	 */
	protected Double directionSigma = DIRECTION_SIGMA_EDEFAULT;

	/**
	 * The default value of the '{@link #getZenithSigma() <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithSigma()
	 * @generated
	 * @ordered
	 */
	protected static final Double ZENITH_SIGMA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZenithSigma() <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithSigma()
	 * @generated
	 * @ordered
	 */
	protected Double zenithSigma = ZENITH_SIGMA_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistanceSigma() <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceSigma()
	 * @generated
	 * @ordered
	 */
	protected static final Double DISTANCE_SIGMA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDistanceSigma() <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceSigma()
	 * @generated
	 * @ordered
	 */
	protected Double distanceSigma = DISTANCE_SIGMA_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistancePpm() <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistancePpm()
	 * @generated
	 * @ordered
	 */
	protected static final Double DISTANCE_PPM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDistancePpm() <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistancePpm()
	 * @generated
	 * @ordered
	 */
	protected Double distancePpm = DISTANCE_PPM_EDEFAULT;

	/**
	 * The default value of the '{@link #getInstrumentCentring() <em>Instrument Centring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrumentCentring()
	 * @generated
	 * @ordered
	 */
	protected static final Double INSTRUMENT_CENTRING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInstrumentCentring() <em>Instrument Centring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrumentCentring()
	 * @generated
	 * @ordered
	 */
	protected Double instrumentCentring = INSTRUMENT_CENTRING_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetCentring() <em>Target Centring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetCentring()
	 * @generated
	 * @ordered
	 */
	protected static final Double TARGET_CENTRING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTargetCentring() <em>Target Centring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetCentring()
	 * @generated
	 * @ordered
	 */
	protected Double targetCentring = TARGET_CENTRING_EDEFAULT;

	/**
	 * The default value of the '{@link #getLevellingSigma() <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingSigma()
	 * @generated
	 * @ordered
	 */
	protected static final Double LEVELLING_SIGMA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLevellingSigma() <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingSigma()
	 * @generated
	 * @ordered
	 */
	protected Double levellingSigma = LEVELLING_SIGMA_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InstrumentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FieldBookPackage.Literals.INSTRUMENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getModel() {
		return model;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModel(String newModel) {
		String oldModel = model;
		model = newModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__MODEL, oldModel, model));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSerialNumber() {
		return serialNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSerialNumber(String newSerialNumber) {
		String oldSerialNumber = serialNumber;
		serialNumber = newSerialNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__SERIAL_NUMBER, oldSerialNumber, serialNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDirectionSigma() {
		return directionSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirectionSigma(Double newDirectionSigma) {
		Double oldDirectionSigma = directionSigma;
		directionSigma = newDirectionSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__DIRECTION_SIGMA, oldDirectionSigma, directionSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getZenithSigma() {
		return zenithSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZenithSigma(Double newZenithSigma) {
		Double oldZenithSigma = zenithSigma;
		zenithSigma = newZenithSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__ZENITH_SIGMA, oldZenithSigma, zenithSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDistanceSigma() {
		return distanceSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistanceSigma(Double newDistanceSigma) {
		Double oldDistanceSigma = distanceSigma;
		distanceSigma = newDistanceSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__DISTANCE_SIGMA, oldDistanceSigma, distanceSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDistancePpm() {
		return distancePpm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistancePpm(Double newDistancePpm) {
		Double oldDistancePpm = distancePpm;
		distancePpm = newDistancePpm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__DISTANCE_PPM, oldDistancePpm, distancePpm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getInstrumentCentring() {
		return instrumentCentring;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstrumentCentring(Double newInstrumentCentring) {
		Double oldInstrumentCentring = instrumentCentring;
		instrumentCentring = newInstrumentCentring;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__INSTRUMENT_CENTRING, oldInstrumentCentring, instrumentCentring));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTargetCentring() {
		return targetCentring;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetCentring(Double newTargetCentring) {
		Double oldTargetCentring = targetCentring;
		targetCentring = newTargetCentring;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__TARGET_CENTRING, oldTargetCentring, targetCentring));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLevellingSigma() {
		return levellingSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLevellingSigma(Double newLevellingSigma) {
		Double oldLevellingSigma = levellingSigma;
		levellingSigma = newLevellingSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FieldBookPackage.INSTRUMENT__LEVELLING_SIGMA, oldLevellingSigma, levellingSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FieldBookPackage.INSTRUMENT__NAME:
				return getName();
			case FieldBookPackage.INSTRUMENT__MODEL:
				return getModel();
			case FieldBookPackage.INSTRUMENT__SERIAL_NUMBER:
				return getSerialNumber();
			case FieldBookPackage.INSTRUMENT__DIRECTION_SIGMA:
				return getDirectionSigma();
			case FieldBookPackage.INSTRUMENT__ZENITH_SIGMA:
				return getZenithSigma();
			case FieldBookPackage.INSTRUMENT__DISTANCE_SIGMA:
				return getDistanceSigma();
			case FieldBookPackage.INSTRUMENT__DISTANCE_PPM:
				return getDistancePpm();
			case FieldBookPackage.INSTRUMENT__INSTRUMENT_CENTRING:
				return getInstrumentCentring();
			case FieldBookPackage.INSTRUMENT__TARGET_CENTRING:
				return getTargetCentring();
			case FieldBookPackage.INSTRUMENT__LEVELLING_SIGMA:
				return getLevellingSigma();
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
			case FieldBookPackage.INSTRUMENT__NAME:
				setName((String)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__MODEL:
				setModel((String)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__SERIAL_NUMBER:
				setSerialNumber((String)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__DIRECTION_SIGMA:
				setDirectionSigma((Double)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__ZENITH_SIGMA:
				setZenithSigma((Double)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__DISTANCE_SIGMA:
				setDistanceSigma((Double)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__DISTANCE_PPM:
				setDistancePpm((Double)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__INSTRUMENT_CENTRING:
				setInstrumentCentring((Double)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__TARGET_CENTRING:
				setTargetCentring((Double)newValue);
				return;
			case FieldBookPackage.INSTRUMENT__LEVELLING_SIGMA:
				setLevellingSigma((Double)newValue);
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
			case FieldBookPackage.INSTRUMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__MODEL:
				setModel(MODEL_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__SERIAL_NUMBER:
				setSerialNumber(SERIAL_NUMBER_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__DIRECTION_SIGMA:
				setDirectionSigma(DIRECTION_SIGMA_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__ZENITH_SIGMA:
				setZenithSigma(ZENITH_SIGMA_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__DISTANCE_SIGMA:
				setDistanceSigma(DISTANCE_SIGMA_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__DISTANCE_PPM:
				setDistancePpm(DISTANCE_PPM_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__INSTRUMENT_CENTRING:
				setInstrumentCentring(INSTRUMENT_CENTRING_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__TARGET_CENTRING:
				setTargetCentring(TARGET_CENTRING_EDEFAULT);
				return;
			case FieldBookPackage.INSTRUMENT__LEVELLING_SIGMA:
				setLevellingSigma(LEVELLING_SIGMA_EDEFAULT);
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
			case FieldBookPackage.INSTRUMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case FieldBookPackage.INSTRUMENT__MODEL:
				return MODEL_EDEFAULT == null ? model != null : !MODEL_EDEFAULT.equals(model);
			case FieldBookPackage.INSTRUMENT__SERIAL_NUMBER:
				return SERIAL_NUMBER_EDEFAULT == null ? serialNumber != null : !SERIAL_NUMBER_EDEFAULT.equals(serialNumber);
			case FieldBookPackage.INSTRUMENT__DIRECTION_SIGMA:
				return DIRECTION_SIGMA_EDEFAULT == null ? directionSigma != null : !DIRECTION_SIGMA_EDEFAULT.equals(directionSigma);
			case FieldBookPackage.INSTRUMENT__ZENITH_SIGMA:
				return ZENITH_SIGMA_EDEFAULT == null ? zenithSigma != null : !ZENITH_SIGMA_EDEFAULT.equals(zenithSigma);
			case FieldBookPackage.INSTRUMENT__DISTANCE_SIGMA:
				return DISTANCE_SIGMA_EDEFAULT == null ? distanceSigma != null : !DISTANCE_SIGMA_EDEFAULT.equals(distanceSigma);
			case FieldBookPackage.INSTRUMENT__DISTANCE_PPM:
				return DISTANCE_PPM_EDEFAULT == null ? distancePpm != null : !DISTANCE_PPM_EDEFAULT.equals(distancePpm);
			case FieldBookPackage.INSTRUMENT__INSTRUMENT_CENTRING:
				return INSTRUMENT_CENTRING_EDEFAULT == null ? instrumentCentring != null : !INSTRUMENT_CENTRING_EDEFAULT.equals(instrumentCentring);
			case FieldBookPackage.INSTRUMENT__TARGET_CENTRING:
				return TARGET_CENTRING_EDEFAULT == null ? targetCentring != null : !TARGET_CENTRING_EDEFAULT.equals(targetCentring);
			case FieldBookPackage.INSTRUMENT__LEVELLING_SIGMA:
				return LEVELLING_SIGMA_EDEFAULT == null ? levellingSigma != null : !LEVELLING_SIGMA_EDEFAULT.equals(levellingSigma);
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
		result.append(", model: ");
		result.append(model);
		result.append(", serialNumber: ");
		result.append(serialNumber);
		result.append(", directionSigma: ");
		result.append(directionSigma);
		result.append(", zenithSigma: ");
		result.append(zenithSigma);
		result.append(", distanceSigma: ");
		result.append(distanceSigma);
		result.append(", distancePpm: ");
		result.append(distancePpm);
		result.append(", instrumentCentring: ");
		result.append(instrumentCentring);
		result.append(", targetCentring: ");
		result.append(targetCentring);
		result.append(", levellingSigma: ");
		result.append(levellingSigma);
		result.append(')');
		return result.toString();
	}

} //InstrumentImpl
