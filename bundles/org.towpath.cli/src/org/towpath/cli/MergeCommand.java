package org.towpath.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.history.Parties;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.site.MergedUnderlays;
import org.towpath.store.ProjectFile;
import org.towpath.store.ProjectUpdate;
import org.towpath.store.compare.Conflict;
import org.towpath.store.compare.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Merge two versions of a project, by element and attribute.",
        sortOptions = false)
final class MergeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "BASE", description = "The version that both started from.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS")
    private Path theirs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Written even if there are conflicts.")
    private Path output;

    @Option(names = "--prefer", paramLabel = "ours|theirs", description = "Settle every conflict for this side.")
    private Conflict.Side prefer;

    /** Git gives an empty file for a version that does not exist. */
    static Project loadOrEmpty(Path file) {
        return readOrEmpty(ProjectFile.content(file), file);
    }

    private static Project readOrEmpty(byte[] content, Path file) {
        return content.length == 0 ? Elements.newProject("") : ProjectFile.read(content, file.toString());
    }

    @Override
    int run(InstalledAnalyses installed) {
        try (ProjectUpdate update = ProjectUpdate.of(output)) {
            byte[] baseContent = ProjectFile.content(base);
            byte[] ourContent = ProjectFile.content(ours);
            byte[] theirContent = ProjectFile.content(theirs);
            List.of(baseContent, ourContent, theirContent).forEach(update::buildsOn);
            Project before = readOrEmpty(baseContent, base);
            Project our = ProjectFile.read(ourContent, ours.toString());
            Project their = ProjectFile.read(theirContent, theirs.toString());
            MergedUnderlays underlays = new MergedUnderlays(our, ours, their, theirs);
            Merge merge = Merge.of(before, our, their, conflict -> Optional.ofNullable(prefer));
            if (!Files.exists(output) || Files.isRegularFile(output)) {
                underlays.follow(merge.project(), output);
            }
            update.write(merge.project()).ifPresent(this::warn);
            return report(
                    merge,
                    merge.conflicts().isEmpty() ? Optional.empty() : Parties.behind(ours, ourContent, theirContent));
        }
    }

    /** Git's words for the sides are kept only where "ours" is the user's. */
    private int report(Merge merge, Optional<Parties> parties) {
        Optional<Parties> turned = parties.filter(Parties::ownIsTheirs);
        String ourName = turned.map(known -> known.ours().name()).orElse("ours");
        String theirName = turned.map(known -> known.theirs().name()).orElse("theirs");
        parties.ifPresent(known -> {
            say((turned.isPresent() ? "" : "Ours is ") + known.ours());
            say((turned.isPresent() ? "" : "Theirs is ") + known.theirs());
        });
        merge.conflicts()
                .forEach((conflict, side) -> say((prefer == null ? "Conflict: " : "Settled: ")
                        + conflict.between(ourName, theirName) + ". The file has "
                        + (turned.isPresent() ? "that of " : "") + (side == Conflict.Side.OURS ? ourName : theirName)
                        + "."));
        merge.notes().forEach(note -> say("Note: " + note));
        if (prefer != null || merge.conflicts().isEmpty()) {
            return Towpath.PASSED;
        }
        say(
                parties.isPresent()
                        ? "Settle them with History > Resolve Conflicts in the workbench."
                        : "Settle them with --prefer or, after a git merge, with History > Resolve Conflicts in the workbench.");
        return Towpath.FAILED;
    }

    private void say(String line) {
        out().print(TextTable.oneLine(line) + "\n");
    }
}
