package org.towpath.convoy.vessels;

import java.util.Optional;
import java.util.function.Predicate;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.VesselParticulars;

/** Chooses the vessel that a new design starts with. */
public final class DesignVessels {
    private DesignVessels() {}

    /** The one added last, as the one that the user is working on. */
    public static Optional<DesignVessel> latest(Project project, Predicate<VesselParticulars> suits) {
        return Elements.all(project, DesignVessel.class).stream()
                .filter(vessel -> suits.test(VesselParticulars.of(vessel)))
                .reduce((earlier, later) -> later);
    }
}
