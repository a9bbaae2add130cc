/** The whole jar as one module. It is open, because Swing and picocli find classes and fields by their names. */
open module lcdlab {
    requires java.desktop;
    requires java.logging;

    uses com.formdev.flatlaf.FlatDefaultsAddon;
}
