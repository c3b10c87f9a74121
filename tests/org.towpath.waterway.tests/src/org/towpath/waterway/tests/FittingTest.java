package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Verdict;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.Notation;
import org.towpath.model.ship.Ship;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.CanalProfile;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.Waterway;
import org.towpath.testing.Analyses;
import org.towpath.waterway.edit.CanalEdits;
import org.towpath.waterway.edit.LockEdits;

/** A design that is made or fitted for a vessel passes its checks. */
class FittingTest {
    private final Project project = Elements.newProject("Fitting");
    private final Convoy convoy = Creation.create(project, Convoy.class);

    @ParameterizedTest
    @ValueSource(strings = {"P+1", "P+2+2", "P+1+1+1+1+1", "P+3+3+3", "P+4+4"})
    void newDesignsPass(String formation) {
        Formations.build(convoy, Notation.parse(formation));
        assertEquals(List.of(), failures(Creation.create(project, Lock.class)));
        assertEquals(List.of(), failures(Creation.create(project, Canal.class)));
        assertEquals(List.of(), failures(Creation.create(project, Waterway.class)));
    }

    @ParameterizedTest
    @EnumSource(CanalProfile.class)
    void aCanalIsFittedToItsProfile(CanalProfile profile) {
        Canal canal = Creation.create(project, Canal.class);
        canal.setProfile(profile);
        Formations.build(convoy, Notation.parse("P+4+4+4"));
        CanalEdits.fit(canal);
        assertEquals(Verdict.PASSED, Analyses.run("canal.section", canal).verdict());
    }

    @Test
    void aLockIsFittedWithItsFilling() {
        Lock lock = Creation.create(project, Lock.class);
        lock.setLift(12);
        Formations.repeatRow(convoy);
        assertEquals("P+2+2+2", Notation.of(convoy).toString());
        assertNotEquals(List.of(), failures(lock));
        LockEdits.fit(lock);
        assertEquals(List.of(), failures(lock));
    }

    @Test
    void aNewDesignIsForTheLatestVessel() {
        assertSame(
                Creation.create(project, Ship.class),
                Creation.create(project, Waterway.class).getDesignVessel());
    }

    private static List<String> failures(Design design) {
        return Analyses.runQuick(design).all().stream()
                .flatMap(result -> result.findingsWithFailures().stream())
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::message)
                .toList();
    }
}
