package org.towpath.waterway.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.sheets.Hulls;
import org.towpath.drawing.Caption;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Sheet;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.waterway.keys.LockKeys;

/** A lock in plan and in longitudinal section, at one moment of its filling. */
public final class LockSheet {
    public static final Sheet<Lock> SHEET = new Sheet<>("lock", "Plan and section", Lock.class, LockSheet::draw);
    /** The setting for the moment shown, from 0 at the start of filling to 1 at its end. */
    public static final String TIME = "fillingTime";

    public static final double USUAL_TIME = 0.4;

    private final Lock lock;
    private final LockLayout layout;
    private final Results results;
    private final Drawing drawing;

    private LockSheet(Lock lock, Results results, Drawing drawing) {
        this.lock = lock;
        this.layout = new LockLayout(lock);
        this.results = results;
        this.drawing = drawing;
    }

    private static Drawing draw(Lock lock, Results results, Settings settings) {
        Drawing drawing = new Drawing();
        if (lock.getChambers().isEmpty()
                || lock.getGate() == null
                || lock.getHead() == null
                || lock.getFilling() == null) {
            drawing.setHint(
                    "A lock needs a chamber, heads, gates and a filling system. Add what is missing in the project tree.");
        } else {
            new LockSheet(lock, results, drawing).draw(settings.get(TIME, USUAL_TIME));
        }
        return drawing;
    }

    private void draw(double share) {
        Optional<Double> time = results.find(lock, LockKeys.FILLING_TIME).map(total -> share * total.number());
        double depth = time.flatMap(seconds -> at(LockKeys.LEVEL, seconds))
                .orElse(layout.main().getDepth());
        Item pools = drawing.item(lock);
        Map<Chamber, Item> chambers = new LinkedHashMap<>();
        lock.getChambers().forEach(chamber -> chambers.put(chamber, drawing.item(chamber)));
        Item heads = drawing.item(lock.getHead());
        Item filling = drawing.item(lock.getFilling());
        Item gates = drawing.item(lock.getGate());
        LockPlan plan = new LockPlan(layout, results, drawing);
        plan.draw(pools, chambers, heads, filling, gates);
        Item main = chambers.get(layout.main());
        LockSection section = new LockSection(layout, depth);
        section.draw(pools, main, heads, filling, gates, drawing.scenery("Dimensions"));
        Hulls.of(lock.getDesignVessel()).ifPresent(vessel -> {
            Frame frame = new Frame(new Point(layout.main().getLength() / 2, 0), 180);
            plan.vessel(main, vessel, frame);
            section.vessel(main, vessel, frame);
        });
        flags(pools, chambers, filling);
        caption(time);
    }

    private void caption(Optional<Double> time) {
        String moment = time.map(seconds -> "After " + Numbers.fixed(seconds, 0) + " s: "
                        + Numbers.fixed(at(LockKeys.DISCHARGE, seconds).orElse(0.0), 1) + " m³/s")
                .orElse("");
        new Caption(Names.of(lock))
                .line(Hulls.caption(lock.getDesignVessel()))
                .line(
                        figure(LockKeys.FILLING_TIME, "fills in"),
                        figure(LockKeys.PEAK_DISCHARGE, "peak"),
                        figure(LockKeys.FORCE_SHARE, "force over weight"))
                .line(figure(LockKeys.GREATEST_ROPE_TENSION, "greatest rope tension of any vessel"))
                .line(moment)
                .addTo(drawing);
    }

    private String figure(ResultKey<Value> key, String words) {
        return Caption.figure(results, lock, key, words);
    }

    /** Each fault gets a line of its own below the section, where it hides nothing. */
    private void flags(Item pools, Map<Chamber, Item> chambers, Item filling) {
        Map<Element, Item> items = new LinkedHashMap<>(chambers);
        // What goes wrong in a chamber that is too small needs no telling.
        if (!Grade.fails(results, layout.main())) {
            items.put(lock, pools);
        }
        items.put(lock.getFilling(), filling);
        if (lock.getTraffic() != null && Grade.fails(results, lock.getTraffic())) {
            items.put(lock.getTraffic(), drawing.item(lock.getTraffic()));
        }
        items.keySet().removeIf(element -> !Grade.fails(results, element));
        Point at = new Point(
                layout.left() + layout.gap(), layout.y(-lock.getHead().getSlabThickness()) - 4.2 * layout.gap());
        for (Map.Entry<Element, Item> entry : items.entrySet()) {
            Grade.flag(entry.getValue(), at, results.worstCheck(entry.getKey()), results);
            at = at.plus(0, -2.2 * layout.gap());
        }
    }

    /** The filling curve of one of the results' charts, read at a time. */
    private Optional<Double> at(ResultKey<Chart> chart, double seconds) {
        return results.find(lock, chart).map(found -> {
            List<Point> points = found.series(LockKeys.Curve.FILLING).get(0).points();
            int next = (int) Math.max(
                    1,
                    Math.min(
                            points.size() - 1,
                            points.stream().filter(point -> point.x() < seconds).count()));
            Point before = points.get(next - 1);
            Point after = points.get(next);
            return after.x() > before.x()
                    ? new Segment(before, after)
                            .at((seconds - before.x()) / (after.x() - before.x()))
                            .y()
                    : after.y();
        });
    }
}
