package org.towpath.exchange.site;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import org.towpath.analysis.Progress;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.exchange.table.Units;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Numbers;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Underlay;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Point;
import org.towpath.site.Attachments;
import org.towpath.site.Underlays;
import org.towpath.site.dxf.SitePlan;

/** Lays a DXF drawing or an image under a plan. The same file again updates its underlay. */
public final class UnderlayImport {
    /** A pixel of an image, from its top left corner, and the place on the site that it shows. */
    public record Mark(Point pixel, Point site) {}

    private UnderlayImport() {}
    /** @param unit such as "mm"; may be empty if the drawing states its own */
    public static Underlay addDrawing(Plan plan, Path file, String unit) {
        SitePlan drawing = Underlays.drawing(file, Progress.NONE);
        double scale = unit.isEmpty()
                ? drawing.unit()
                        .orElseThrow(() -> new BadInputException(
                                file + ": the drawing does not state its unit; give it with --unit m, cm, mm or ft"))
                : Units.conversion(unit, "m").applyAsDouble(1);
        Underlay underlay = underlay(plan, file, String.join(", ", drawing.layersOff()));
        underlay.setScale(scale);
        return underlay;
    }
    /** Scales, turns and moves an image so that two of its pixels fall on their places. */
    public static Underlay addImage(Plan plan, Path file, Mark first, Mark second) {
        Underlays.image(file);
        Point drawn = upwards(second.pixel.minus(first.pixel));
        Point real = second.site.minus(first.site);
        double scale = real.length() / drawn.length();
        if (!Field.named(CorePackage.Literals.UNDERLAY, "scale")
                .orElseThrow()
                .range()
                .contains(scale)) {
            throw new BadInputException("the two points must differ, in the image and on the site");
        }
        double rotation = Math.IEEEremainder(real.angle() - drawn.angle(), 360);
        Point corner = first.site.minus(upwards(first.pixel).times(scale).rotated(rotation));
        Point rounded = new Point(Positions.rounded(corner.x()), Positions.rounded(corner.y()));
        Underlay underlay = underlay(plan, file, "");
        underlay.setScale(new BigDecimal(scale, MathContext.DECIMAL32).doubleValue());
        underlay.setRotation(Numbers.round(rotation, 5));
        underlay.setX(rounded.x());
        underlay.setY(rounded.y());
        return underlay;
    }

    /** What a drawing holds that is left out or altered, in words. */
    public static List<String> notes(SitePlan drawing) {
        return drawing.notes();
    }

    private static Underlay underlay(Plan plan, Path file, String hiddenLayers) {
        String reference = Attachments.reference(Elements.project(plan), file);
        return plan.getUnderlays().stream()
                .filter(other -> reference.equals(other.getFile()))
                .findFirst()
                .orElseGet(() -> {
                    Underlay underlay = Elements.create(Underlay.class, SourceFiles.stem(file));
                    underlay.setFile(reference);
                    underlay.setHiddenLayers(hiddenLayers);
                    plan.getUnderlays().add(underlay);
                    return underlay;
                });
    }

    private static Point upwards(Point pixel) {
        return new Point(pixel.x(), -pixel.y());
    }
}
