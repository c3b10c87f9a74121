package org.towpath.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;

/**
 * A repository's settings as git itself sees them. JGit reads neither {@code includeIf}, nor a work tree's own file, nor
 * the settings in the environment, so an installed git is asked first.
 */
final class GitSettings {
    private static final int PATIENCE_SECONDS = 10;

    private final Config config;
    private final Map<String, String> fromGit;

    GitSettings(Repository repository) {
        config = repository.getConfig();
        fromGit = ask(repository);
    }

    /** @param key such as {@code user.name} or {@code filter.lfs.clean}, in lower case but for the middle part */
    Optional<String> get(String key) {
        return fromGit.isEmpty() ? knownToJGit(key) : Optional.ofNullable(fromGit.get(key));
    }

    Optional<String> knownToJGit(String key) {
        int first = key.indexOf('.');
        int last = key.lastIndexOf('.');
        String value = config.getString(
                key.substring(0, first),
                first == last ? null : key.substring(first + 1, last),
                key.substring(last + 1));
        return Optional.ofNullable(value != null && Config.isMissing(value) ? "true" : value);
    }

    boolean isOn(String key) {
        return get(key).filter(value -> !Set.of("", "0", "false", "no", "off").contains(value.toLowerCase(Locale.ROOT)))
                .isPresent();
    }

    /**
     * In git's order: the environment, the role's own section, then {@code user}.
     *
     * @param role "author" or "committer"
     */
    Author person(String role) {
        Optional<String> name = part(role, "name").filter(found -> !found.isBlank());
        Optional<String> email = part(role, "email").or(() -> Optional.ofNullable(System.getenv("EMAIL")));
        return new Author(
                name.orElseGet(() -> System.getProperty("user.name")),
                email.orElse(""),
                name.isEmpty() || mayBeOverruled());
    }

    private Optional<String> part(String role, String part) {
        return Optional.ofNullable(System.getenv(("GIT_" + role + "_" + part).toUpperCase(Locale.ROOT)))
                .or(() -> get(role + "." + part))
                .or(() -> get("user." + part));
    }

    /** Without git, a conditional include may name someone else, unless the repository itself names its user. */
    private boolean mayBeOverruled() {
        return fromGit.isEmpty()
                && !config.getNames("user", false).contains("name")
                && Stream.iterate(config, Objects::nonNull, Config::getBaseConfig)
                        .anyMatch(level -> level.getSections().contains("includeif"));
    }

    /** Empty if git is not installed, or does not take this for a repository of the user's. */
    private static Map<String, String> ask(Repository repository) {
        Map<String, String> values = new HashMap<>();
        try {
            ProcessBuilder command = new ProcessBuilder(
                            "git", "-C", repository.getWorkTree().getPath(), "config", "--list", "--null")
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            command.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_CONFIG"));
            Process git = command.start();
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .execute(git::destroy);
            try (InputStream out = git.getInputStream()) {
                for (String entry : new String(out.readAllBytes(), StandardCharsets.UTF_8).split("\0")) {
                    String[] pair = entry.split("\n", 2);
                    values.put(pair[0], pair.length == 1 ? "true" : pair[1]);
                }
            }
            return git.onExit().join().exitValue() == 0 && values.containsKey("core.repositoryformatversion")
                    ? values
                    : Map.of();
        } catch (IOException notInstalled) {
            return Map.of();
        }
    }
}
