package org.towpath.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;

/** Converts the units that headings name to those of the model. */
public final class Units {
    /** Each line is a quantity: its units with their spellings and sizes. A mass also stands for its weight. */
    private static final List<Map<String, BigDecimal>> QUANTITIES = Stream.of(
                    "m,metre,metres,meter,meters,mtr,metern,mètres,metri,metros,м=1"
                            + " mm,millimetre,millimetres,millimeters,millimeter,millimetern,millimètres,мм=0.001"
                            + " cm,centimetre,centimetres,centimeters,centimeter,zentimeter,zentimetern,centimètres,centimetri,centímetros,centimetrima,см=0.01"
                            + " dm,decimetre,decimetres,decimeters,decimeter,dezimeter,dezimetern,décimètres,decimetri,decímetros,decimetrima,дм=0.1"
                            + " km,kilometres,kilometers,км=1000"
                            + " ft,feet,foot,',′,fuß,fuss,pieds,pies,piedi,stopa,stope,voet=0.3048"
                            + " usft,ftus,sft,surveyfoot,surveyfeet,ussurveyfoot,ussurveyfeet,ussurveyft,usfoot,usfeet=0.3048006096012192"
                            + " in,inch,inches,\",″=0.0254 yd,yard,yards=0.9144 fathom,fathoms,fm,fms,fth,ftm,fath,faden,brasses=1.8288"
                            + " nmi,nm=1852",
                    "m2=1 mm2=1e-6 cm2=1e-4 ha=1e4 km2=1e6 ft2=0.09290304",
                    "m3=1 l=0.001 ft3=0.028316846592",
                    "kg=1 g=0.001 t,tonne,tonnes=1000 mt=1e9 lb,lbs=0.45359237",
                    "n=1 dan=10 kn=1000 mn=1e6 kg,kgf,kp=9.80665 t,tf,tonne,tonnes=9806.65 lbf=4.4482216152605 kip,kips=4448.2216152605",
                    "n/m=1 dan/m=10 kn/m=1000 kg/m=9.80665 t/m=9806.65",
                    "nm=1 knm=1000 mnm=1e6 tm=9806.65",
                    "km/h,kmh,kph=1 m/s,ms=3.6 cm/s=0.036 kn,kt,kts,knot,knots=1.852 mph=1.609344",
                    "s,sec,seconds=1 min,minutes=60 h,hr,hrs,hour,hours=3600 d,day,days=86400",
                    "w=1 kw=1000 mw=1e6 ps=735.49875",
                    "pa,n/m2=1 kpa,kn/m2=1000 bar=1e5 mpa,n/mm2=1e6 gpa=1e9 psi=6894.757293168",
                    "°,deg,degree,degrees=1 rad=57.29577951308232",
                    "%,percent,pct=1 ‰=0.1",
                    "kg/m3=1 t/m3,g/cm3=1000",
                    "m3/s=3600 l/s=3.6 m3/h=1",
                    "t/h=1000 kg/h=1",
                    "g/kwh=1 kg/kwh=1000",
                    "rpm,1/min,r/min=1",
                    "°c,c,degc=1",
                    "eur=1 keur=1000 meur=1e6",
                    "eur/m=1",
                    "eur/t=1 eur/kg=1000",
                    "eur/h=24 eur/d,eur/day=1")
            .map(Units::quantity)
            .toList();
    /** Never converted, but known for units, so that "price_usd" is refused and not passed over. */
    private static final Set<String> OTHERS =
            Set.of("-", "usd", "gbp", "hp", "°f", "ton", "tons", "mi", "mile", "miles");

    private static final Pattern PER = Pattern.compile("[_ ]per[_ ]");
    private static final Pattern SILENT =
            Pattern.compile("[\\h^·]|(?<=\\p{L})\\.$|(?<=us|survey)[-_.]|(?<=ft)[-_](?=us)");

    private static final Map<String, String> CAPITALS = Stream.of(
                    "N daN kN MN N/m daN/m kN/m kNm MNm W kW MW PS Pa kPa MPa GPa Mt kEUR MEUR".split(" "))
            .collect(Collectors.toMap(unit -> unit.toLowerCase(Locale.ROOT), unit -> unit));

    private Units() {}

    public static boolean isUnit(String text) {
        String unit = plain(text);
        return OTHERS.contains(unit) || QUANTITIES.stream().anyMatch(quantity -> quantity.containsKey(unit));
    }
    /** Whether two spellings are of one unit, which may be one that is not listed here. */
    static boolean isSame(String one, String other) {
        return plain(one).equals(plain(other));
    }
    /** Without brackets around it. */
    static String bare(String text) {
        return text.replaceAll("^[(\\[]|[)\\]]$", "").strip();
    }
    /**
     * Converts in decimal, so that 1100 mm is 1.1 m to the last digit. No unit means the wanted one.
     *
     * @throws BadInputException if the units measure different things
     */
    public static DoubleUnaryOperator conversion(String from, String to) {
        if ("mt".equals(plain(from)) && !"Mt".equals(from)) {
            throw new BadInputException("\"" + from + "\" could be metric tonnes or megatonnes; write t or Mt");
        }
        if (from.isEmpty() || isSame(from, to) || to.isEmpty() && "-".equals(from)) {
            return value -> value;
        }
        Map<String, BigDecimal> sizes = shared(from, to);
        BigDecimal given = sizes.get(plain(from));
        if (given == null) {
            throw new BadInputException(
                    "\"" + from + "\" cannot be converted to " + (to.isEmpty() ? "a pure number" : to));
        }
        BigDecimal wanted = sizes.get(plain(to));
        return value -> BigDecimal.valueOf(value)
                .multiply(given)
                .divide(wanted, MathContext.DECIMAL64)
                .doubleValue();
    }

    /** Whether one unit measures what the other does. */
    public static boolean converts(String from, String to) {
        return !from.isEmpty() && (isSame(from, to) || shared(from, to).containsKey(plain(from)));
    }

    /** The model's unit, then one spelling of each other that converts to it. */
    public static List<String> like(String unit) {
        List<String> units = new ArrayList<>(List.of(unit));
        Map<String, BigDecimal> sizes = unit.isEmpty() ? Map.of() : shared(unit, unit);
        Set<BigDecimal> seen = new HashSet<>();
        seen.add(sizes.get(plain(unit)));
        sizes.forEach((spelling, size) -> {
            if (seen.add(size)) {
                units.add(CAPITALS.getOrDefault(spelling, spelling));
            }
        });
        return units;
    }

    /** Every spelling, in lower case, of the units that convert to one. */
    static Set<String> spellings(String unit) {
        return shared(unit, unit).keySet();
    }

    /** Whether a unit is the money of a price such as EUR/m, which is all that a currency format shows of it. */
    static boolean isCurrencyOf(String unit, String price) {
        return Set.of("eur", "usd").contains(plain(unit)) && plain(price).startsWith(plain(unit));
    }

    private static Map<String, BigDecimal> shared(String from, String to) {
        String given = plain(from);
        String wanted = plain(to);
        return to.isEmpty()
                ? Map.of("", BigDecimal.ONE, "%", new BigDecimal("0.01"))
                : QUANTITIES.stream()
                        .filter(quantity ->
                                quantity.containsKey(wanted) && quantity.containsKey(given) && isHome(quantity, wanted))
                        .findFirst()
                        .orElse(Map.of());
    }

    /** In the model, "kN" is a force and never knots. */
    private static boolean isHome(Map<String, BigDecimal> quantity, String unit) {
        return !"kn".equals(unit) || quantity.containsKey("n");
    }

    private static String plain(String unit) {
        String signs = PER.matcher(unit.toLowerCase(Locale.ROOT))
                .replaceAll("/")
                .replace('²', '2')
                .replace('³', '3')
                .replace('º', '°')
                .replace("€", "eur")
                .replace("$", "usd")
                .replace("£", "gbp");
        return SILENT.matcher(signs).replaceAll("");
    }

    private static Map<String, BigDecimal> quantity(String line) {
        Map<String, BigDecimal> sizes = new LinkedHashMap<>();
        for (String unit : line.split(" ")) {
            String[] sides = unit.split("=");
            Stream.of(sides[0].split(",")).forEach(spelling -> sizes.put(spelling, new BigDecimal(sides[1])));
        }
        return sizes;
    }
}
