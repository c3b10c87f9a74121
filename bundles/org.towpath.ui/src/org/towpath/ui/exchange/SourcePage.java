package org.towpath.ui.exchange;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.Guess;
import org.towpath.exchange.site.SoundingColumns;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;

/** Shows the rows, and settles how they are read and what they list. */
final class SourcePage extends WizardPage {
    private static final List<String> ENCODINGS =
            List.of("", "UTF-8", "windows-1250", "windows-1252", "windows-1251", "UTF-16");
    private static final List<String> MARKS = List.of("", "point", "comma");
    private static final String CHECK = "Check that they read as they should, and what they list.";

    /** A file or the clipboard, with its sheets if it is a workbook. */
    record Source(String name, byte[] content, List<String> sheets) {
        static Source of(String name, byte[] content) {
            return new Source(name, content, TableReader.sheets(content));
        }
    }

    private final Session session;
    private final Source source;
    private final List<String> sheets;
    private final List<EClass> types = Columns.types();
    private Combo kind;
    private Combo encoding;
    private Combo decimal;
    private Combo sheet;
    private TablePreview preview;
    private RawTable table;
    private boolean kindChosen;

    SourcePage(Session session, Source source) {
        super("source", source.name, null);
        this.session = session;
        this.source = source;
        sheets = Stream.concat(Stream.of(""), source.sheets.stream()).toList();
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        Form form = new Form(page);
        kind = form.choice(
                "Each row is a",
                Stream.concat(Stream.of("Sounding"), types.stream().map(Metamodel::label))
                        .toList(),
                -1,
                () -> {
                    kindChosen = true;
                    read();
                });
        sheet = automatic(form, "Sheet", sheets);
        encoding = automatic(form, "Encoding", ENCODINGS);
        decimal = automatic(form, "Decimal mark", MARKS);
        sheet.setEnabled(sheets.size() > 2);
        encoding.setEnabled(sheets.size() == 1);
        preview = new TablePreview(page);
        setControl(page);
        parent.getDisplay().asyncExec(() -> {
            if (!page.isDisposed()) {
                read();
            }
        });
    }

    RawTable table() {
        return table;
    }

    /** None for soundings. */
    Optional<EClass> type() {
        return kind.getSelectionIndex() < 1 ? Optional.empty() : Optional.of(types.get(kind.getSelectionIndex() - 1));
    }

    private Combo automatic(Form form, String label, List<String> values) {
        return form.choice(
                label,
                values.stream()
                        .map(value -> value.isEmpty() ? "Automatic" : value)
                        .toList(),
                0,
                this::read);
    }

    private void read() {
        Project project = session.project();
        List<String> names =
                Elements.all(project, Element.class).stream().map(Names::of).toList();
        Predicate<String> isHeading = kindChosen
                ? type().<Predicate<String>>map(type -> new Columns(type)::knows)
                        .orElse(SoundingColumns::isHeading)
                : Columns.anyHeading().or(SoundingColumns::isHeading);
        TableReader reader = new TableReader(
                new TableOptions(
                        ENCODINGS.get(encoding.getSelectionIndex()),
                        MARKS.get(decimal.getSelectionIndex()),
                        sheets.get(sheet.getSelectionIndex())),
                isHeading,
                () -> names);
        try {
            table = LongWork.run("Reading the table", progress -> reader.read(source.name, source.content, progress))
                    .orElse(null);
            setErrorMessage(null);
        } catch (BadInputException refusal) {
            table = null;
            setErrorMessage(TablePreview.worded(refusal));
        }
        if (table != null) {
            setMessage("Rows: " + table.rows().size() + ". " + (kindChosen ? CHECK : guess(project)));
        }
        preview.show(table);
        setPageComplete(table != null && kind.getSelectionIndex() >= 0);
    }

    /** Chooses the kind only if it is sure. Returns what to ask of the user. */
    private String guess(Project project) {
        if (SoundingColumns.looksLike(table)) {
            kind.select(0);
            return CHECK;
        }
        Guess guess = Guess.of(table, project, source.name);
        if (guess.sure()) {
            kind.select(types.indexOf(guess.candidates().get(0)) + 1);
            return CHECK;
        }
        kind.deselectAll();
        String candidates = Stream.concat(
                        Stream.of("Sounding").filter(label -> SoundingColumns.couldBe(table)),
                        guess.candidates().stream().map(Metamodel::label))
                .collect(Collectors.joining(", "));
        return "Choose what each row is." + (candidates.isEmpty() ? "" : " It could be: " + candidates + ".");
    }
}
