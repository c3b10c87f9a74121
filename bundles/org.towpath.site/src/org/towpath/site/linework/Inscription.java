package org.towpath.site.linework;

import org.towpath.model.geometry.Point;

/** A line of text on a site plan, drawn to scale. It starts at the left end of its baseline, unless {@code anchor} names a share of its width and height. */
public record Inscription(String layer, String text, Point at, double height, double angle, Point anchor) {}
