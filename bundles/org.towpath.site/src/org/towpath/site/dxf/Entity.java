package org.towpath.site.dxf;

import java.util.Arrays;
import java.util.List;
import org.towpath.model.BadInputException;

/** A group of code 0 and all the groups up to the next. */
record Entity(String type, int line, int[] codes, String[] values) {
    /** Beyond any site, in any unit. */
    private static final double LARGEST = 1e15;

    private static final int EXACT_DIGITS = 15;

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
            double value = parse(values[index]);
            if (Math.abs(value) < LARGEST) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw notANumber(index, e);
        }
        throw notANumber(index, null);
    }

    /** A short plain decimal is the quotient of two exact doubles, which is as right as the JDK's parser and quicker. */
    private static double parse(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        boolean plain = text.length() <= EXACT_DIGITS && text.length() > start && !text.endsWith(".");
        long digits = 0;
        long divisor = 0;
        for (int i = start; plain && i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '.' && divisor == 0) {
                divisor = 1;
            } else {
                plain = letter >= '0' && letter <= '9';
                digits = 10 * digits + letter - '0';
                divisor *= 10;
            }
        }
        return plain
                ? (start == 0 ? 1.0 : -1.0) * digits / Math.max(1, divisor)
                : Double.parseDouble(text.replace(',', '.'));
    }

    private BadInputException notANumber(int index, Exception cause) {
        return new BadInputException(
                "line " + (line + 2 * index + 3) + ": \""
                        + values[index].substring(0, Math.min(40, values[index].length()))
                        + "\" is not a usable number",
                cause);
    }
}
