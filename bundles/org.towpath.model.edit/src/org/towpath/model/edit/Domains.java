package org.towpath.model.edit;

import java.util.List;
import org.towpath.analysis.run.Contributions;
import org.towpath.model.core.Project;

/** The contributions to the extension point {@code domains}, each kind read on first use. */
public final class Domains {
    private static final String POINT = "org.towpath.model.edit.domains";

    private static final class Installed {
        static final List<Domain> DOMAINS = Contributions.instances(POINT, "domain", Domain.class);
    }

    private static final class Rules {
        static final List<EditRule> ALL = Contributions.instances(POINT, "rule", EditRule.class);
    }

    private Domains() {}

    public static List<Domain> all() {
        return Installed.DOMAINS;
    }

    /** Call before an edit; run what it returns after the edit. */
    public static Runnable watch(Project project) {
        List<Runnable> rules =
                Rules.ALL.stream().map(rule -> rule.watch(project)).toList();
        return () -> rules.forEach(Runnable::run);
    }

    /** The same change, followed by the rules. */
    public static Runnable withRules(Project project, Runnable change) {
        return () -> {
            Runnable rules = watch(project);
            change.run();
            rules.run();
        };
    }
}
