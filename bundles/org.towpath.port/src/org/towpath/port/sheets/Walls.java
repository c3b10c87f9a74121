package org.towpath.port.sheets;

import java.util.List;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.geometry.Point;
import org.towpath.model.port.WallShape;

/**
 * Sketches the four kinds of quay wall. The berthing line is at x = 0, with the land to the right. Only the levels and
 * the slope are to scale, since the wall is not designed.
 */
record Walls(Item item, double bed, double top, double run, double apron) {
    private static final Style CONCRETE = Style.area(Colour.CONCRETE, Colour.INK);
    private static final Style STEEL = Style.area(Colour.STEEL, Colour.INK);
    private static final Style STONE = Style.area(Colour.of(0xa9a398), Colour.MUTED);
    private static final Style FILTER = Style.area(Colour.of(0xdccfa6));
    private static final Style TIE = Style.line(Colour.INK, 2);
    private static final double DECK = 0.6;

    /** The face of the ground, from the bed up to the terrain. */
    List<Point> face(WallShape shape) {
        return shape == WallShape.SLOPING ? Outlines.of(0, bed, run, top) : Outlines.of(0, bed, 0, middle(), run, top);
    }

    /** How deep the piles are drawn. */
    double foot() {
        return bed - 0.4 * (top - bed);
    }

    void draw(WallShape shape) {
        switch (shape) {
            case ANCHORED -> anchored();
            case PILED_DECK -> piledDeck();
            case SLOPING -> sloping();
            default -> halfSloping();
        }
        item.box(CONCRETE, run, top - DECK, run + apron, top);
        item.box(Style.area(Colour.INK), run + 0.5, top, run + 0.9, top + 0.5);
    }

    private void anchored() {
        double anchor = Math.max(4, 1.2 * (top - bed));
        item.box(FILTER, 0.9, bed, 2, top - DECK)
                .polygon(STONE, Outlines.of(-4, bed, 0, bed, 0, bed - 1, -3, bed - 1))
                .box(STEEL, 0, foot(), 0.9, top - DECK)
                .line(TIE, Outlines.of(0.9, top - 2, anchor, top - 2))
                .box(CONCRETE, anchor, top - 3.5, anchor + 0.6, top - 1);
        name(anchor + 0.6, top - 2.5, "Tie and anchor wall");
        name(0.9, (bed + foot()) / 2, "Sheet and tubular piles");
    }

    private void piledDeck() {
        item.box(STEEL, 0, foot(), 0.3, top - DECK);
        for (int i = 0; i < 4; i++) {
            pile(apron * (0.1 + 0.22 * i));
        }
        name(0.76 * apron + 0.3, middle(), "Franki piles");
        name(0, (bed + foot()) / 2, "Sheet piles");
    }

    private void sloping() {
        revetment(bed);
        item.polygon(STONE, Outlines.of(-2.5, bed, 0, bed, 0, bed - 1.2, -1.5, bed - 1.2))
                .box(CONCRETE, 0, bed - 1, 0.8, bed + 0.2);
        pile(run + 0.6);
        name(0.8, bed - 1, "Toe beam");
    }

    private void halfSloping() {
        double anchor = run + Math.max(3, 0.5 * (top - bed));
        revetment(middle());
        item.box(CONCRETE, 0, foot(), 0.5, middle())
                .line(TIE, Outlines.of(0.5, middle() - 0.5, anchor, middle() - 0.5))
                .box(CONCRETE, 0, middle() - 0.8, 1, middle() + 0.1)
                .box(CONCRETE, anchor, middle() - 1.5, anchor + 1.2, middle() + 0.5);
        name(anchor + 1.2, middle() - 0.5, "Anchor block");
        name(0.5, (bed + foot()) / 2, "Concrete sheet piles");
    }

    private void revetment(double from) {
        item.polygon(FILTER, Outlines.of(0, from, run, top, run + 1.5, top - DECK, 1.5, from - DECK))
                .polygon(CONCRETE, Outlines.of(0, from, run, top, run + 0.4, top - 0.4, 0.4, from - 0.4));
        name(run / 2 + 1, (from + top) / 2 - 0.5, "Blocks on two filter layers");
    }

    private void pile(double x) {
        item.box(CONCRETE, x - 0.26, foot(), x + 0.26, top - DECK)
                .polygon(CONCRETE, Outlines.circle(new Point(x, foot()), 0.5));
    }

    private void name(double x, double y, String text) {
        item.label(Label.at(new Point(x, y), text, Label.Placing.BESIDE)
                .set(Styles.QUIET)
                .ranked(Label.DETAIL));
    }

    private double middle() {
        return (bed + top) / 2;
    }
}
