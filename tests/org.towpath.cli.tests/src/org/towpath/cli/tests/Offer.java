package org.towpath.cli.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.model.Metamodel;
import org.towpath.testing.Analyses;

/** What this Towpath offers to scripts and calculators, one name a line. */
final class Offer {
    private static final Pattern FLAG = Pattern.compile("(?m)(?<=^ {2}|^ {6}|^ {2}-\\w, )--?[A-Za-z][\\w-]*");

    private Offer() {}

    /** The keys of {@code run --format json} on a project, by analysis, with the units of values and columns. */
    static SortedSet<String> jsonKeys(Path project) {
        JsonObject json = Run.of("run", project.toString(), "--format", "json").json();
        SortedSet<String> keys = new TreeSet<>(json.keySet());
        for (JsonElement result : json.getAsJsonArray("results")) {
            collect(result.getAsJsonObject().get("analysis").getAsString() + " ", result, keys);
        }
        return keys;
    }

    /** The keys in any JSON. */
    static SortedSet<String> keys(JsonElement json) {
        SortedSet<String> keys = new TreeSet<>();
        collect("", json, keys);
        return keys;
    }

    /** The flags that a command's help lists. */
    static Set<String> flags(String command) {
        return FLAG.matcher(Run.of((command + " --help").strip().split(" ")).out())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static SortedSet<String> analyses() {
        return Analyses.installed().types().stream()
                .map(type -> type.id() + " " + type.appliesTo().getName())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Every type's features with their units, and every choice's literals. */
    static SortedSet<String> attributes() {
        SortedSet<String> names = new TreeSet<>();
        for (EClass type : Metamodel.types()) {
            for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
                String name = type.getName() + "." + feature.getName();
                names.add((name + " " + Metamodel.annotation(feature, "unit").orElse("")).strip());
                if (feature.getEType() instanceof EEnum choice) {
                    choice.getELiterals().forEach(literal -> names.add(name + "=" + literal.getLiteral()));
                }
            }
        }
        return names;
    }

    /** The public members that compiled code can link to, inherited ones too. */
    static SortedSet<String> members(Class<?> type) {
        return Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Stream::<Member>of)
                .map(Offer::signature)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static String signature(Member member) {
        String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (!(member instanceof Executable executable)) {
            return prefix + member.getName();
        }
        String parameters = Stream.of(executable.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(",", "(", ")"));
        return member instanceof Method method
                ? prefix
                        + method.getName()
                        + parameters
                        + method.getReturnType().getSimpleName()
                : "new" + parameters;
    }

    private static void collect(String path, JsonElement json, Set<String> keys) {
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(entry -> collect(path, entry, keys));
        } else if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> collect(path + "/" + key, value, keys));
        } else {
            boolean isUnit = path.matches(".*/values/[^/]+/unit|.*/units/[^/]+");
            keys.add(isUnit ? (path + " " + json.getAsString()).strip() : path);
        }
    }
}
