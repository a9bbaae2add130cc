package lcdlab.core.module;

/** Where pin changes go: straight into a module, or through a recorder. */
public interface Bus {
    /** Sets every pin, as {@link lcdlab.core.chip.Pins} packs them, at one instant. Time must not run backwards. */
    void drive(long time, int pins);

    /** The module at the other end. */
    LcdModule module();
}
