package org.towpath.ship.keys;

import org.towpath.analysis.Chart;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;

/** What the hull strength analysis checks, and what the drawing of the section reads of it. */
public final class StrengthKeys {
    public static final String ANALYSIS = "ship.strength";

    public static final ResultKey<Value> STEEL_WEIGHT = ResultKey.value(ANALYSIS, "steelWeight");
    public static final ResultKey<Value> NEUTRAL_AXIS = ResultKey.value(ANALYSIS, "neutralAxis");
    public static final ResultKey<Chart> STRESS = ResultKey.chart(ANALYSIS, "stress");

    public static final CheckKey HULL_GIRDER_STRESS = new CheckKey("hullGirderStress", "Hull girder stress");
    public static final CheckKey PLATE_THICKNESS = new CheckKey("plateThickness", "Plate thickness");
    public static final CheckKey PLATE_BUCKLING = new CheckKey("plateBuckling", "Plate buckling");
    public static final CheckKey COLUMN_BUCKLING = new CheckKey("columnBuckling", "Column buckling");
    public static final CheckKey SECTION_MODULUS = new CheckKey("sectionModulus", "Section modulus");
    public static final CheckKey NET_THICKNESS = new CheckKey("netThickness", "Net thickness");
    public static final CheckKey FATIGUE_DAMAGE = new CheckKey("fatigueDamage", "Fatigue damage");
    public static final CheckKey STEEL_MASS = new CheckKey("steelMass", "Steel against displacement less cargo");
    public static final CheckKey WATERTIGHT_SHELL = new CheckKey("watertightShell", "Watertight shell");
    public static final CheckKey SECTION_FIT = new CheckKey("sectionFit", "Fit to the ship");
    public static final CheckKey PLATE_JOINT = new CheckKey("plateJoint", "Joint");
    public static final CheckKey GRADE_THICKNESS = new CheckKey("gradeThickness", "Thickness for its steel");
    public static final CheckKey MATERIAL_FACTOR = new CheckKey("materialFactor", "Material factor");
    public static final CheckKey PLATE_RADIUS = new CheckKey("plateRadius", "Radius");
    public static final CheckKey COMPARTMENT_TOP = new CheckKey("compartmentTop", "Top");
    public static final CheckKey COMPARTMENT_SIZE = new CheckKey("compartmentSize", "Size within the hull");
    public static final CheckKey LEAST_MOMENTS = new CheckKey("leastMoments", "Strength under the least moments");
    public static final CheckKey MEMBER_HEIGHT = new CheckKey("memberHeight", "Height within the hull");
    public static final CheckKey PLACE_IN_SECTION = new CheckKey("placeInSection", "Place in the section");

    /** The series of {@link #STRESS}. */
    public enum Bending {
        HOGGING,
        SAGGING
    }

    private StrengthKeys() {}
}
