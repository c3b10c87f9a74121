package com.example.settingout;

import java.util.List;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Label;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.SheetProvider;
import org.towpath.drawing.Style;
import org.towpath.model.mooring.MooringLayout;

/** A layout's anchors alone, with their coordinates. */
public final class SettingOutSheet implements SheetProvider {
    @Override
    public List<Sheet<?>> sheets() {
        return List.of(
                new Sheet<>("com.example.settingOut", "Setting-out", MooringLayout.class, SettingOutSheet::draw));
    }

    private static Drawing draw(MooringLayout layout, Results results, Settings settings) {
        Drawing drawing = new Drawing();
        for (SettingOutPoint point : SettingOutPoint.under(layout)) {
            drawing.item(point.element())
                    .symbol(Style.area(Colour.INK), point.at(), Outlines.diamond(4))
                    .label(Label.at(
                            point.at(),
                            point.name() + "\n" + SettingOutPoint.coordinates(point.at()),
                            Label.Placing.BESIDE));
        }
        return drawing;
    }
}
