package lcdlab.core.lesson;

/**
 * A box of the initialisation flowchart.
 *
 * @param pins the levels to set, such as {@code RS 0  R/W 0  DB7-4 0011}
 */
public record ChartStep(String title, String pins, String explanation, ChartStepState status) {}
