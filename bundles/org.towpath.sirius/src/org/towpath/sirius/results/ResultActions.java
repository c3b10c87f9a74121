package org.towpath.sirius.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Results;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.host.Refusals;
import org.towpath.sirius.host.UiThread;
import org.towpath.sirius.host.Workspace;

/** What can be asked of an element's results: in the context menu of anything that stands for one, and in the view. */
public final class ResultActions extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Optional<Element> selected =
                UiThread.page().map(IWorkbenchPage::getSelection).flatMap(ResultActions::element);
        return Stream.concat(
                        Stream.of(action("Show Checks and Working", ResultActions::showView)),
                        of(() -> selected).stream())
                .filter(action -> selected.isPresent())
                .map(ActionContributionItem::new)
                .toArray(IContributionItem[]::new);
    }

    static List<IAction> of(Supplier<Optional<Element>> selected) {
        return List.of(
                action("Run Slow Analyses", () -> selected.get().ifPresent(ResultActions::runSlow)),
                action("Write the Report…", () -> selected.get().ifPresent(ResultActions::report)));
    }

    static Optional<Element> element(ISelection selection) {
        return Optional.ofNullable(selection instanceof IStructuredSelection items ? items.getFirstElement() : null)
                .map(first -> Adapters.adapt(first, EObject.class))
                .flatMap(Foreign::element);
    }

    /** Copies the project now. The work that is returned runs every analysis and writes the report, on any thread. */
    public static Consumer<Progress> reporting(Project project, Path file) {
        Reports.checkFormat(file);
        Project copy = EcoreUtil.copy(project);
        Function<Progress, Results> all = Calculations.of(project).prepare(task -> true);
        return progress -> Reports.write(
                copy,
                all.apply(share -> progress.done(share / 2)),
                ReportOptions.EVERYTHING,
                file,
                share -> progress.done((1 + share) / 2));
    }

    private static void showView() {
        UiThread.page().ifPresent(page -> {
            try {
                page.showView(ChecksView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            } catch (PartInitException e) {
                Platform.getLog(ResultActions.class).log(e.getStatus());
            }
        });
    }

    /** Those of the element's design, or of the whole project. */
    private static void runSlow(Element element) {
        Element whole = Elements.ancestor(element, Design.class)
                .map(Element.class::cast)
                .orElse(Elements.root(element));
        Set<String> ids = Standing.ids(Elements.all(whole, Element.class));
        inBackground(
                "Calculating " + Names.of(whole),
                Calculations.of(element)
                        .prepare(task -> ids.contains(task.subject().getId()))::apply);
    }

    private static void report(Element element) {
        FileDialog dialog = new FileDialog(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), SWT.SAVE);
        dialog.setText("Write the report");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {
            "*."
                    + Reports.formats().stream()
                            .map(format -> format.extensions().get(0))
                            .collect(Collectors.joining(";*."))
        });
        URI source = element.eResource().getURI();
        dialog.setFileName(URI.decode(source.trimFileExtension().lastSegment()) + ".pdf");
        Workspace.file(source)
                .map(IFile::getLocation)
                .ifPresent(at -> dialog.setFilterPath(at.removeLastSegments(1).toOSString()));
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        try {
            inBackground(
                    "Writing the report",
                    reporting(Elements.project(element), Path.of(chosen)).andThen(progress -> {
                        Workspace.refresh(Path.of(chosen));
                        Refusals.tell("The report is written to " + chosen);
                    }));
        } catch (BadInputException refusal) {
            Refusals.tell(refusal.getMessage());
        }
    }

    private static void inBackground(String title, Consumer<Progress> work) {
        Job job = Job.create(title, monitor -> {
            monitor.beginTask(title, IProgressMonitor.UNKNOWN);
            try {
                work.accept(share -> {
                    if (monitor.isCanceled()) {
                        throw new CancellationException();
                    }
                });
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (BadInputException refusal) {
                Refusals.tell(refusal.getMessage());
            }
            return Status.OK_STATUS;
        });
        job.setUser(true);
        job.schedule();
    }

    private static IAction action(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
