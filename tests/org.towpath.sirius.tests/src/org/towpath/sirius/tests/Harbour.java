package org.towpath.sirius.tests;

import org.towpath.model.Elements;
import org.towpath.model.core.CoreFactory;
import org.towpath.model.core.Survey;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.testing.Analyses;

/** A small layout with round numbers, unlike any example: one pontoon of 20 by 2 m, with a line from its east end. */
record Harbour(MooringLayout layout, Pontoon pontoon, MooringLine line) {
    static Harbour at(Point centre) {
        Analyses.installed();
        MooringLayout layout = Layouts.add(Elements.newProject("Job"));
        Pontoon pontoon = Pontoons.add(layout, centre, 0);
        pontoon.setLength(20);
        pontoon.setWidth(2);
        return new Harbour(layout, pontoon, Lines.add(pontoon, centre.plus(10, 1), centre.plus(20, 11)));
    }

    Anchor anchor() {
        return line.getAnchor();
    }

    /** Adds soundings of a plane that is 10 m deep at y = 0, and 0.1 m deeper for each metre to the north. */
    void survey() {
        Survey survey = CoreFactory.eINSTANCE.createSurvey();
        survey.setSoundings("-50 -50 5;50 -50 5;50 50 15;-50 50 15");
        survey.setWidestGap(200.0);
        layout.getSurveys().add(survey);
    }

    Stage shown() {
        Stage stage = new Stage(layout);
        stage.show("Anchor", anchor());
        stage.show("Fairlead", line);
        stage.show("Line", line);
        stage.show("Pontoon", pontoon);
        stage.show("Caption", layout);
        stage.commit(false);
        return stage;
    }
}
