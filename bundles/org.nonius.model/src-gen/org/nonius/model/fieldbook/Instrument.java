/**
 */
package org.nonius.model.fieldbook;

import org.nonius.model.base.Element;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Instrument</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An instrument with its accuracies, each a standard deviation.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getName <em>Name</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getModel <em>Model</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getSerialNumber <em>Serial Number</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getDirectionSigma <em>Direction Sigma</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getZenithSigma <em>Zenith Sigma</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getDistanceSigma <em>Distance Sigma</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getDistancePpm <em>Distance Ppm</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getInstrumentCentring <em>Instrument Centring</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getTargetCentring <em>Target Centring</em>}</li>
 *   <li>{@link org.nonius.model.fieldbook.Instrument#getLevellingSigma <em>Levelling Sigma</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument()
 * @model
 * @generated
 */
public interface Instrument extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Model</em>' attribute.
	 * @see #setModel(String)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_Model()
	 * @model
	 * @generated
	 */
	String getModel();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getModel <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Model</em>' attribute.
	 * @see #getModel()
	 * @generated
	 */
	void setModel(String value);

	/**
	 * Returns the value of the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Serial Number</em>' attribute.
	 * @see #setSerialNumber(String)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_SerialNumber()
	 * @model
	 * @generated
	 */
	String getSerialNumber();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getSerialNumber <em>Serial Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Serial Number</em>' attribute.
	 * @see #getSerialNumber()
	 * @generated
	 */
	void setSerialNumber(String value);

	/**
	 * Returns the value of the '<em><b>Direction Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of one direction measured in both faces.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Direction Sigma</em>' attribute.
	 * @see #setDirectionSigma(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_DirectionSigma()
	 * @model dataType="org.nonius.model.base.SmallRadians"
	 * @generated
	 */
	Double getDirectionSigma();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getDirectionSigma <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction Sigma</em>' attribute.
	 * @see #getDirectionSigma()
	 * @generated
	 */
	void setDirectionSigma(Double value);

	/**
	 * Returns the value of the '<em><b>Zenith Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Zenith Sigma</em>' attribute.
	 * @see #setZenithSigma(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_ZenithSigma()
	 * @model dataType="org.nonius.model.base.SmallRadians"
	 * @generated
	 */
	Double getZenithSigma();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getZenithSigma <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zenith Sigma</em>' attribute.
	 * @see #getZenithSigma()
	 * @generated
	 */
	void setZenithSigma(Double value);

	/**
	 * Returns the value of the '<em><b>Distance Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance Sigma</em>' attribute.
	 * @see #setDistanceSigma(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_DistanceSigma()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getDistanceSigma();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getDistanceSigma <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance Sigma</em>' attribute.
	 * @see #getDistanceSigma()
	 * @generated
	 */
	void setDistanceSigma(Double value);

	/**
	 * Returns the value of the '<em><b>Distance Ppm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance Ppm</em>' attribute.
	 * @see #setDistancePpm(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_DistancePpm()
	 * @model dataType="org.nonius.model.base.Real"
	 * @generated
	 */
	Double getDistancePpm();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getDistancePpm <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance Ppm</em>' attribute.
	 * @see #getDistancePpm()
	 * @generated
	 */
	void setDistancePpm(Double value);

	/**
	 * Returns the value of the '<em><b>Instrument Centring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instrument Centring</em>' attribute.
	 * @see #setInstrumentCentring(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_InstrumentCentring()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getInstrumentCentring();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getInstrumentCentring <em>Instrument Centring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument Centring</em>' attribute.
	 * @see #getInstrumentCentring()
	 * @generated
	 */
	void setInstrumentCentring(Double value);

	/**
	 * Returns the value of the '<em><b>Target Centring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target Centring</em>' attribute.
	 * @see #setTargetCentring(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_TargetCentring()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getTargetCentring();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getTargetCentring <em>Target Centring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Centring</em>' attribute.
	 * @see #getTargetCentring()
	 * @generated
	 */
	void setTargetCentring(Double value);

	/**
	 * Returns the value of the '<em><b>Levelling Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Per root kilometre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Levelling Sigma</em>' attribute.
	 * @see #setLevellingSigma(Double)
	 * @see org.nonius.model.fieldbook.FieldBookPackage#getInstrument_LevellingSigma()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getLevellingSigma();

	/**
	 * Sets the value of the '{@link org.nonius.model.fieldbook.Instrument#getLevellingSigma <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Levelling Sigma</em>' attribute.
	 * @see #getLevellingSigma()
	 * @generated
	 */
	void setLevellingSigma(Double value);

} // Instrument
