/**
 */
package org.nonius.model.network;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Vector</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Coordinate differences in the network's frame, such as a GNSS baseline.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.nonius.model.network.Vector#getTo <em>To</em>}</li>
 *   <li>{@link org.nonius.model.network.Vector#getInstrumentHeight <em>Instrument Height</em>}</li>
 *   <li>{@link org.nonius.model.network.Vector#getTargetHeight <em>Target Height</em>}</li>
 * </ul>
 *
 * @see org.nonius.model.network.NetworkPackage#getVector()
 * @model
 * @generated
 */
public interface Vector extends Triple {
	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.nonius.model.network.NetworkPackage#getVector_To()
	 * @model required="true"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Vector#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Instrument Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instrument Height</em>' attribute.
	 * @see #setInstrumentHeight(Double)
	 * @see org.nonius.model.network.NetworkPackage#getVector_InstrumentHeight()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getInstrumentHeight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Vector#getInstrumentHeight <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument Height</em>' attribute.
	 * @see #getInstrumentHeight()
	 * @generated
	 */
	void setInstrumentHeight(Double value);

	/**
	 * Returns the value of the '<em><b>Target Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target Height</em>' attribute.
	 * @see #setTargetHeight(Double)
	 * @see org.nonius.model.network.NetworkPackage#getVector_TargetHeight()
	 * @model dataType="org.nonius.model.base.Metres"
	 * @generated
	 */
	Double getTargetHeight();

	/**
	 * Sets the value of the '{@link org.nonius.model.network.Vector#getTargetHeight <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Height</em>' attribute.
	 * @see #getTargetHeight()
	 * @generated
	 */
	void setTargetHeight(Double value);

} // Vector
