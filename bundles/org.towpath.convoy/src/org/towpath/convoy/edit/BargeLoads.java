package org.towpath.convoy.edit;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.geometry.Loading;

/** Sets a barge's load by tonnes, draught or per cent. A load above the capacity is taken, and then flagged. */
public final class BargeLoads {
    private static final Pattern TYPED = Pattern.compile("(.*?)\\s*([tm%]?)");

    private BargeLoads() {}

    /** Reads "1200 t", "2.2 m" or "80 %"; a bare number is in tonnes. */
    public static void set(Barge barge, String typed) {
        Matcher load = TYPED.matcher(typed.strip().toLowerCase(Locale.ROOT));
        if (!load.matches() || !load.group(1).matches(".*\\d.*")) {
            throw new BadInputException("\"" + typed.strip() + "\" is not a load: write 1200 t, 2.2 m or 80 %");
        }
        double number = Numbers.parse(load.group(1));
        switch (load.group(2)) {
            case "m" -> setDraught(barge, number);
            case "%" -> setPercent(barge, number);
            default -> setTonnes(barge, number);
        }
    }

    private static void setTonnes(Barge barge, double tonnes) {
        Field cargo = Field.named(barge.eClass(), "cargo").orElseThrow();
        Optional<String> objection = cargo.objection(tonnes);
        if (objection.isPresent()) {
            throw new BadInputException(Names.of(barge) + ": " + objection.get());
        }
        boolean full = Math.abs(tonnes - loading(barge).capacity()) < 1e-6;
        barge.setCargo(full ? null : (Double) Numbers.round(tonnes, 3));
    }

    public static void setPercent(Barge barge, double percent) {
        setTonnes(barge, loading(barge).capacity() * percent / 100);
    }

    private static void setDraught(Barge barge, double draught) {
        Loading loading = loading(barge);
        if (draught < loading.lightDraught() || !loading.isSound()) {
            throw new BadInputException(
                    Names.of(barge) + " draws " + Numbers.display(loading.lightDraught(), "m") + " when empty");
        }
        setPercent(barge, 100 * (draught - loading.lightDraught()) / (loading.fullDraught() - loading.lightDraught()));
    }

    private static Loading loading(Barge barge) {
        if (barge.getType() == null) {
            throw new BadInputException(Names.of(barge) + " has no type");
        }
        return Loading.of(barge.getType());
    }
}
