package org.towpath.convoy.formulas;

import java.util.List;

/**
 * What the water meets of a whole unit, in m and m².
 *
 * @param draught of the deepest hull
 * @param wetted the bottoms, and the sides that face open water
 * @param section the largest immersed cross-section
 * @param joints the section at each joint between rows, times the share of a full gap that it leaves
 * @param seams the sides that barges abreast turn to each other, counted once
 * @param blunt the square ends that meet the stream
 * @param bargeDraught the mean of the barges; 0 if there are none
 */
public record Body(
        Drive drive,
        double length,
        double draught,
        double wetted,
        double section,
        double joints,
        double seams,
        double blunt,
        int barges,
        int abreast,
        double bargeDraught) {

    /** @param rows from the pusher forward, none of them empty */
    public static Body of(Drive drive, List<List<ImmersedHull>> rows) {
        ImmersedHull lead = drive.hull();
        double length = lead.length();
        double draught = lead.draught();
        double wetted = lead.length() * lead.beam() + 2 * lead.side();
        double section = 0;
        double joints = 0;
        double seams = 0;
        double blunt = 0;
        double draughts = 0;
        int barges = 0;
        int abreast = 0;
        Row ahead = null;
        for (int i = rows.size() - 1; i >= 0; i--) {
            Row row = new Row(rows.get(i));
            length += row.length;
            draught = Math.max(draught, row.deepest);
            wetted += row.wetted;
            seams += row.seams;
            blunt += Math.max(0, row.beam - (ahead == null ? 0 : ahead.beam)) / row.beam * row.square;
            if (ahead != null) {
                // A waist does not close a gap: the wider row behind it leaves one to the wider row ahead.
                joints += Math.min(row.section, section) * (row.gapFore / row.section + ahead.gapAft / ahead.section);
            }
            section = Math.max(section, row.section);
            draughts += row.draughts;
            barges += rows.get(i).size();
            abreast = Math.max(abreast, rows.get(i).size());
            ahead = row;
        }
        section = Math.max(section, lead.section());
        return new Body(
                drive,
                length,
                draught,
                wetted,
                section,
                joints,
                seams,
                blunt,
                barges,
                abreast,
                barges == 0 ? 0 : draughts / barges);
    }

    /** The sums over one row. */
    private static final class Row {
        private double length;
        private double beam;
        private double deepest;
        private double draughts;
        private double wetted;
        private double seams;
        private double section;
        private double gapAft;
        private double gapFore;
        private double square;

        Row(List<ImmersedHull> hulls) {
            double neighbour = 0;
            for (ImmersedHull hull : hulls) {
                length = Math.max(length, hull.length());
                deepest = Math.max(deepest, hull.draught());
                draughts += hull.draught();
                beam += hull.beam();
                wetted += hull.length() * hull.beam() + Math.abs(hull.side() - neighbour);
                seams += Math.min(hull.side(), neighbour);
                section += hull.section();
                gapAft += hull.gapAft() * hull.section();
                gapFore += hull.gapFore() * hull.section();
                square += hull.gapFore() > ImmersedHull.SQUARE ? 0 : hull.section();
                neighbour = hull.side();
            }
            wetted += neighbour;
        }
    }
}
