package org.towpath.ui.session;

/** The context menus that a plug-in can add to, as {@code popup:ID?after=additions}. Their ids never change. */
public enum ContextMenu {
    TREE("org.towpath.menu.tree"),
    DIAGRAM("org.towpath.menu.diagram"),
    /** Of a list that is edited as a table. */
    TABLE("org.towpath.menu.table"),
    /** Of every table of verdicts, results, findings or changes. */
    RESULTS("org.towpath.menu.results");

    /** The id that all of them have besides their own. */
    public static final String ANY = "org.towpath.menu.any";

    private final String id;

    ContextMenu(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
