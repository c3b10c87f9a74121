package org.towpath.analysis;

/**
 * Names a column of a {@link Table}, with the type of its cells.
 *
 * @param name its lasting name in scripts
 */
public record ColumnKey<T>(String name, Class<T> type) {
    public static ColumnKey<Double> number(String name) {
        return new ColumnKey<>(name, Double.class);
    }

    public static ColumnKey<ElementRef> element(String name) {
        return new ColumnKey<>(name, ElementRef.class);
    }

    public static ColumnKey<String> text(String name) {
        return new ColumnKey<>(name, String.class);
    }

    public static ColumnKey<Boolean> yesNo(String name) {
        return new ColumnKey<>(name, Boolean.class);
    }
}
