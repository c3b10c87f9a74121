package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.MooringStarters;
import org.towpath.sirius.MooringServices;
import org.towpath.sirius.properties.ElementProviders;

class PropertiesTest {
    private final Harbour harbour = Harbour.at(Point.ORIGIN);
    private final Pontoon pontoon = harbour.pontoon();
    private final ElementProviders providers = new ElementProviders();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());

    @BeforeEach
    void open() {
        Resource resource = new ResourceImpl();
        resource.getContents().add(Elements.project(pontoon));
        domain.getResourceSet().getResources().add(resource);
    }

    @Test
    void aRowHasItsUnitHelpAndRangeAndTheIdIsNotListed() {
        Field length = Field.named(pontoon.eClass(), "length").orElseThrow();
        IItemPropertyDescriptor row = row(pontoon, "length");
        assertEquals("Length (m)", row.getDisplayName(pontoon));
        assertEquals("20", row.getPropertyValue(pontoon));
        assertTrue(row.getDescription(pontoon).contains(length.help()));
        assertTrue(row.getDescription(pontoon).contains(length.range().describe("m")));
        assertNull(row(pontoon, "id"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "0", "NaN", "1e400", "twelve", ""})
    void aBadValueIsObjectedToAndChangesNothing(String typed) {
        IItemPropertyDescriptor.ValueHandler editor =
                ((IItemPropertyDescriptor.ValueHandlerProvider) row(pontoon, "length")).getValueHandler(pontoon);
        assertNull(editor.isValid("5"));
        assertNotNull(editor.isValid(typed));
        row(pontoon, "length").setPropertyValue(pontoon, typed);
        assertEquals(20, pontoon.getLength());
    }

    @Test
    void aTypedValueIsOneUndoStep() {
        row(pontoon, "length").setPropertyValue(pontoon, "12.5 m");
        assertEquals(12.5, pontoon.getLength());
        domain.getCommandStack().undo();
        assertEquals(20, pontoon.getLength());
    }

    @Test
    void aTypedPlaceTakesTheSoundedDepthAndATypedDepthStays() {
        harbour.survey();
        Anchor anchor = harbour.anchor();
        row(anchor, "depth").setPropertyValue(anchor, "3");
        assertEquals(3, anchor.getDepth());
        row(anchor, "y").setPropertyValue(anchor, "30");
        assertEquals(13, anchor.getDepth());
        domain.getCommandStack().undo();
        assertEquals(List.of(11.0, 3.0), List.of(anchor.getY(), anchor.getDepth()));
    }

    @Test
    void aBuiltInTypeIsCopiedIntoTheProjectWhenItIsChosen() {
        Berth berth = MooringStarters.boat(pontoon);
        IItemPropertyDescriptor row = row(berth, "boatClass");
        List<?> choices = List.copyOf(row.getChoiceOfValues(berth));
        assertTrue(choices.contains(row.getPropertyValue(berth)));
        Object other = choices.get(choices.size() - 1);
        row.setPropertyValue(berth, other);
        assertNotEquals(Berths.USUAL_CLASS, berth.getBoatClass().getName());
        assertEquals(
                row.getLabelProvider(berth).getText(other), berth.getBoatClass().getName());
        assertSame(Elements.root(berth), Elements.root(berth.getBoatClass()));
    }

    @Test
    void aLineListsItsAnchorAndAPontoonItsPier() {
        MooringServices plan = new MooringServices();
        assertEquals(List.of(harbour.line(), harbour.anchor()), plan.withInputs(harbour.line()));
        assertEquals(List.of(pontoon, pontoon.eContainer()), plan.withInputs(pontoon));
    }

    private IItemPropertyDescriptor row(Element element, String name) {
        return ((IItemPropertySource) providers.adapt(element, IItemPropertySource.class))
                .getPropertyDescriptor(element, name);
    }
}
