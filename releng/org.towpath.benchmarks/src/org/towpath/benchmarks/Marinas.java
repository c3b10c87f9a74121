package org.towpath.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;

/** Makes a marina of any size, from piers of 40 berths. */
final class Marinas {
    private static final int PER_PIER = 40;

    private Marinas() {}

    static Project of(int berths) {
        Project project = Elements.newProject("Marina");
        MooringLayout layout = Layouts.add(project);
        Pontoons.addPier(layout, Point.ORIGIN, new Point(96, 0), 0);
        for (int side : new int[] {-3, 3}) {
            GroundChains.addFor(
                    (BerthRow) Berths.fill(layout, new Point(0, side), new Point(90, side), Berths.usualClass(layout))
                            .get(0)
                            .eContainer());
        }
        Lines.addCrossed(layout.getStructures().get(0));
        List<Element> pier = Stream.<Element>concat(layout.getStructures().stream(), layout.getGroundChains().stream())
                .toList();
        int piers = berths / PER_PIER;
        int columns = (int) Math.ceil(Math.sqrt(piers / 1.5));
        for (int index = 1; index < piers; index++) {
            List<Element> copy = List.copyOf(EcoreUtil.copyAll(pier));
            for (Element part : copy.stream()
                    .flatMap(element -> Elements.all(element, Element.class).stream())
                    .toList()) {
                part.setId(Elements.newId());
                part.setName(Names.hasOwnName(part) ? part.getName() + "." + index : "");
            }
            Positions.shift(copy, new Point(130.0 * (index % columns), 60 * Math.floorDiv(index, columns)));
            layout.getStructures().add((FloatingStructure) copy.get(0));
            copy.stream().skip(1).forEach(chain -> layout.getGroundChains().add((GroundChain) chain));
        }
        return project;
    }
}
