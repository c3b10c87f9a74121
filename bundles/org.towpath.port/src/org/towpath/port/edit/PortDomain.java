package org.towpath.port.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Domain;
import org.towpath.model.edit.Template;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Port;
import org.towpath.model.port.PortPackage;

/** What the editors need to know of ports. */
public final class PortDomain implements Domain {
    private final Map<EClass, Creation.Starter> starters = PortStarters.all();

    @Override
    public Optional<String> catalogue() {
        return Optional.of("/catalogue/port.towpath");
    }

    @Override
    public Optional<Creation.Starter> starter(Element parent, EClass type) {
        if (parent instanceof Port port && type == MooringPackage.Literals.MOORING_LAYOUT) {
            return Optional.of(owner -> Ports.addMooring(port));
        }
        return Optional.ofNullable(starters.get(type));
    }

    @Override
    public List<Template> templates() {
        return List.of(Template.of(PortPackage.Literals.PORT));
    }

    @Override
    public Optional<List<Point>> outline(Element element) {
        return element instanceof Basin basin ? Optional.of(PortGeometry.outline(basin)) : Optional.empty();
    }
}
