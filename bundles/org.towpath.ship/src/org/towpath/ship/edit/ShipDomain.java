package org.towpath.ship.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Domain;
import org.towpath.model.edit.Template;
import org.towpath.model.ship.ShipPackage;

/** What the editors need to know of ships. */
public final class ShipDomain implements Domain {
    private final Map<EClass, Creation.Starter> starters = ShipStarters.all();

    @Override
    public Optional<String> catalogue() {
        return Optional.of("/catalogue/ship.towpath");
    }

    @Override
    public Optional<Creation.Starter> starter(Element parent, EClass type) {
        return Optional.ofNullable(starters.get(type));
    }

    @Override
    public List<Template> templates() {
        return List.of(Template.of(ShipPackage.Literals.SHIP));
    }
}
