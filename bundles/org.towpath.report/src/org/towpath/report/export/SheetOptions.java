package org.towpath.report.export;

import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.drawing.Raster;
import org.towpath.model.BadInputException;

/**
 * How a drawing sheet is laid out. What is left open is chosen so that the drawing fits.
 *
 * @param scale 500 for 1:500
 */
public record SheetOptions(Optional<Paper> paper, OptionalDouble scale, Optional<Raster> logo) {
    public static final SheetOptions FITTING =
            new SheetOptions(Optional.empty(), OptionalDouble.empty(), Optional.empty());
    /** Reads "1:500" or "500"; no text leaves the scale open. */
    public static OptionalDouble scale(String text) {
        if (text.isBlank()) {
            return OptionalDouble.empty();
        }
        String number = text.replaceAll("\\h", "").replaceFirst("^1[:/]", "");
        if (!number.matches("[1-9]\\d{0,7}")) {
            throw new BadInputException("write the scale as 1:500, not \"" + text + "\"");
        }
        return OptionalDouble.of(Double.parseDouble(number));
    }
}
