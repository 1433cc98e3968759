package org.nonius.duplex;

/**
 * One action of the operator.
 *
 * @param turn +1 or −1 for a turn of the crank; 0 for anything else
 * @param explanation what the action does, in a sentence
 * @param machine the state after it
 */
public record Step(Phase phase, int turn, String explanation, Machine machine) {
    /** The stages of an intersection. */
    public enum Phase {
        /** The stations' coordinates go into the registers. */
        LOADING,
        /** A point slides along the first ray until it has the x of the second station. */
        PART_ONE,
        /** Both points slide along their rays until they meet. */
        PART_TWO
    }
}
