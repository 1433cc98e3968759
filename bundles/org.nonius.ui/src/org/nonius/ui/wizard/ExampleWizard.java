package org.nonius.ui.wizard;

import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;

/** Opens one of the examples. */
public final class ExampleWizard extends FormWizard {
    private Combo example;
    private Label summary;

    public ExampleWizard() {
        super(
                "Example",
                "The example is copied into the project " + Examples.PROJECT + ", where you may change it freely.");
    }

    @Override
    void createRows() {
        example = choiceRow(
                "Example", Examples.ALL.stream().map(Examples.Example::title).toList(), 0);
        summary = noteRow();
    }

    @Override
    String problem() {
        summary.setText(Examples.ALL.get(example.getSelectionIndex()).summary());
        return "";
    }

    @Override
    public boolean performFinish() {
        return Examples.open(Examples.ALL.get(example.getSelectionIndex()), this::work);
    }
}
