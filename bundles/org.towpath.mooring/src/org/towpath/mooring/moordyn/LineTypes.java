package org.towpath.mooring.moordyn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Project;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.LineType;
import org.towpath.model.fleet.Rope;

/** Puts a file's line types into the catalogue, and cuts its lines into pieces of one weight. */
final class LineTypes {
    /** A line is cut at the waterline only if that changes its weight by more than this share. */
    private static final double MATERIAL = 0.02;

    /** Pieces shorter than this share of their line are left with their neighbour. */
    private static final double SLIVER = 1e-4;

    /** @param sinker at its upper end, in N */
    record Piece(DataRow row, LineType type, double length, double sinker, boolean inAir) {}

    private final Map<String, LineType> types = new HashMap<>();
    private final Map<LineType, LineType> inAir = new HashMap<>();
    private final Project project;
    private final FreshNames names;

    LineTypes(Sections sections, Options options, Project project, FreshNames names) {
        this.project = project;
        this.names = names;
        sections.byId(Sections.Kind.TYPES, "line type").forEach((name, row) -> types.put(name, type(row, options)));
    }

    /** From the anchor upwards. */
    List<Piece> pieces(Network.Run run, double depth) {
        Waterline water = Waterline.of(
                run.anchor().at().distanceTo(run.fairlead().at()),
                run.anchor().z(),
                run.fairlead().z(),
                run.length(),
                run.anchor().z() <= -depth + 1e-6);
        return pieces(run, isMaterial(run, water) ? water : new Waterline(0, run.length()));
    }

    private boolean isMaterial(Network.Run run, Waterline water) {
        double buoyancyLost = 0;
        double weight = 0;
        double start = 0;
        for (Network.Link link : run.links()) {
            LineType type = typeOf(link.row());
            double end = start + link.length();
            double wet = Math.max(0, Math.min(end, water.wetTo()) - Math.max(start, water.wetFrom()));
            buoyancyLost += (link.length() - wet) * (type.getDryWeight() - type.getWetWeight());
            weight = Math.max(weight, Math.abs(type.getWetWeight()));
            start = end;
        }
        // What lies on the seabed weighs on nothing, so the measure is the weight over the line's height.
        double hanging = Math.abs(run.fairlead().z() - run.anchor().z());
        return buoyancyLost > MATERIAL * weight * hanging + 1e-9;
    }

    private List<Piece> pieces(Network.Run run, Waterline water) {
        List<Piece> pieces = new ArrayList<>();
        double margin = SLIVER * run.length();
        double start = 0;
        for (Network.Link link : run.links()) {
            double low = start;
            double high = start + link.length();
            double[] cuts = DoubleStream.of(water.wetFrom(), water.wetTo(), high)
                    .filter(cut -> cut == high
                            || water.wetTo() - water.wetFrom() > margin && cut > low + margin && cut < high - margin)
                    .distinct()
                    .toArray();
            for (double cut : cuts) {
                boolean dry = !water.isWet((start + cut) / 2);
                LineType type = typeOf(link.row());
                double sinker = dry ? link.upper().dryWeight() : link.upper().weight();
                pieces.add(new Piece(link.row(), dry ? inAir(type) : type, cut - start, cut == high ? sinker : 0, dry));
                start = cut;
            }
        }
        return pieces;
    }

    private LineType inAir(LineType wet) {
        return inAir.computeIfAbsent(wet, key -> {
            LineType dry = EcoreUtil.copy(wet);
            dry.setId(Elements.newId());
            dry.setName(names.counted(wet.getName() + " in air"));
            dry.setDescription("For the parts above the water, which have no buoyancy.");
            dry.setWetWeight(wet.getDryWeight());
            project.getCatalogue().getEntries().add(dry);
            return dry;
        });
    }

    private LineType type(DataRow row, Options options) {
        double diameter = row.number(1, "diameter");
        double mass = row.number(2, "mass");
        double displaced = options.density() * Math.PI * diameter * diameter / 4;
        String name = names.counted(row.fields().get(0));
        LineType type = name.toLowerCase(Locale.ROOT).contains("chain") || mass > 6 * displaced
                ? Elements.create(Chain.class, name)
                : Elements.create(Rope.class, name);
        // A studless chain displaces as much as a rod 1.8 times its nominal size.
        type.setDiameter(Math.max(0.1, Numbers.round(1000 * diameter / (type instanceof Chain ? 1.8 : 1), 1)));
        type.setDryWeight(DataRow.tidy(mass * options.gravity()));
        type.setWetWeight(DataRow.tidy((mass - displaced) * options.gravity()));
        type.setAxialStiffness(DataRow.tidy(row.positive(3, "EA") / 1000));
        type.setSource(row.file().replaceFirst(".*[/\\\\]", ""));
        project.getCatalogue().getEntries().add(type);
        row.requireValid(type);
        return type;
    }

    private LineType typeOf(DataRow line) {
        LineType type = types.get(line.key(1, "line type"));
        if (type == null) {
            throw line.fault("there is no line type " + line.fields().get(1));
        }
        return type;
    }
}
