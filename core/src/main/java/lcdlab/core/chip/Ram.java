package lcdlab.core.chip;

/** The two memories that the address counter can point into. */
public enum Ram {
    DDRAM,
    CGRAM
}
