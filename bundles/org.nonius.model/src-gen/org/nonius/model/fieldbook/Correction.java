/**
 */
package org.nonius.model.fieldbook;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Correction</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * A correction that a recorded value already contains.
 * <!-- end-model-doc -->
 * @see org.nonius.model.fieldbook.FieldBookPackage#getCorrection()
 * @model
 * @generated
 */
public enum Correction implements Enumerator {
	/**
	 * The '<em><b>PRISM CONSTANT</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRISM_CONSTANT_VALUE
	 * @generated
	 * @ordered
	 */
	PRISM_CONSTANT(0, "PRISM_CONSTANT", "prism-constant"),

	/**
	 * The '<em><b>ATMOSPHERE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ATMOSPHERE_VALUE
	 * @generated
	 * @ordered
	 */
	ATMOSPHERE(1, "ATMOSPHERE", "atmosphere"),

	/**
	 * The '<em><b>COLLIMATION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #COLLIMATION_VALUE
	 * @generated
	 * @ordered
	 */
	COLLIMATION(2, "COLLIMATION", "collimation"),

	/**
	 * The '<em><b>VERTICAL INDEX</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VERTICAL_INDEX_VALUE
	 * @generated
	 * @ordered
	 */
	VERTICAL_INDEX(3, "VERTICAL_INDEX", "vertical-index"),

	/**
	 * The '<em><b>FACE MEAN</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FACE_MEAN_VALUE
	 * @generated
	 * @ordered
	 */
	FACE_MEAN(4, "FACE_MEAN", "face-mean"),

	/**
	 * The '<em><b>ORIENTATION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ORIENTATION_VALUE
	 * @generated
	 * @ordered
	 */
	ORIENTATION(5, "ORIENTATION", "orientation"),

	/**
	 * The '<em><b>CURVATURE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CURVATURE_VALUE
	 * @generated
	 * @ordered
	 */
	CURVATURE(6, "CURVATURE", "curvature"),

	/**
	 * The '<em><b>REFRACTION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REFRACTION_VALUE
	 * @generated
	 * @ordered
	 */
	REFRACTION(7, "REFRACTION", "refraction"),

	/**
	 * The '<em><b>HEIGHT REDUCTION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HEIGHT_REDUCTION_VALUE
	 * @generated
	 * @ordered
	 */
	HEIGHT_REDUCTION(8, "HEIGHT_REDUCTION", "height-reduction"),

	/**
	 * The '<em><b>PROJECTION SCALE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PROJECTION_SCALE_VALUE
	 * @generated
	 * @ordered
	 */
	PROJECTION_SCALE(9, "PROJECTION_SCALE", "projection-scale");

	/**
	 * The '<em><b>PRISM CONSTANT</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRISM_CONSTANT
	 * @model literal="prism-constant"
	 * @generated
	 * @ordered
	 */
	public static final int PRISM_CONSTANT_VALUE = 0;

	/**
	 * The '<em><b>ATMOSPHERE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ATMOSPHERE
	 * @model literal="atmosphere"
	 * @generated
	 * @ordered
	 */
	public static final int ATMOSPHERE_VALUE = 1;

	/**
	 * The '<em><b>COLLIMATION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #COLLIMATION
	 * @model literal="collimation"
	 * @generated
	 * @ordered
	 */
	public static final int COLLIMATION_VALUE = 2;

	/**
	 * The '<em><b>VERTICAL INDEX</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VERTICAL_INDEX
	 * @model literal="vertical-index"
	 * @generated
	 * @ordered
	 */
	public static final int VERTICAL_INDEX_VALUE = 3;

	/**
	 * The '<em><b>FACE MEAN</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FACE_MEAN
	 * @model literal="face-mean"
	 * @generated
	 * @ordered
	 */
	public static final int FACE_MEAN_VALUE = 4;

	/**
	 * The '<em><b>ORIENTATION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ORIENTATION
	 * @model literal="orientation"
	 * @generated
	 * @ordered
	 */
	public static final int ORIENTATION_VALUE = 5;

	/**
	 * The '<em><b>CURVATURE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CURVATURE
	 * @model literal="curvature"
	 * @generated
	 * @ordered
	 */
	public static final int CURVATURE_VALUE = 6;

	/**
	 * The '<em><b>REFRACTION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #REFRACTION
	 * @model literal="refraction"
	 * @generated
	 * @ordered
	 */
	public static final int REFRACTION_VALUE = 7;

	/**
	 * The '<em><b>HEIGHT REDUCTION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HEIGHT_REDUCTION
	 * @model literal="height-reduction"
	 * @generated
	 * @ordered
	 */
	public static final int HEIGHT_REDUCTION_VALUE = 8;

	/**
	 * The '<em><b>PROJECTION SCALE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PROJECTION_SCALE
	 * @model literal="projection-scale"
	 * @generated
	 * @ordered
	 */
	public static final int PROJECTION_SCALE_VALUE = 9;

	/**
	 * An array of all the '<em><b>Correction</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Correction[] VALUES_ARRAY =
		new Correction[] {
			PRISM_CONSTANT,
			ATMOSPHERE,
			COLLIMATION,
			VERTICAL_INDEX,
			FACE_MEAN,
			ORIENTATION,
			CURVATURE,
			REFRACTION,
			HEIGHT_REDUCTION,
			PROJECTION_SCALE,
		};

	/**
	 * A public read-only list of all the '<em><b>Correction</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Correction> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Correction</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Correction get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Correction result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Correction</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Correction getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Correction result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Correction</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Correction get(int value) {
		switch (value) {
			case PRISM_CONSTANT_VALUE: return PRISM_CONSTANT;
			case ATMOSPHERE_VALUE: return ATMOSPHERE;
			case COLLIMATION_VALUE: return COLLIMATION;
			case VERTICAL_INDEX_VALUE: return VERTICAL_INDEX;
			case FACE_MEAN_VALUE: return FACE_MEAN;
			case ORIENTATION_VALUE: return ORIENTATION;
			case CURVATURE_VALUE: return CURVATURE;
			case REFRACTION_VALUE: return REFRACTION;
			case HEIGHT_REDUCTION_VALUE: return HEIGHT_REDUCTION;
			case PROJECTION_SCALE_VALUE: return PROJECTION_SCALE;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Correction(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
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
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Correction
