package org.nonius.duplex.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.ViewPart;
import org.nonius.duplex.Machine;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;
import org.nonius.ui.Background;
import org.nonius.ui.Widgets;
import org.nonius.ui.diagram.sketch.SketchViewer;
import org.nonius.ui.simulation.Simulation;

/** The machine beside the sketch of the rays, with controls that step, play and rewind a replay. */
public final class DuplexView extends ViewPart implements Simulation {
    private static final int STEP_MILLIS = 450;
    private static final String BY_HAND = "Work it with the mouse, or with keys:"
            + " digits set a register and Space picks the other; + and − turn the crank; "
            + "← and → move the carriage; L and R throw the levers; C clears.";

    private final Background preparing = new Background("Preparing the replay");
    private final List<Control> controls = new ArrayList<>();
    private final Runnable tick = this::playOn;
    private Optional<Replay> replay = Optional.empty();
    private int index;
    private boolean playing;
    private MachinePanel panel;
    private SketchViewer sketch;
    private Button play;
    private Scale slider;
    private Label explanation;

    @Override
    public void createPartControl(Composite parent) {
        Composite column = Widgets.column(parent);
        SashForm sash = Widgets.fill(new SashForm(column, SWT.HORIZONTAL));
        panel = new MachinePanel(sash, state -> {
            setPlaying(false);
            explanation.setText(BY_HAND);
        });
        sketch = new SketchViewer(sash, elements -> {});
        sash.setWeights(3, 1);
        Composite bar = Widgets.bar(column, 6);
        controls.add(Widgets.button(bar, "Rewind", () -> stepTo(0)));
        controls.add(Widgets.button(bar, "Back", () -> stepTo(index - 1)));
        play = Widgets.button(bar, "Pause", () -> setPlaying(!playing));
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(play);
        controls.add(play);
        controls.add(Widgets.button(bar, "Step", () -> stepTo(index + 1)));
        controls.add(Widgets.button(bar, "End", () -> stepTo(Integer.MAX_VALUE)));
        slider = Widgets.stretch(new Scale(bar, SWT.HORIZONTAL));
        slider.addListener(SWT.Selection, event -> stepTo(slider.getSelection()));
        controls.add(slider);
        explanation = new Label(Widgets.bar(column, 1), SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 38).applyTo(explanation);
        start(Optional.empty(), BY_HAND);
    }

    @Override
    public void replay(@NonNull Network network, @NonNull Result result, @NonNull String point) {
        start(Optional.empty(), "Preparing point " + point + " …");
        preparing.start(
                monitor -> {
                    try {
                        return Replay.of(network, result, point);
                    } catch (OptionException refused) {
                        return Optional.<Replay>empty();
                    }
                },
                done -> start(
                        done.flatMap(Function.identity()),
                        "Point " + point + " has no two rays that cut, so the machine has nothing to work."));
    }

    @Override
    public void setFocus() {
        panel.canvas().setFocus();
    }

    @Override
    public void dispose() {
        preparing.cancel();
        playing = false;
        super.dispose();
    }

    /** What the registers show now. */
    public Machine machine() {
        return panel.machine();
    }

    private void start(Optional<Replay> next, String otherwise) {
        replay = next;
        setPlaying(false);
        controls.forEach(control -> control.setEnabled(next.isPresent()));
        Widgets.setPlain(explanation, otherwise);
        sketch.setSketch(null);
        sketch.fit();
        next.ifPresent(known -> slider.setMaximum(known.trace().steps().size() - 1));
        stepTo(0);
    }

    private void stepTo(int wanted) {
        setPlaying(false);
        show(wanted);
    }

    private void show(int wanted) {
        replay.ifPresent(known -> {
            var steps = known.trace().steps();
            int next = Math.max(0, Math.min(steps.size() - 1, wanted));
            var step = steps.get(next);
            panel.show(
                    step.machine(),
                    Optional.of(known.trace().setup()),
                    next == index + 1
                            ? step.turn()
                            : next == index - 1 ? -steps.get(index).turn() : 0);
            index = next;
            slider.setSelection(index);
            sketch.setSketch(new Approach(known, step));
            String answer = index < steps.size() - 1
                    ? ""
                    : " Point " + known.point() + " lies at "
                            + known.notation()
                                    .position(known.place(known.trace().answer())) + ".";
            Widgets.setPlain(
                    explanation, "Step " + (index + 1) + " of " + steps.size() + ". " + step.explanation() + answer);
        });
    }

    private void setPlaying(boolean on) {
        playing = on;
        play.setText(on ? "Pause" : "Play");
        play.getDisplay().timerExec(on ? 0 : -1, tick);
    }

    private void playOn() {
        if (playing) {
            show(index + 1);
            if (index < slider.getMaximum()) {
                play.getDisplay().timerExec(STEP_MILLIS, tick);
            } else {
                setPlaying(false);
            }
        }
    }
}
