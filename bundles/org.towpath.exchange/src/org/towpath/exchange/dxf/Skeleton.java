package org.towpath.exchange.dxf;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Style;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Point;

/** The sections and tables that CAD programs require around the entities of a 2007 file, the first version in UTF-8. */
final class Skeleton {
    /** The handles of the two block records, which the entities name before the tables are written. */
    static final int MODEL_SPACE = 1;

    static final int PAPER_SPACE = 2;
    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");
    private final Tags out;

    private Skeleton(int firstHandle) {
        out = new Tags(firstHandle);
    }
    /** @param view gives the extent, and the size of a dash */
    static String around(Tags entities, Map<String, Colour> layers, View view, boolean inMetres) {
        Skeleton file = new Skeleton(entities.nextHandle());
        file.out.add(0, "SECTION", 2, "CLASSES", 0, "ENDSEC", 0, "SECTION", 2, "TABLES");
        file.tables(layers, view);
        file.blocks();
        Tags objects = new Tags(file.out.nextHandle()).add(0, "ENDSEC", 0, "SECTION", 2, "OBJECTS");
        String root = objects.object("DICTIONARY", "0");
        objects.add(100, "AcDbDictionary", 281, 1, 3, "ACAD_GROUP", 350, Tags.hex(objects.nextHandle()))
                .object("DICTIONARY", root);
        objects.add(100, "AcDbDictionary", 281, 1, 0, "ENDSEC", 0, "EOF");
        Tags header = new Tags(0)
                .add(
                        0,
                        "SECTION",
                        2,
                        "HEADER",
                        9,
                        "$ACADVER",
                        1,
                        "AC1021",
                        9,
                        "$DWGCODEPAGE",
                        3,
                        "ANSI_1252",
                        9,
                        "$HANDSEED",
                        5,
                        Tags.hex(objects.nextHandle()))
                .add(9, "$INSUNITS", 70, inMetres ? 6 : 0, 9, "$MEASUREMENT", 70, 1, 9, "$EXTMIN")
                .point(10, view.visible().corners().get(0))
                .add(9, "$EXTMAX")
                .point(10, view.visible().corners().get(2))
                // A3 paper in the drawing's unit, or LibreCAD prints on a sheet 297 m long.
                .add(9, "$PLIMMIN", 10, 0.0, 20, 0.0, 9, "$PLIMMAX", 10, 0.42, 20, 0.297, 0, "ENDSEC");
        return header.toString() + file.out + entities + objects;
    }

    private void tables(Map<String, Colour> layers, View view) {
        table(
                "VPORT",
                "Viewport",
                List.of("*Active"),
                name -> out.add(
                        10,
                        0.0,
                        20,
                        0.0,
                        11,
                        1.0,
                        21,
                        1.0,
                        12,
                        view.centre().x(),
                        22,
                        view.centre().y(),
                        16,
                        0.0,
                        26,
                        0.0,
                        36,
                        1.0,
                        40,
                        view.visible().height(),
                        41,
                        view.width() / view.height()));
        table(
                "LTYPE",
                "Linetype",
                Stream.concat(
                                Stream.of("ByBlock", "ByLayer", "Continuous"),
                                Stream.of(Style.Dash.values())
                                        .filter(dash -> dash != Style.Dash.SOLID)
                                        .map(Enum::name))
                        .toList(),
                name -> lineType(name, view));
        table(
                "LAYER",
                "Layer",
                List.copyOf(layers.keySet()),
                name -> colour(out, layers.get(name)).add(6, "Continuous", 370, -3, 390, "0"));
        table(
                "STYLE",
                "TextStyle",
                List.of("Standard"),
                name -> out.add(40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 1.0, 3, "arial.ttf", 4, ""));
        table("VIEW", "View", List.of(), name -> {});
        table("UCS", "UCS", List.of(), name -> {});
        table("APPID", "RegApp", List.of("ACAD"), name -> {});
        table("DIMSTYLE", "DimStyle", List.of("Standard"), name -> {});
        String owner = open("BLOCK_RECORD", SPACES.size());
        for (int i = 0; i < SPACES.size(); i++) {
            out.add(
                    0,
                    "BLOCK_RECORD",
                    5,
                    MODEL_SPACE + i,
                    330,
                    owner,
                    100,
                    "AcDbSymbolTableRecord",
                    100,
                    "AcDbBlockTableRecord",
                    2,
                    SPACES.get(i));
        }
        out.add(0, "ENDTAB", 0, "ENDSEC");
    }
    /** Inks and greys get only an index, so that they show on a black screen as on paper. */
    static Tags colour(Tags tags, Colour colour) {
        int index = indexOf(colour);
        return index < 7 ? tags.add(62, index, 420, colour.rgb()) : tags.add(62, index);
    }

    /** The nearest of the basic colours; 7 is black on white and white on black. */
    private static int indexOf(Colour colour) {
        int red = colour.rgb() >> 16 & 0xff;
        int green = colour.rgb() >> 8 & 0xff;
        int blue = colour.rgb() & 0xff;
        int most = Math.max(red, Math.max(green, blue));
        int least = Math.min(red, Math.min(green, blue));
        if (most - least < 45) {
            return most < 90 ? 7 : 8;
        }
        int middle = (most + least) / 2;
        return new int[] {7, 1, 3, 2, 5, 6, 4, 7}
                [(red > middle ? 1 : 0) + (green > middle ? 2 : 0) + (blue > middle ? 4 : 0)];
    }

    private void lineType(String name, View view) {
        int[] pattern = Stream.of(Style.Dash.values())
                .filter(dash -> dash.name().equals(name))
                .findFirst()
                .orElse(Style.Dash.SOLID)
                .pattern();
        out.add(3, "", 72, 65, 73, pattern.length, 40, IntStream.of(pattern).sum() / view.scaleX());
        for (int i = 0; i < pattern.length; i++) {
            out.add(49, (i % 2 == 0 ? 1 : -1) * pattern[i] / view.scaleX(), 74, 0);
        }
    }

    private void blocks() {
        out.add(0, "SECTION", 2, "BLOCKS");
        for (int i = 0; i < SPACES.size(); i++) {
            out.object("BLOCK", Tags.hex(MODEL_SPACE + i));
            out.add(100, "AcDbEntity", 8, "0", 100, "AcDbBlockBegin", 2, SPACES.get(i), 70, 0)
                    .point(10, Point.ORIGIN)
                    .add(3, SPACES.get(i), 1, "");
            out.object("ENDBLK", Tags.hex(MODEL_SPACE + i));
            out.add(100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
        }
        out.add(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    private void table(String type, String subclass, List<String> names, Consumer<String> rest) {
        String owner = open(type, names.size());
        for (String name : names) {
            out.object(type, owner);
            out.add(100, "AcDbSymbolTableRecord", 100, "AcDb" + subclass + "TableRecord", 2, name, 70, 0);
            rest.accept(name);
        }
        out.add(0, "ENDTAB");
    }

    private String open(String type, int count) {
        String handle = out.table(type);
        out.add(100, "AcDbSymbolTable", 70, count);
        if ("DIMSTYLE".equals(type)) {
            out.add(100, "AcDbDimStyleTable");
        }
        return handle;
    }
}
