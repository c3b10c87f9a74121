package org.towpath.analysis;

/**
 * An input that a verdict rests on, and that still has the value which Towpath or an import put in.
 *
 * @param attribute its name for {@code --set}
 * @param value with its unit
 */
public record StartingValue(ElementRef element, String attribute, String label, String value) {}
