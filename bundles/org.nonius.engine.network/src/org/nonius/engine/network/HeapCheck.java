package org.nonius.engine.network;

import org.nonius.engine.Task;
import org.nonius.solver.Structure;

/** Refuses an adjustment that cannot fit into the heap, before the time is spent. */
final class HeapCheck {
    /** Ends the computation with its finding. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge(String message) {
            super(message);
        }
    }

    // Bytes for each observation, measured on cadastral networks.
    private static final long MODEL = 160;
    private static final long EQUATION = 320;
    private static final long OUTCOME = 210;
    /** Before the analysis: the factor and its work space in a plane network. */
    private static final long USUAL_SOLVER = 550;

    /** A garbage collector needs room beyond what is in use. */
    private static final double HEADROOM = 1.5;

    private HeapCheck() {}

    /** Before the equations exist. It refuses only what is hopeless even without a factor. */
    static void beforeEquations(Task task) {
        long observations = count(task);
        require(observations * (EQUATION + OUTCOME), observations * USUAL_SOLVER);
    }

    /** For a heap that ran full between the checks. */
    static String overflow(Task task) {
        return refusal(Math.max(limit(), count(task) * (MODEL + EQUATION + OUTCOME + USUAL_SOLVER)));
    }

    static void beforeFactorisation(Structure structure, long equations) {
        require(structure.bytesKept() + Math.max(structure.bytesAtWork(), equations * OUTCOME), 0);
    }

    private static void require(long certain, long likely) {
        long room = limit() / 10 * 9;
        if (used() + certain > room) {
            // Much of what counts as used may be garbage.
            System.gc();
            if (used() + certain > room) {
                throw new TooLarge(refusal(used() + certain + likely));
            }
        }
    }

    private static String refusal(long needed) {
        long megabytes = ((long) (needed * HEADROOM / (1 << 20)) / 100 + 1) * 100;
        return "This adjustment needs about " + megabytes + " MB of memory, and Java may use " + (limit() >> 20)
                + " MB. Grant more by setting NONIUS_JAVA_OPTS=-Xmx" + megabytes + "m before starting Nonius.";
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static long limit() {
        return Runtime.getRuntime().maxMemory();
    }

    private static long count(Task task) {
        return task.network().getGroups().stream()
                .mapToLong(group -> group.getObservations().size())
                .sum();
    }
}
