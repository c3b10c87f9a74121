package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.core.Element;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.exchange.Exports;
import org.towpath.ui.exchange.Imports;
import org.towpath.ui.history.History;
import org.towpath.ui.history.ProjectFiles;
import org.towpath.ui.session.Calculations;
import org.towpath.ui.session.Session;
import org.towpath.ui.start.StartPage;

/** The running workbench, for one test. The test fails if anything reaches the error log. */
public final class Desk implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public final Session session = session();
    public final ProjectFiles files = new ProjectFiles(session);
    public final Edits edits = new Edits(session);
    public final History revisions = new History(session);
    public final Imports imports = new Imports(session);
    public final Exports exports = new Exports(session);

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status.getMessage() + ": " + status.getException());
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        Platform.addLogListener(log);
        session.history().markSaved();
        files.create(Optional.empty());
        StartPage.open();
        settle();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        // The test's files are about to go, which the workbench would notice.
        session.history().markSaved();
        files.create(Optional.empty());
        settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    public static Session session() {
        return PlatformUI.getWorkbench().getService(Session.class);
    }

    public void openExample(String name) {
        session.history().markSaved();
        files.openExample(Examples.file(name));
        settle();
    }

    public <T extends Element> T find(Class<T> type, String name) {
        return Examples.find(session.project(), type, name);
    }

    public <T> List<T> all(Class<T> type) {
        return Elements.all(session.project(), type);
    }

    public String text() {
        return new String(ProjectFile.bytes(session.project()), StandardCharsets.UTF_8);
    }

    /** Lets the results, slow ones too, and the views that follow them, catch up. */
    public static void settle() {
        Calculations calculations = session().calculations();
        await(() -> !calculations.isBehind() && calculations.percentDone().isEmpty());
        AtomicBoolean viewsDone = new AtomicBoolean();
        Display.getCurrent().timerExec(90, () -> viewsDone.set(true));
        await(viewsDone::get);
    }

    public static void await(BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        do {
            assertTrue(Instant.now().isBefore(deadline), "the workbench did not get there");
            LockSupport.parkNanos(1_000_000);
            while (Display.getCurrent().readAndDispatch()) {
                Thread.onSpinWait();
            }
        } while (!condition.getAsBoolean());
    }

    public static Stream<Control> allControls() {
        return Stream.of(Display.getCurrent().getShells()).flatMap(Desk::under);
    }

    /** The visible controls of a type, in every window. */
    public static <T> Stream<T> controls(Class<T> type) {
        return allControls().filter(Control::isVisible).filter(type::isInstance).map(type::cast);
    }

    public static void press(String text) {
        controls(Button.class)
                .filter(button -> text.equals(button.getText().replace("&", "")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no button says " + text))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Types into a field of Properties and presses Enter. */
    public static Text type(String attribute, String typed) {
        Text text = controls(Text.class)
                .filter(candidate -> candidate.getData() instanceof Field field
                        && field.name().equals(attribute))
                .findFirst()
                .orElseThrow();
        text.setText(typed);
        text.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
        return text;
    }

    /** A field in the bar above a diagram. */
    public static Text entry(String name) {
        return controls(Text.class)
                .filter(text -> name.equals(text.getData()))
                .findFirst()
                .orElseThrow();
    }

    /** Types into an {@link #entry} and presses Enter. */
    public static void enter(String name, String typed) {
        entry(name).setText(typed);
        entry(name).notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    /** Picks from a list in Properties. */
    public static void choose(String attribute, String item) {
        choose(
                controls(Combo.class)
                        .filter(candidate -> candidate.getData() instanceof Field field
                                && field.name().equals(attribute))
                        .findFirst()
                        .orElseThrow(),
                item);
    }

    /** Picks a result in Results. */
    public static void showResult(String title) {
        settle();
        choose(
                controls(Combo.class)
                        .filter(candidate -> candidate.indexOf("All verdicts") == 0)
                        .findFirst()
                        .orElseThrow(),
                title);
    }

    public static void choose(Combo combo, String item) {
        assertTrue(combo.indexOf(item) >= 0, () -> item + " is not among " + List.of(combo.getItems()));
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    public static boolean shows(String words) {
        return Stream.concat(
                        controls(Label.class).map(Label::getText),
                        Stream.concat(
                                controls(CLabel.class).map(CLabel::getText),
                                controls(StyledText.class).map(StyledText::getText)))
                .anyMatch(text -> text != null && text.contains(words));
    }

    /** Answers the dialog that the work opens. */
    public static void answering(String button, Runnable work) {
        answering(List.of(button), work);
    }

    /** Presses each button in turn, as it appears. */
    public static void answering(List<String> buttons, Runnable work) {
        Deque<String> left = new ArrayDeque<>(buttons);
        Display.getCurrent().asyncExec(new Runnable() {
            @Override
            public void run() {
                if (!left.isEmpty()) {
                    Display.getCurrent().timerExec(20, this);
                    if (controls(Button.class)
                            .anyMatch(candidate ->
                                    left.peek().equals(candidate.getText().replace("&", "")))) {
                        press(left.remove());
                    }
                }
            }
        });
        work.run();
        List<String> unasked = List.copyOf(left);
        left.clear();
        assertEquals(List.of(), unasked, "this was not asked");
    }

    private static Stream<Control> under(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Desk::under)
                        : Stream.empty());
    }
}
