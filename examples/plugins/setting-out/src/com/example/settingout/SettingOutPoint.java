package com.example.settingout;

import java.util.List;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;

/** A place that a surveyor must find. */
record SettingOutPoint(Element element, String name, Point at) {
    static List<SettingOutPoint> under(Element root) {
        return Elements.all(root, Anchor.class).stream()
                .map(anchor -> new SettingOutPoint(anchor, Names.of(anchor), Point.of(anchor)))
                .toList();
    }

    static String coordinates(Point at) {
        return Numbers.fixed(at.x(), 2) + " " + Numbers.fixed(at.y(), 2);
    }
}
