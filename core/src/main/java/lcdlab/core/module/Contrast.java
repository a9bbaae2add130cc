package lcdlab.core.module;

/** How dark each kind of dot is, from 0 to 1. It follows from the RMS voltage on a multiplexed dot at 1/5 bias. */
public record Contrast(double on, double off, double undriven) {
    static final Contrast UNPOWERED = new Contrast(0, 0, 0);

    // The curve is faint at 1.03 V and all but full at 1.30 V.
    private static final double CLEAR_VOLTS = 0.97;
    private static final double DARK_VOLTS = 1.33;

    /** Glass for 1/8 duty responds later: its off dots at 1/8 look like those of two-line glass at 1/16. */
    private static final double ONE_LINE_GLASS = offFactor(16) / offFactor(8);

    static Contrast of(int driveMillivolts, int duty, Geometry geometry) {
        double bias = driveMillivolts / 5000.0 * (geometry.twoLines() ? 1 : ONE_LINE_GLASS);
        return new Contrast(
                darkness(bias * Math.sqrt((duty + 24.0) / duty)), darkness(bias * offFactor(duty)), darkness(bias));
    }

    private static double offFactor(int duty) {
        return Math.sqrt((duty + 8.0) / duty);
    }

    private static double darkness(double volts) {
        double x = Math.max(0, Math.min(1, (volts - CLEAR_VOLTS) / (DARK_VOLTS - CLEAR_VOLTS)));
        return x * x * (3 - 2 * x);
    }
}
