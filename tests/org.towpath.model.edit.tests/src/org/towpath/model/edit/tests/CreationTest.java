package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Icons;
import org.towpath.model.fleet.FleetPackage;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.mooring.Pontoon;

class CreationTest {
    /** Types whose first attempt is refused, for want of something else, are tried again on the next round. */
    @Test
    void everyTypeThatIsOfferedCanBeMadeValid() {
        UndoHarness harness = new UndoHarness();
        Set<List<EClass>> made = new HashSet<>();
        Map<List<EClass>, String> refused = new HashMap<>();
        int before;
        do {
            before = made.size();
            for (Element parent : Elements.all(harness.project(), Element.class)) {
                for (EClass type : Creation.types(parent)) {
                    List<EClass> pair = List.of(parent.eClass(), type);
                    if (!made.contains(pair)) {
                        try {
                            Element element = harness.make(() -> Creation.create(parent, type));
                            assertSame(type, element.eClass());
                            assertSame(parent, element.eContainer(), type.getName());
                            made.add(pair);
                        } catch (BadInputException refusal) {
                            refused.put(pair, refusal.getMessage());
                        }
                    }
                }
            }
        } while (made.size() > before);
        refused.keySet().removeAll(made);
        assertEquals(List.of(), List.copyOf(refused.values()));
        assertTrue(made.contains(List.of(MooringPackage.Literals.BERTH_ROW, MooringPackage.Literals.BERTH)));
    }

    @Test
    void aTypeThatDoesNotFitIsRefused() {
        UndoHarness harness = new UndoHarness();
        assertEquals(
                "No pontoon can be added to Test",
                harness.refusal(() -> Creation.create(harness.project(), Pontoon.class)));
    }

    @Test
    void anIconFallsBackOnTheNearestSupertype() {
        assertEquals("icons/Pontoon.svg", Icons.path(MooringPackage.Literals.PONTOON));
        assertEquals("icons/CatalogueEntry.svg", Icons.path(FleetPackage.Literals.LINE_TYPE));
        Metamodel.types().forEach(type -> assertNotNull(Icons.of(type), type.getName()));
    }

    @ParameterizedTest
    @CsvSource({"Pier A,Pier B", "A-S1,A-S2", "Lock,Lock 2", "Row 1,Row 2", "HP71700,HP71700 2"})
    void aUsedNameGivesTheNextOfItsSeries(String used, String next) {
        assertEquals(next, new FreshNames(Elements.newProject(used)).like(used));
    }
}
