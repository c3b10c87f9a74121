package org.towpath.ui.start;

import java.util.Comparator;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towpath.model.edit.Domains;
import org.towpath.ui.history.ProjectFiles;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Installation;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.RecentFiles;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** New designs, recent files, and the examples with their pictures. */
public final class StartPage extends Page {

    private ScrolledComposite scroller;

    public static void open() {
        Diagrams.openStartPage();
    }

    @Override
    public void createPartControl(Composite parent) {
        ProjectFiles files = new ProjectFiles(getSite().getService(Session.class));
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 16).spacing(0, 8).applyTo(page);
        heading(page, "Towpath", 11);
        new Label(page, SWT.NONE).setText("Draw it. The checks follow every edit, and the report writes itself.");

        heading(page, "Start", 2);
        Composite starts = row(page);
        Domains.all().stream()
                .flatMap(domain -> domain.templates().stream())
                .forEach(template -> button(
                                starts,
                                template.label(),
                                Images.of(template.icon()),
                                () -> files.create(template.fill()))
                        .setToolTipText(Widgets.literal(template.help())));
        button(starts, "Open…", Images.of("open"), files::open);
        if (!RecentFiles.all().isEmpty()) {
            heading(page, "Recent", 2);
            Composite recent = row(page);
            RecentFiles.all()
                    .forEach(file -> button(recent, file.getFileName().toString(), null, () -> files.open(file))
                            .setToolTipText(Widgets.literal(file.toString())));
        }
        heading(page, "Examples", 2);
        Composite cards = row(page);
        // One after another, so that the cards in view come first.
        ExecutorService loader = Executors.newSingleThreadExecutor();
        Installation.examples().stream()
                .sorted(Comparator.comparing(file -> !file.endsWith("verudela.towpath")))
                .forEach(file -> ExampleCard.add(cards, file, loader, () -> files.openExample(file)));
        loader.shutdown();
        parent.addListener(SWT.Dispose, event -> loader.shutdownNow());

        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    private static void heading(Composite page, String text, int larger) {
        Label label = new Label(page, SWT.NONE);
        label.setText(text);
        label.setFont(new LocalResourceManager(JFaceResources.getResources(), label)
                .create(FontDescriptor.createFrom(Widgets.bold()).increaseHeight(larger)));
        GridDataFactory.fillDefaults()
                .indent(0, page.getChildren().length == 1 ? 0 : 12)
                .applyTo(label);
    }

    private static Composite row(Composite page) {
        Composite row = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(10).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
        return row;
    }

    private static Button button(Composite row, String text, Image icon, Runnable work) {
        Button button = Widgets.button(row, text, work);
        button.setImage(icon);
        return button;
    }
}
