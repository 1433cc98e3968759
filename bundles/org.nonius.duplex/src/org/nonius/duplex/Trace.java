package org.nonius.duplex;

import java.util.List;

/**
 * A whole intersection on the machine, step by step.
 *
 * @param first the beam on the middle registers, P₁, as the caller gave it
 * @param second the beam on the right registers, P₂
 */
public record Trace(Beam first, Beam second, Setup setup, List<Step> steps) {
    public Trace {
        steps = List.copyOf(steps);
    }

    /** Read off the counter and the middle register, whose flatter ray is the less hurt by the counter's last digit. */
    public Setup.Spot answer() {
        Machine last = steps.get(steps.size() - 1).machine();
        return setup.read(last.counter(), last.middle().result());
    }

    /** Where the point on the first ray stands after a step. */
    public Setup.Spot onFirst(Step step) {
        Machine machine = step.machine();
        return step.phase() == Step.Phase.LOADING
                ? new Setup.Spot(first.x(), first.y())
                : setup.read(machine.counter(), machine.middle().result());
    }

    /** Where the point on the second ray stands after a step. */
    public Setup.Spot onSecond(Step step) {
        Machine machine = step.machine();
        return step.phase() == Step.Phase.PART_TWO
                ? setup.read(machine.counter(), machine.right().result())
                : new Setup.Spot(second.x(), second.y());
    }
}
