package org.towpath.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.model.Numbers;

/** Asks for a few numbers. */
public final class NumbersDialog extends FormDialog {
    private final List<String> labels;
    private final double[] numbers;
    private final List<Text> fields = new ArrayList<>();

    private NumbersDialog(String title, List<String> labels, double... suggestions) {
        super(title, "Numbers may have a decimal point or a decimal comma.");
        this.labels = labels;
        this.numbers = suggestions.clone();
    }

    public static Optional<double[]> ask(String title, List<String> labels, double... suggestions) {
        NumbersDialog dialog = new NumbersDialog(title, labels, suggestions);
        return dialog.open() == OK ? Optional.of(dialog.numbers) : Optional.empty();
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area);
        labels.forEach(label -> fields.add(form.text(label, Numbers.exact(numbers[fields.size()]), () -> {})));
        fields.get(0).selectAll();
    }

    @Override
    protected boolean perform() {
        Arrays.setAll(numbers, index -> Numbers.parse(fields.get(index).getText()));
        return true;
    }
}
