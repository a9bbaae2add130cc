package lcdlab.core.mcu;

/** A kind of microcontroller, with one instruction set. */
public enum Family {
    AVR,
    PIC
}
