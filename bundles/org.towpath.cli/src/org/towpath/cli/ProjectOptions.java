package org.towpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.site.Attachments;
import org.towpath.store.ProjectFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project file of a command, and the changes to make to it in memory. */
final class ProjectOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .towpath project.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "NAME.ATTRIBUTE=VALUE",
            description = "Change an input, in its own unit. The file stays as it is.")
    private final List<String> assignments = new ArrayList<>();

    private Optional<Path> output = Optional.empty();

    Path file() {
        return file;
    }

    /** @throws BadInputException if a number is out of range once the changes are made */
    Project load() {
        Project project = ProjectFile.load(file);
        Attachments.locate(project, Optional.of(file));
        output.ifPresent(target -> protectUnderlays(project, target));
        assignments.forEach(text -> Assignment.parse(project, text).apply());
        for (Element element : Elements.all(project, Element.class)) {
            for (Field field : Field.of(element.eClass())) {
                if (field.isNumeric()) {
                    field.objection(field.get(element)).ifPresent(message -> {
                        throw new BadInputException(file + ": " + Names.path(element) + ": " + message);
                    });
                }
            }
        }
        return project;
    }

    /**
     * Call it before {@link #load}, which then refuses an output that is one of the project's underlays.
     *
     * @throws BadInputException if writing {@code target} would overwrite the project
     */
    void protectFrom(Path target) {
        output = Optional.of(target);
        refuseSame(target, file, "the project itself");
    }

    private static void protectUnderlays(Project project, Path target) {
        for (Underlay underlay : Elements.all(project, Underlay.class)) {
            Path source;
            try {
                source = Attachments.resolve(underlay);
            } catch (BadInputException namesNoFile) {
                continue;
            }
            refuseSame(target, source, "an underlay of the project");
        }
    }

    private static void refuseSame(Path target, Path source, String what) {
        try {
            if (Files.exists(target) && Files.exists(source) && Files.isSameFile(target, source)) {
                throw new BadInputException(target + ": this is " + what + "; choose another name");
            }
        } catch (IOException e) {
            throw new BadInputException(target + ": cannot be examined", e);
        }
    }
}
