package org.towpath.site.dxf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The variables of a drawing's header that bear on its plan. */
final class Header {
    static final double SURVEY_FOOT = 1200 / 3937.0;

    private static final int FEET = 2;

    /** By the value of $INSUNITS. The astronomical units, 17 to 20, can only be slips. */
    private static final Map<Integer, Double> METRES = Map.ofEntries(
            Map.entry(1, 0.0254),
            Map.entry(FEET, 0.3048),
            Map.entry(3, 1609.344),
            Map.entry(4, 0.001),
            Map.entry(5, 0.01),
            Map.entry(6, 1.0),
            Map.entry(7, 1000.0),
            Map.entry(8, 2.54e-8),
            Map.entry(9, 2.54e-5),
            Map.entry(10, 0.9144),
            Map.entry(11, 1e-10),
            Map.entry(12, 1e-9),
            Map.entry(13, 1e-6),
            Map.entry(14, 0.1),
            Map.entry(15, 10.0),
            Map.entry(16, 100.0),
            Map.entry(21, SURVEY_FOOT),
            Map.entry(22, SURVEY_FOOT / 12),
            Map.entry(23, SURVEY_FOOT * 3),
            Map.entry(24, SURVEY_FOOT * 5280));

    private static final Entity ABSENT = new Entity("", 0, new int[0], new String[0]);

    private final Map<String, Entity> variables = new HashMap<>();

    /** A variable is a group of code 9 and those up to the next. */
    void read(Entity section) {
        int end = section.codes().length;
        for (int i = end - 1; i >= 0; i--) {
            if (section.codes()[i] == 9) {
                String name = section.values()[i].strip();
                variables.put(
                        name,
                        new Entity(
                                name,
                                section.line() + 2 * (i + 1),
                                Arrays.copyOfRange(section.codes(), i + 1, end),
                                Arrays.copyOfRange(section.values(), i + 1, end)));
                end = i;
            }
        }
    }

    /** Metres in a unit. */
    OptionalDouble unit() {
        Double metres = METRES.get(variable("$INSUNITS").whole(70));
        return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    boolean isInFeet() {
        return variable("$INSUNITS").whole(70) == FEET;
    }

    /** $ATTMODE hides all attributes with 0, and shows even the invisible with 2. */
    boolean shows(Entity attribute) {
        int mode = (int) variable("$ATTMODE").number(70, 1);
        return mode == 2 || mode != 0 && !attribute.hasFlag(1);
    }

    /** Whether the CAD program shows its user other coordinates than the file has. */
    boolean hasOwnAxes() {
        return variable("$UCSORG").point(10).plan().length() > 1e-9
                || Math.abs(variable("$UCSXDIR").number(10, 1) - 1) > 1e-12;
    }

    private Entity variable(String name) {
        return variables.getOrDefault(name, ABSENT);
    }
}
