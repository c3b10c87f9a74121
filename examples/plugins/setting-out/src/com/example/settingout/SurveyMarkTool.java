package com.example.settingout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.ToolkitProvider;
import org.towpath.drawing.Diagram;
import org.towpath.model.core.CorePackage;
import org.towpath.model.edit.Markups;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.sheets.MooringPlan;
import org.towpath.ui.session.Session;

/** Adds one tool to the palette of Towpath's own mooring plan. */
public final class SurveyMarkTool implements ToolkitProvider {
    @Override
    public Optional<Toolkit> toolkit(Diagram<?> diagram, Session session) {
        return diagram.subjectOn(MooringPlan.SHEET).map(layout -> new Toolkit() {
            @Override
            public Map<String, List<Maker>> palette() {
                return Map.of("Setting out", List.of(mark(layout)));
            }
        });
    }

    private static Maker mark(MooringLayout layout) {
        return new Maker(
                "Survey mark",
                CorePackage.Literals.NOTE,
                Maker.Kind.CLICK,
                "Click to note the coordinates of a place.",
                gesture -> List.of(Markups.addNote(layout, gesture.end(), SettingOutPoint.coordinates(gesture.end()))));
    }
}
