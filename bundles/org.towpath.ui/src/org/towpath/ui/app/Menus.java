package org.towpath.ui.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.towpath.model.Metamodel;
import org.towpath.model.Release;
import org.towpath.model.core.CorePackage;
import org.towpath.model.edit.EditHistory;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.exchange.Exports;
import org.towpath.ui.exchange.Imports;
import org.towpath.ui.help.Manual;
import org.towpath.ui.history.History;
import org.towpath.ui.history.ProjectFiles;
import org.towpath.ui.properties.ListPage;
import org.towpath.ui.results.OverviewPage;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.RecentFiles;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.start.StartPage;
import org.towpath.ui.tree.ProjectView;
import org.towpath.ui.whatif.WhatIfPage;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** The menu bar and the tool bar. */
final class Menus extends ActionBarAdvisor {
    private final Session session;
    private final Edits edits;
    private final ProjectFiles files;
    private final Map<String, Action> commands = new HashMap<>();

    Menus(Session session, IActionBarConfigurer configurer) {
        super(configurer);
        this.session = session;
        edits = new Edits(session);
        files = new ProjectFiles(session);
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        command("new", "&New Project", "new", () -> files.create(Optional.empty()));
        command("open", "&Open…", "open", files::open);
        command("save", "&Save", "save", files::save);
        command("saveAs", "Save &As…", "", files::saveAs);
        command("report", "Write &Report…", "report", new Exports(session)::report);
        command("quit", "&Quit", "", window.getWorkbench()::close);
        command("undo", "&Undo", "undo", edits::undo);
        command("redo", "&Redo", "redo", edits::redo);
        command("cut", "Cu&t", "", edits::cut);
        command("copy", "&Copy", "", edits::copy);
        command("paste", "&Paste", "", edits::paste);
        command("selectAll", "Select &All", "", edits::selectAll);
        command("find", "&Find…", "", () -> ((ProjectView) Diagrams.openView(ProjectView.ID)).startSearch());
        command("runAll", "&Run All Analyses", "run", () -> session.runSlow(task -> true));
        command("help", "&Manual", "", Manual::openForSelection);
        showHistory();
        session.listen(window.getShell(), new SessionListener() {
            @Override
            public void modelChanged() {
                showHistory();
            }
        });
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File", "new", "open");
        file.add(changing("Open R&ecent", recent -> {
            RecentFiles.all()
                    .forEach(path ->
                            recent.add(Widgets.action(Widgets.literal(path.toString()) + "@", () -> files.open(path))));
            if (recent.isEmpty()) {
                recent.add(placeholder());
            }
        }));
        add(file, "-", "save", "saveAs", "-");
        new Imports(session).fill(menu(file, "&Import"));
        new Exports(session).fill(menu(file, "Ex&port"));
        add(file, "report", "-", "quit");

        MenuManager edit = menu(bar, "&Edit", "undo", "redo", "-", "cut", "copy", "paste");
        edit.add(Widgets.action("&Delete", edits::delete));
        add(edit, "-", "selectAll", "find");
        edit.add(changing("As a Ta&ble", tables -> {
            ListPage.fill(tables, session.selection().stream().findFirst().orElse(session.project()));
            if (tables.isEmpty()) {
                tables.add(placeholder());
            }
        }));

        MenuManager design = menu(bar, "&Design");
        for (EClass type : Metamodel.concreteTypes(CorePackage.Literals.DESIGN)) {
            design.add(edits.addition(session::project, type));
        }
        add(design, "-", "runAll");
        design.add(Widgets.action("&Overview of All Verdicts", OverviewPage::openOnAllVerdicts));
        design.add(Widgets.action("&What If…", WhatIfPage::open));
        design.add(Widgets.action("&Calculators…", () -> new CalculatorsDialog(session).open()));

        new History(session).fill(menu(bar, "Hi&story"));

        MenuManager help = menu(bar, "&Help", "help");
        help.add(Widgets.action("&Start Page", StartPage::open));
        help.add(Widgets.action(
                "&Reset the Window's Layout", () -> Diagrams.page().resetPerspective()));
        help.add(
                Widgets.action(
                        "&About Towpath",
                        () -> Dialogs.tell(
                                "About Towpath",
                                List.of(
                                        Release.name(),
                                        "",
                                        "A workbench for inland waterways, convoys, ports and moorings.",
                                        "",
                                        "The libraries that it is built on, and their licences, are listed in THIRD-PARTY.md beside the program."))));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        add(tools, "new", "open", "save", "-", "undo", "redo", "-", "runAll", "report");
        bar.add(new ToolBarContributionItem(tools, "org.towpath.ui.tools"));
    }

    private void command(String name, String text, String icon, Runnable work) {
        Action action = Widgets.action(text, work);
        action.setId("org.towpath.ui." + name);
        action.setActionDefinitionId(action.getId());
        action.setToolTipText(Action.removeMnemonics(text).replace("…", ""));
        if (!icon.isEmpty()) {
            action.setImageDescriptor(Images.descriptor(icon));
        }
        register(action);
        commands.put(name, action);
    }

    private void showHistory() {
        EditHistory history = session.history();
        showStep(commands.get("undo"), "&Undo ", history.undoLabel());
        showStep(commands.get("redo"), "&Redo ", history.redoLabel());
    }

    private static void showStep(Action action, String verb, String label) {
        // JFace takes what follows the last @ for a shortcut.
        String text = verb + Widgets.literal(label) + (label.contains("@") ? "@" : "");
        if (!text.equals(action.getText())) {
            action.setText(text);
        }
        action.setEnabled(!label.isEmpty());
    }

    private MenuManager menu(IMenuManager bar, String title, String... names) {
        MenuManager menu = new MenuManager(title);
        add(menu, names);
        bar.add(menu);
        return menu;
    }

    private void add(IContributionManager to, String... names) {
        for (String name : names) {
            to.add("-".equals(name) ? new Separator() : new ActionContributionItem(commands.get(name)));
        }
    }

    private static MenuManager changing(String title, IMenuListener filler) {
        MenuManager menu = new MenuManager(title);
        menu.add(placeholder());
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        return menu;
    }

    private static Action placeholder() {
        return Widgets.action("None yet", false, () -> {});
    }
}
