package org.towpath.waterway.lock;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockHead;
import org.towpath.model.waterway.MitreGate;

/** The textbook's sizes of a lock's mitre gates, walls and upper head. */
final class Heads {
    private Heads() {}

    static void describe(Lock lock, ResultBuilder result) {
        result.section("Gates and upper head");
        Chamber chamber = Locks.main(lock);
        MitreGate gate = lock.getGate();
        double slope = lock.getHead().getBankSlope();
        Step recess = result.step("Depth of a gate recess", "d_n = B / 10")
                .with("B", chamber.getWidth(), "m")
                .source(Sources.BOOK)
                .gives(LockGeometry.recessDepth(chamber), "m");
        Step leaf = result.step("Length of a gate leaf", "B_v = (B + 2 · d_n) / (2 · cos α)")
                .with("B", chamber.getWidth(), "m")
                .with("d_n", recess)
                .with("α", gate.getMitreAngle(), "°")
                .source(Sources.BOOK)
                .validFor("α from 20 to 22°")
                .gives(LockGeometry.leafLength(chamber, gate), "m");
        Step wall = result.step("Wall height", "H_w = H + H_p + 1")
                .with("H", chamber.getDepth(), "m")
                .with("H_p", lock.getLift(), "m")
                .source(Sources.BOOK)
                .gives(LockGeometry.wallHeight(lock, chamber), "m");
        result.value("recessDepth", recess);
        result.value("leafLength", leaf);
        result.value(
                "recessLength",
                result.step("Length of a gate recess", "L_n = f · B_v")
                        .with("f", gate.getRecessFactor())
                        .with("B_v", leaf)
                        .source(Sources.BOOK)
                        .validFor("f from 1.10 to 1.20")
                        .gives(LockGeometry.recessLength(chamber, gate), "m"));
        result.value("wallHeight", wall);
        result.value(
                "wingWallLength",
                result.step("Length of a wing wall", "l_5 = H_w · m + 1")
                        .with("H_w", wall)
                        .with("m", slope)
                        .source(Sources.BOOK)
                        .gives(wall.outcome() * slope + 1, "m"));
        if (lock.getFilling() instanceof Culverts culverts) {
            culvertHead(lock, culverts, recess, result);
        } else {
            result.value("sillHeight", "Upper sill over the chamber's floor", LockGeometry.sillHeight(lock), "m");
        }
    }

    private static void culvertHead(Lock lock, Culverts culverts, Step recess, ResultBuilder result) {
        LockHead head = lock.getHead();
        double lift = lock.getLift();
        result.value(
                "headLength1",
                result.step("Upper head, l1", "l_1 = 2 · H_p / 3")
                        .with("H_p", lift, "m")
                        .source(Sources.BOOK)
                        .gives(2 * lift / 3, "m"));
        result.value(
                "headLength2",
                result.step("Upper head, l2", "l_2 = max(H_p, 5)")
                        .with("H_p", lift, "m")
                        .source(Sources.BOOK)
                        .gives(Math.max(lift, 5), "m"));
        result.value(
                "headLength3",
                result.step("Upper head, l3", "l_3 = 3 · b_g + d_n")
                        .with("b_g", culverts.getCulvertWidth(), "m")
                        .with("d_n", recess)
                        .source(Sources.BOOK)
                        .gives(3 * culverts.getCulvertWidth() + recess.outcome(), "m"));
        result.value(
                "headLength4",
                result.step("Upper head, l4", "l_4 = f · m + d_p")
                        .with("f", head.getStepFactor(), "m")
                        .with("m", head.getBankSlope())
                        .with("d_p", head.getSlabThickness(), "m")
                        .source(Sources.BOOK)
                        .validFor("f from 0.5 to 1.2 m")
                        .gives(head.getStepFactor() * head.getBankSlope() + head.getSlabThickness(), "m"));
        result.note(
                head,
                "The lengths l1 to l4 are listed and not drawn: the textbook's figure that places them is not available.");
    }
}
