package lcdlab.core.module;

/**
 * What decides how the dots look, and nothing else: the glass and its two knobs.
 *
 * @param contrastMillivolts the drive voltage, VDD - V0
 */
public record Optics(Glass glass, int contrastMillivolts, int backlightPercent) {
    public static final int MAX_CONTRAST_MILLIVOLTS = 5_500;
    public static final Optics DEFAULT = new Optics(Glass.GREEN, 4_200, 100);

    public Optics withGlass(Glass glass) {
        return new Optics(glass, contrastMillivolts, backlightPercent);
    }

    public Optics withContrast(int millivolts) {
        return new Optics(glass, millivolts, backlightPercent);
    }

    public Optics withBacklight(int percent) {
        return new Optics(glass, contrastMillivolts, percent);
    }
}
