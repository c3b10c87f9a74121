package org.towpath.drawing.plan.dxf;

import java.util.Arrays;
import java.util.List;
import org.towpath.model.BadInputException;

/** A group of code 0 and all the groups up to the next. */
record Entity(String type, int line, int[] codes, String[] values) {
    /** Beyond any site, in any unit. */
    private static final double LARGEST = 1e15;

    String text(int code) {
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == code) {
                return values[i];
            }
        }
        return "";
    }

    double number(int code, double otherwise) {
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == code) {
                return numberAt(i);
            }
        }
        return otherwise;
    }

    int whole(int code) {
        return (int) number(code, 0);
    }

    boolean hasFlag(int bit) {
        return (whole(70) & bit) != 0;
    }

    Vector point(int code) {
        return new Vector(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    /** The extrusion direction, of length 1. */
    Vector normal() {
        Vector given = new Vector(number(210, 0), number(220, 0), number(230, 1));
        return given.length() > 0 ? given.unit() : Vector.Z;
    }

    double[] numbers(int code) {
        double[] numbers = new double[codes.length];
        int count = 0;
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == code) {
                numbers[count] = numberAt(i);
                count++;
            }
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Their heights are zero unless each has one. */
    List<Vector> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        double[] z = numbers(code + 20);
        Vector[] points = new Vector[Math.min(x.length, y.length)];
        Arrays.setAll(points, i -> new Vector(x[i], y[i], z.length == x.length ? z[i] : 0));
        return Arrays.asList(points);
    }

    double numberAt(int index) {
        try {
            double value = Double.parseDouble(values[index].replace(',', '.'));
            if (Math.abs(value) < LARGEST) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw notANumber(index, e);
        }
        throw notANumber(index, null);
    }

    private BadInputException notANumber(int index, Exception cause) {
        return new BadInputException(
                "line " + (line + 2 * index + 3) + ": \""
                        + values[index].substring(0, Math.min(40, values[index].length()))
                        + "\" is not a usable number",
                cause);
    }
}
