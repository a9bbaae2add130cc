/**
 * An HD44780 character-LCD module, emulated down to its pins and its timing. Start at {@link lcdlab.core.Lcd}.
 *
 * <p>The exported packages are the library, and stay compatible. The others are the LCD Lab program's own.
 */
module lcdlab.core {
    requires static org.jspecify;

    exports lcdlab.core;
    exports lcdlab.core.finding;
}
