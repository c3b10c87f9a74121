package org.towpath.port.flow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.port.CargoKind;
import org.towpath.model.port.CraneType;
import org.towpath.model.port.Grab;
import org.towpath.model.port.Packing;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.Cranes;
import org.towpath.port.keys.BerthKeys;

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
        Grab grab = choose(terminal, result);
        result.value("grabVolume", "Grab", grab.getVolume(), "m³");
        result.step(
                        "Full grab, the largest below the crane's " + Numbers.display(crane.getGrossCapacity(), "t"),
                        "Q = γ · V + m")
                .with("γ", cargo.getBulkDensity(), "t/m³")
                .with("V", grab.getVolume(), "m³")
                .with("m", grab.getEmptyMass(), "t")
                .source(Sources.BOOK)
                .gives(full(grab, cargo.getBulkDensity()), "t");
        checkDensest(terminal, grab, result);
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

    /** The grab is chosen at the usual density, as in the textbook, but the crane must lift it at the greatest. */
    private static void checkDensest(Terminal terminal, Grab grab, ResultBuilder result) {
        CargoKind cargo = terminal.getCargo();
        Double densest = cargo.getGreatestDensity();
        if (densest == null || densest <= cargo.getBulkDensity()) {
            return;
        }
        Step full = result.step("Full grab at the cargo's greatest density", "Q = γ · V + m")
                .with("γ", densest, "t/m³")
                .with("V", grab.getVolume(), "m³")
                .with("m", grab.getEmptyMass(), "t")
                .source(Sources.OWN)
                .gives(full(grab, densest), "t");
        double capacity = terminal.getCraneType().getGrossCapacity();
        if (full.outcome() > capacity) {
            result.check(BerthKeys.CRANE_LOAD, terminal, full, capacity);
            result.note(
                    terminal,
                    "Take " + Names.of(grab)
                            + " out of the series, so that a smaller one is chosen, or choose a stronger crane.");
        }
    }

    private static Grab choose(Terminal terminal, ResultBuilder result) {
        if (terminal.getGrabSeries() == null
                || terminal.getGrabSeries().getGrabs().isEmpty()) {
            throw new NoSolutionException(
                    "Bulk cargo needs a grab, and the terminal has none to choose from. Give it a series of grabs.");
        }
        CraneType crane = terminal.getCraneType();
        double density = terminal.getCargo().getBulkDensity();
        List<Grab> grabs = terminal.getGrabSeries().getGrabs();
        Optional<Grab> largest = grabs.stream()
                .filter(grab -> carries(crane, grab, density))
                .max(Comparator.comparingDouble(Grab::getVolume));
        if (largest.isPresent()) {
            return largest.get();
        }
        double lightest =
                grabs.stream().mapToDouble(grab -> full(grab, density)).min().orElseThrow();
        result.checkThat(BerthKeys.CRANE_LOAD, terminal, false, "it lifts none of the grabs full");
        throw new NoSolutionException("No grab fits: the lightest weighs " + Numbers.display(lightest, "t")
                + " full of " + Names.of(terminal.getCargo())
                + ", and the crane must lift less than " + Numbers.display(crane.getGrossCapacity(), "t")
                + ". Choose a stronger crane.");
    }

    private static boolean carries(CraneType crane, Grab grab, double density) {
        return Cranes.carries(crane.getGrossCapacity(), density, grab.getVolume(), grab.getEmptyMass());
    }

    private static double full(Grab grab, double density) {
        return density * grab.getVolume() + grab.getEmptyMass();
    }
}
