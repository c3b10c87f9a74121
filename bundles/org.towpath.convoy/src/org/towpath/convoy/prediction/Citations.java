package org.towpath.convoy.prediction;

/** The sources that steps name. */
public final class Citations {
    public static final String THESIS = "Škiljaica, doctoral thesis on push boats and pushed convoys (2018)";
    public static final String FIT = "Towpath's fit to the Danube trials of Škiljaica (2018)";

    private Citations() {}

    public static String equation(String number) {
        return "Škiljaica (2018), eq. " + number;
    }
}
