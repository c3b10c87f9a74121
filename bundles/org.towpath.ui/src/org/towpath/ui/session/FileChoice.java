package org.towpath.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.towpath.store.ProjectFile;
import org.towpath.ui.widgets.Dialogs;

/** Asks for files, starting in the project's folder. */
public final class FileChoice {
    private final Session session;

    public FileChoice(Session session) {
        this.session = session;
    }

    public Optional<Path> project(String title) {
        return toRead(title, List.of(ProjectFile.EXTENSION));
    }

    public Optional<Path> toRead(String title, List<String> extensions) {
        FileDialog dialog = dialog(SWT.OPEN, title);
        dialog.setFilterExtensions(new String[] {
            extensions.stream()
                    .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(";")),
            "*"
        });
        dialog.setFilterNames(new String[] {String.join(", ", extensions), "All files"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Asks for a file to write, adding an extension to a name that has none of them. */
    public Optional<Path> toWrite(String title, List<String> extensions) {
        return toWrite(title, "", extensions);
    }

    /** @param content follows the project's name in the suggested one, so that a drawing does not replace the report */
    public Optional<Path> toWrite(String title, String content, List<String> extensions) {
        String name = session.title().replaceFirst("\\.towpath$", "")
                + (content.isEmpty() ? "" : " - " + content.replace(":", ""));
        FileDialog dialog = dialog(SWT.SAVE, title);
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-") + "." + extensions.get(0));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null
                || extensions.stream()
                        .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog has only asked about the name as it was typed.
        return Optional.of(Path.of(chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex()))))
                .filter(file ->
                        !Files.exists(file) || Dialogs.ask(title, "Replace " + file + "?", "&Replace", "Cancel") == 0);
    }

    private FileDialog dialog(int style, String title) {
        FileDialog dialog = new FileDialog(Dialogs.shell(), style);
        dialog.setText(title);
        session.file()
                .or(() -> RecentFiles.all().stream().findFirst())
                .ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        return dialog;
    }
}
