package lcdlab.core.capture.traffic;

import java.util.List;
import java.util.stream.Stream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Start;
import lcdlab.core.chip.Transfer;
import lcdlab.core.driver.Routines;
import lcdlab.core.module.Setup;
import lcdlab.core.units.Units;

/** Recognises an initialisation that was sent with RS high. Digits look like function sets, so it takes more. */
final class InitAsData {
    private static final List<Integer> WAKE_UP =
            List.of(Routines.WAKE_UP, Routines.WAKE_UP, Routines.WAKE_UP, Routines.FOUR_BITS);

    /** About the datasheet's wait after the first pulse of the wake-up. */
    private static final long FIRST_WAIT = 4 * Units.MILLISECOND;

    private InitAsData() {}

    /** Whether the traffic, which an uninitialised chip takes as {@code warm}, opens with one. */
    static boolean opens(StartTrial warm, Traffic traffic, Setup setup) {
        if (!allData(warm.writes.stream().limit(WAKE_UP.size()))) {
            return false;
        }
        Traffic rsLow = sink -> traffic.play((time, levels) -> sink.accept(time, levels & ~Pins.RS));
        List<Transfer> meant = new StartTrial(Start.WARM, rsLow, setup).writes;
        // A booting board may have pulsed E first.
        boolean stray = !meant.isEmpty() && !meant.get(0).is(Opcode.FUNCTION_SET);
        List<Transfer> driven = meant.subList(stray ? 1 : 0, meant.size());
        return wakesUp(driven)
                || (allData(warm.writes.stream())
                        && (setsUp(driven) || setsUp(new StartTrial(Start.RUNNING_4_BIT, rsLow, setup).writes)));
    }

    private static boolean allData(Stream<Transfer> writes) {
        return writes.allMatch(write -> write.access() == Access.WRITE_DATA);
    }

    /** The nibbles 3, 3, 3, 2 and a function set, with a first wait that is more than the driver's usual pace. */
    private static boolean wakesUp(List<Transfer> writes) {
        int count = WAKE_UP.size();
        if (writes.size() <= count) {
            return false;
        }
        long wait = writes.get(1).start() - writes.get(0).time();
        Transfer next = writes.get(count);
        return writes.stream()
                        .limit(count)
                        .map(write -> write.value() >> 4)
                        .toList()
                        .equals(WAKE_UP)
                && next.is(Opcode.FUNCTION_SET)
                && wait >= Math.max(FIRST_WAIT, 2 * (next.time() - next.start()))
                && (writes.get(0).value() & Pins.LOW_NIBBLE)
                        == (writes.get(count - 1).value() & Pins.LOW_NIBBLE);
    }

    /** Function sets, then display control with a clear or an entry mode, whose codes are no text. */
    private static boolean setsUp(List<Transfer> writes) {
        List<Transfer> opening = writes.stream()
                .takeWhile(write -> write.value() < Opcode.SET_CGRAM_ADDRESS.bit())
                .toList();
        List<Transfer> settings = opening.stream()
                .dropWhile(write -> write.is(Opcode.FUNCTION_SET))
                .takeWhile(write -> !write.is(Opcode.FUNCTION_SET))
                .toList();
        return !opening.isEmpty()
                && opening.get(0).is(Opcode.FUNCTION_SET)
                && settings.stream().anyMatch(write -> write.is(Opcode.DISPLAY_CONTROL))
                && settings.stream()
                        .anyMatch(write -> write.is(Opcode.CLEAR_DISPLAY) || write.is(Opcode.ENTRY_MODE_SET));
    }
}
