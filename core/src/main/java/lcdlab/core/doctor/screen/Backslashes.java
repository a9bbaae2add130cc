package lcdlab.core.doctor.screen;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.doctor.history.ControllerHistory;

/** Tells a backslash that the ROM draws as a yen sign from a yen sign that was meant. */
final class Backslashes {
    private static final int CODE = 0x5C;

    private Backslashes() {}

    /** Whether an address shows a yen sign where the program meant a backslash. */
    static boolean isMeant(ControllerHistory history, int address) {
        ControllerState chip = history.chip;
        if (chip.ddram(address) != CODE || !history.rom.character(CODE).equals("¥")) {
            return false;
        }
        return !(isMoney(chip, address, -1) || isMoney(chip, address, 1))
                || word(chip, address).anyMatch(each -> isSeparator(chip, each));
    }

    /** Beside a number, or among characters that were chosen from the ROM, a yen sign is likely. */
    private static boolean isMoney(ControllerState chip, int address, int side) {
        int next = chip.ddram(address + side);
        int neighbour = next == ControllerHistory.SPACE ? chip.ddram(address + 2 * side) : next;
        return ControllerHistory.isDigit(neighbour) || neighbour > ControllerHistory.NO_BREAK_SPACE;
    }

    /** Before a letter or after a drive, it makes its whole word a path. A colon alone may only label a price. */
    private static boolean isSeparator(ControllerState chip, int address) {
        boolean drive = chip.ddram(address - 1) == ':'
                && ControllerHistory.isLetter(chip.ddram(address - 2))
                && !ControllerHistory.isAlphanumeric(chip.ddram(address - 3));
        return chip.ddram(address) == CODE && (drive || ControllerHistory.isLetter(chip.ddram(address + 1)));
    }

    /** The addresses from the space before one to the space after it. */
    private static IntStream word(ControllerState chip, int address) {
        IntPredicate inside = each -> each >= 0 && chip.exists(each) && chip.ddram(each) != ControllerHistory.SPACE;
        return IntStream.concat(
                IntStream.iterate(address, inside, each -> each - 1),
                IntStream.iterate(address + 1, inside, each -> each + 1));
    }
}
