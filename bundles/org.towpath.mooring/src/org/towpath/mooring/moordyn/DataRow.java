package org.towpath.mooring.moordyn;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.Validation;
import org.towpath.model.core.Element;

/** One row of a MoorDyn table, which knows where it stands in its file. */
record DataRow(String file, int line, List<String> fields) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d{1,3})?");

    static boolean isNumber(String text) {
        return NUMBER.matcher(text.split("\\|", -1)[0]).matches();
    }

    /** Drops the binary noise of a sum or a product. */
    static double tidy(double value) {
        return Double.isFinite(value) ? Numbers.round(value, 8) : value;
    }

    BadInputException fault(String cause) {
        return new BadInputException(file + ", line " + line + ": " + cause);
    }

    String text(int column, String what) {
        if (column >= fields.size()) {
            throw fault("the row ends before its " + what);
        }
        return fields.get(column);
    }

    /** In lower case, and with no leading zeros, so that references match however they are written. */
    String key(int column, String what) {
        return text(column, what)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0+(?=\\d)", "")
                .replaceFirst("^(\\d+)\\.0*$", "$1");
    }

    /** The first of the values that bars separate. */
    double number(int column, String what) {
        String text = text(column, what);
        double value = isNumber(text) ? Double.parseDouble(text.split("\\|")[0].replaceAll("[dD]", "e")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault("the " + what + " \"" + text + "\" is not a number"
                    + ("EA".equals(what)
                            ? "; a strain table cannot be read, so give one stiffness"
                            : text.contains(",") ? "; write a decimal point" : ""));
        }
        return value;
    }

    double positive(int column, String what) {
        double value = number(column, what);
        if (value <= 0) {
            throw fault("the " + what + " must be above zero");
        }
        return value;
    }

    double notNegative(int column, String what) {
        double value = number(column, what);
        if (value < 0) {
            throw fault("the " + what + " must not be negative");
        }
        return value;
    }

    /** Refuses a figure that is outside the model's range. */
    void requireValid(Element element) {
        for (Element part : Elements.all(element, Element.class)) {
            Validation.ownProblems(part).stream().findFirst().ifPresent(problem -> {
                throw fault(problem.message());
            });
        }
    }
}
