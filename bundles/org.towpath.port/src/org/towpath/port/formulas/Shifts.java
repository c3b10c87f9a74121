package org.towpath.port.formulas;

/** When a terminal works. Times are hours from the start of a year of twelve 30-day months; days off are spread evenly. */
public record Shifts(double hoursPerDay, int daysPerMonth) {
    public static final double DAY = 24;
    public static final double MONTH = DAY * Traffic.DAYS_A_MONTH;
    public static final double YEAR = 12 * MONTH;
    public static final Shifts ALWAYS = new Shifts(DAY, Traffic.DAYS_A_MONTH);

    public double hoursAMonth() {
        return hoursPerDay * daysPerMonth;
    }

    /** When work that may start at a time is done. */
    public double finish(double start, double work) {
        if (hoursAMonth() == MONTH || work == 0) {
            return start + work;
        }
        long today = (long) (start / DAY);
        long before = workingDaysBefore(today);
        boolean worksToday = workingDaysBefore(today + 1) > before;
        double due = before * hoursPerDay + (worksToday ? Math.min(hoursPerDay, start - today * DAY) : 0) + work;
        double days = Math.ceil(due / hoursPerDay);
        double lastDay = Math.ceil(days * Traffic.DAYS_A_MONTH / daysPerMonth) - 1;
        return Math.max(start, lastDay * DAY + due - (days - 1) * hoursPerDay);
    }

    private long workingDaysBefore(long day) {
        return day * daysPerMonth / Traffic.DAYS_A_MONTH;
    }
}
