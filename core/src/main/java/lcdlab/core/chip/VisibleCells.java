package lcdlab.core.chip;

/**
 * How many cells of each of the controller's two lines the glass shows: 16 and 16 on a 16x2, 40 and 40 on a 20x4, and
 * 16 and 0 on a 16x1.
 */
public record VisibleCells(int firstLine, int secondLine) {
    boolean shows(int address, int shift, boolean twoLines) {
        if (!Addresses.exists(address, twoLines)) {
            return false;
        }
        boolean second = twoLines && address >= Addresses.SECOND_LINE;
        int length = Addresses.lineLength(twoLines);
        // This runs for every data byte. Both numbers are below 80, so adding is faster than a remainder.
        int cell = (second ? address - Addresses.SECOND_LINE : address) - shift;
        while (cell < 0) {
            cell += length;
        }
        return cell < (second ? secondLine : firstLine);
    }
}
