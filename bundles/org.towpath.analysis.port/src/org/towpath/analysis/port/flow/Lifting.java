package org.towpath.analysis.port.flow;

import java.util.Comparator;
import java.util.List;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.port.formulas.Cranes;
import org.towpath.analysis.shared.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.port.CargoKind;
import org.towpath.model.port.CraneType;
import org.towpath.model.port.Grab;
import org.towpath.model.port.Packing;
import org.towpath.model.port.Terminal;

/** Chooses the grab, and works out what a crane lifts at a time. */
public final class Lifting {
    private Lifting() {}

    static Step netLift(Terminal terminal, ResultBuilder result) {
        CraneType crane = terminal.getCraneType();
        CargoKind cargo = terminal.getCargo();
        if (cargo.getPacking() == Packing.GENERAL) {
            return result.step("Net lift", "q = Q / 2")
                    .with("Q", crane.getGrossCapacity(), "t")
                    .source(Sources.BOOK)
                    .validFor("general cargo")
                    .gives(crane.getGrossCapacity() / 2, "t");
        }
        if (cargo.getBulkDensity() == null) {
            throw new NoSolutionException("The bulk density of " + Names.of(cargo)
                    + " is unknown, so no grab can be chosen. Enter it in the catalogue.");
        }
        Grab grab = choose(terminal);
        result.value("grabVolume", "Grab", grab.getVolume(), "m³");
        result.step(
                        "Full grab, the largest below the crane's " + Numbers.display(crane.getGrossCapacity(), "t"),
                        "Q = γ · V + m")
                .with("γ", cargo.getBulkDensity(), "t/m³")
                .with("V", grab.getVolume(), "m³")
                .with("m", grab.getEmptyMass(), "t")
                .source(Sources.BOOK)
                .gives(full(grab, cargo.getBulkDensity()), "t");
        if (cargo.getGreatestDensity() != null && !carries(crane, grab, cargo.getGreatestDensity())) {
            result.warning(
                    terminal,
                    "At its greatest density of " + Numbers.display(cargo.getGreatestDensity(), "t/m³") + ", "
                            + Names.of(cargo) + " brings the full grab to "
                            + Numbers.display(full(grab, cargo.getGreatestDensity()), "t")
                            + ", which is not below the crane's capacity.");
        }
        return result.step("Net lift", "q = γ · V")
                .with("γ", cargo.getBulkDensity(), "t/m³")
                .with("V", grab.getVolume(), "m³")
                .source(Sources.BOOK)
                .gives(cargo.getBulkDensity() * grab.getVolume(), "t");
    }

    /** Lists the grabs that there were to choose from. Call it once the terminal's flow is known. */
    public static void tabulate(Terminal terminal, ResultBuilder result) {
        if (terminal.getCargo().getPacking() == Packing.GENERAL) {
            return;
        }
        CraneType crane = terminal.getCraneType();
        double density = terminal.getCargo().getBulkDensity();
        TableBuilder table = result.table("grabs", "Grabs")
                .element("name", "Grab")
                .number("volume", "Volume", "m³", 2)
                .number("lift", "Net lift", "t", 2)
                .number("full", "Full grab", "t", 2)
                .yesNo("fits", "Crane carries it");
        terminal.getGrabSeries()
                .getGrabs()
                .forEach(grab -> table.row(
                        grab,
                        grab.getVolume(),
                        density * grab.getVolume(),
                        full(grab, density),
                        carries(crane, grab, density)));
    }

    private static Grab choose(Terminal terminal) {
        if (terminal.getGrabSeries() == null
                || terminal.getGrabSeries().getGrabs().isEmpty()) {
            throw new NoSolutionException(
                    "Bulk cargo needs a grab, and the terminal has none to choose from. Give it a series of grabs.");
        }
        CraneType crane = terminal.getCraneType();
        double density = terminal.getCargo().getBulkDensity();
        List<Grab> grabs = terminal.getGrabSeries().getGrabs();
        return grabs.stream()
                .filter(grab -> carries(crane, grab, density))
                .max(Comparator.comparingDouble(Grab::getVolume))
                .orElseThrow(() -> new NoSolutionException("No grab fits: the lightest weighs "
                        + Numbers.display(
                                grabs.stream()
                                        .mapToDouble(grab -> full(grab, density))
                                        .min()
                                        .orElseThrow(),
                                "t")
                        + " full of " + Names.of(terminal.getCargo())
                        + ", and the crane must lift less than " + Numbers.display(crane.getGrossCapacity(), "t")
                        + ". Choose a stronger crane."));
    }

    private static boolean carries(CraneType crane, Grab grab, double density) {
        return Cranes.carries(crane.getGrossCapacity(), density, grab.getVolume(), grab.getEmptyMass());
    }

    private static double full(Grab grab, double density) {
        return density * grab.getVolume() + grab.getEmptyMass();
    }
}
