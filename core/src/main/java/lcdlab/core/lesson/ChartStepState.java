package lcdlab.core.lesson;

/** How far a step of the guided initialisation has got. */
public enum ChartStepState {
    DONE,
    CURRENT,
    TO_DO
}
