package org.towpath.exchange.site;

import org.towpath.model.geometry.Point;

/**
 * One row of a survey's file, in metres.
 *
 * @param depth positive downwards
 */
record Sounding(int row, Point place, double depth) {}
