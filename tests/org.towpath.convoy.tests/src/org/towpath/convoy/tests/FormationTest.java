package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.convoy.edit.BargeLoads;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Validation;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Deletion;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.RowAlignment;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;

class FormationTest {
    private final Project project = Elements.newProject("Fleet");
    private final Convoy convoy = Formations.add(project);

    @ParameterizedTest
    @ValueSource(strings = {"P", "P+1", "P+3+3+2", "P+2+(2+2)", "P+(2+2)+2", "P+(1+1)+(3+3)"})
    void theDrawingWritesWhatWasTyped(String notation) {
        use("JRB71300");
        Formations.build(
                convoy, Notation.parse(notation.toLowerCase(Locale.ROOT).replace("+", " + ")));
        assertEquals(notation, Notation.of(convoy).toString());
        assertEquals(List.of(), Validation.problems(project));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3+2", "P+", "P+0", "P++2", "P+1 1", "P+(2+3)", "P+(2+2", "P+99999999999", "P+(2+2)"})
    void aFormationThatCannotBeBuiltChangesNothing(String notation) {
        assertThrows(BadInputException.class, () -> Formations.build(convoy, Notation.parse(notation)));
        assertEquals("P+2+2", Notation.of(convoy).toString());
    }

    @Test
    void particularsComeFromTheHulls() {
        use("BBP77400");
        Formations.build(convoy, Notation.parse("P+3+3"));
        VesselParticulars vessel = VesselParticulars.of(convoy);
        assertEquals(31.27 + 2 * 61.9, vessel.length(), 1e-9);
        assertEquals(22.8, vessel.beam(), 1e-9);
        assertEquals(22.8 * 2.2, vessel.midshipArea(), 1e-9);
        assertEquals(6 * 893.06 + 338.75, vessel.displacement(), 1e-9);
        assertEquals(6 * 442.5, vessel.cargoAt(1.5), 0.3);
        assertEquals(1.8, vessel.loadedTo(0).draught(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1110,1110", "1110 t,1110", "50%,630.683", "1.5 m,738.5", "2.3 m,1261.366"})
    void aLoadIsTypedInAnyUnit(String typed, double tonnes) {
        use("JRB71300");
        BargeLoads.set(Formations.barges(convoy).get(0), typed);
        assertEquals(tonnes, ConvoyGeometry.rows(convoy).get(0).get(0).cargo(), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "full", "-5", "0.1 m", "3 kg"})
    void anImpossibleLoadIsRefused(String typed) {
        assertThrows(
                BadInputException.class,
                () -> BargeLoads.set(Formations.barges(convoy).get(0), typed));
    }

    @Test
    void bargesSnapIntoRowsAndStayJoined() {
        Barge front = Formations.addAt(convoy, Formations.usualBarge(convoy), new Point(170, 8));
        assertEquals(RowAlignment.PORT, convoy.getRows().get(2).getAlignment());
        Formations.move(List.of(Formations.barges(convoy).get(3)), new Point(30, -20));
        assertEquals("P+3+1+1", Notation.of(convoy).toString());
        assertEquals(List.of(), ConvoyGeometry.loose(ConvoyGeometry.units(convoy)));
        Deletion.delete(List.of(front));
        assertEquals(2, convoy.getRows().size());
    }

    private void use(String type) {
        Formations.barges(convoy)
                .forEach(barge -> Formations.replace(barge, Catalogues.preferred(project, BargeType.class, type)));
    }
}
