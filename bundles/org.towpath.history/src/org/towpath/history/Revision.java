package org.towpath.history;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;

/**
 * One saved state of a project file.
 *
 * @param label such as "Rev B"; empty for a commit that was made outside Towpath
 * @param path of the file in the repository, as it was named then
 */
public record Revision(String commit, String label, String message, String author, OffsetDateTime time, String path) {
    /** The key of the line in a commit's message that has the label. */
    static final String LABEL = "Towpath-Revision";

    static Revision of(RevCommit commit, String path) {
        PersonIdent author = commit.getAuthorIdent();
        return new Revision(
                commit.name(),
                commit.getFooterLines(LABEL).stream().findFirst().orElse(""),
                commit.getShortMessage(),
                author.getName(),
                author.getWhenAsInstant().atOffset(author.getZoneOffset()),
                path);
    }

    /** The label, or the start of the commit's id. */
    public String name() {
        return label.isEmpty() ? "Commit " + commit.substring(0, 7) : label;
    }

    /** To the minute, on the author's clock. */
    public String saved() {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).format(time);
    }
}
