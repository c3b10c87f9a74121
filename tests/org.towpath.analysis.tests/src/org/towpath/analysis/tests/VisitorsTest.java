package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Snapshot;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.Waterway;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class VisitorsTest {
    @Test
    void aLocksLiveVerdictFollowsTheVesselOfTheWaterwayThatItStandsOn() {
        Project project = Examples.load("river-project");
        Lock lock = Elements.all(project, Lock.class).get(0);
        Vessel visitor = Elements.create(Vessel.class, "Visitor");
        project.getDesigns().add(visitor);
        Elements.all(project, Waterway.class).get(0).setDesignVessel(visitor);
        LiveResults live = new LiveResults(List.of(Analyses.installed().byId("lock.size")));
        assertEquals(Verdict.PASSED, verdict(live, lock));

        visitor.setBeam(lock.getChambers().get(0).getWidth() + 1);

        assertEquals(Verdict.FAILED, verdict(live, lock));
    }

    private static Verdict verdict(LiveResults live, Lock lock) {
        return live.update(Snapshot.of(Elements.project(lock)), task -> false, Progress.NONE)
                .current()
                .of(lock)
                .get(0)
                .verdict();
    }
}
