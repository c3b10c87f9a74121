package org.towpath.drawing;

import org.towpath.model.geometry.Bounds;

/** What lies under a drawing's items and is too large to be made of them, such as a site plan. It paints only what a view shows. */
public interface Ground {
    void paint(View view, Surface surface);
    /** What it covers, in metres. */
    Bounds extent();
    /** What of it belongs in an export to CAD. */
    default void addTo(Drawing export) {}
}
