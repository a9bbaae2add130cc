package lcdlab.core.doctor;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Addresses;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Pulse;
import lcdlab.core.chip.Ram;
import lcdlab.core.chip.Start;
import lcdlab.core.chip.Transfer;
import lcdlab.core.font.Rom;
import lcdlab.core.input.Spelling;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Location;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Entry;
import lcdlab.core.timeline.Entry.Transferred;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;

/** One controller under examination: its state, and its recent traffic since power came on. */
final class ControllerHistory {
    static final int SPACE = 0x20;

    /** Pin changes to look back over, some 8,000 bytes. Older bytes that still show are found through their writers. */
    private static final int RECENT = 24_000;

    final Timeline timeline;
    final Moment moment;
    final Snapshot snapshot;
    final int index;
    final ControllerState chip;
    final Geometry geometry;
    final Rom rom;
    /** The latest switching of the supply, if it is recent. */
    final Optional<Entry> power;
    /** The position after which {@link #bytes} and {@link #pulses} are known. */
    final int since;

    /** Whether the program is taken to have run before the traffic began, with power on ever since. */
    final boolean joinedLate;

    final List<Transferred> bytes;
    final List<Pulse> pulses;
    /** The cell that shows each DDRAM address, whatever D is, row by row. */
    final Map<Integer, Cell> shown = new LinkedHashMap<>();

    private final Map<Location, Optional<Transferred>> writers = new HashMap<>();

    ControllerHistory(Timeline timeline, Moment moment, Snapshot snapshot, int index) {
        this.timeline = timeline;
        this.moment = moment;
        this.snapshot = snapshot;
        this.index = index;
        chip = snapshot.controllers().get(index);
        geometry = snapshot.geometry();
        rom = snapshot.setup().rom();
        int from = Math.max(0, moment.position() - RECENT);
        power = timeline.entries(from, moment.position())
                .filter(Entry.Power.class::isInstance)
                .reduce((earlier, later) -> later);
        since = power.map(Entry::position).orElse(from);
        bytes = bytesBetween(since, moment.position());
        pulses = timeline.pulses(since, moment.position(), Pins.enable(index));
        Start start = snapshot.setup().assumptions().start();
        joinedLate = start != Start.COLD
                && start != Start.WARM
                && IntStream.range(0, moment.position())
                        .allMatch(each -> Pins.high(timeline.change(each).pins(), Pins.VDD));
        for (Cell cell : geometry.cells()) {
            if (geometry.controller(cell) == index) {
                snapshot.address(cell).ifPresent(address -> shown.put(address, cell));
            }
        }
    }

    /** This controller's transfers after one position, up to another or the present. */
    List<Transferred> bytesBetween(int from, int to) {
        return timeline.entries(Math.max(0, from), Math.min(to, moment.position()))
                .filter(Transferred.class::isInstance)
                .map(Transferred.class::cast)
                .filter(entry -> entry.transfer().controller() == index)
                .toList();
    }

    /** Whether the recent traffic is all that there has been since power came on. */
    boolean isWholeStory() {
        return (since == 0 && timeline.isWhole()) || power.isPresent();
    }

    /** The latest recent transfer of a kind. */
    Optional<Transferred> last(Predicate<Transfer> kind) {
        for (int i = bytes.size() - 1; i >= 0; i--) {
            if (kind.test(bytes.get(i).transfer())) {
                return Optional.of(bytes.get(i));
            }
        }
        return Optional.empty();
    }

    /** The position of the latest recent transfer of a kind, or else of where the recent ones begin. */
    int lastPosition(Predicate<Transfer> kind) {
        return last(kind).map(Transferred::position).orElse(since);
    }

    /** The recent transfers that came after the latest of a kind. */
    List<Transferred> after(Predicate<Transfer> kind) {
        int position = lastPosition(kind);
        return bytes.stream().dropWhile(entry -> entry.position() <= position).toList();
    }

    List<Transferred> sinceClear() {
        return after(transfer -> transfer.is(Opcode.CLEAR_DISPLAY));
    }

    /** The pulses since the chip last took a byte at the width that it does not have now. */
    List<Pulse> pulsesAtThisWidth() {
        int position = lastPosition(transfer -> transfer.nibbles() == chip.is(Flag.DL));
        return pulses.stream().dropWhile(pulse -> pulse.position() <= position).toList();
    }

    /** The transfer that last wrote a byte of RAM, however long ago. */
    Optional<Transferred> writer(Ram ram, int address) {
        return writers.computeIfAbsent(
                new Location(index, ram, address), location -> timeline.writer(moment.position(), location));
    }

    /** Whether what a transfer stored has been neither overwritten nor cleared. */
    boolean stands(Transferred write) {
        return write.transfer().stored()
                && writer(write.transfer().ram(), write.transfer().address()).equals(Optional.of(write));
    }

    /** Whether a code is that of a glyph which nobody has defined, not even before the traffic began. */
    boolean isUndefinedGlyph(int code) {
        return code < Rom.FIRST_CODE && !chip.glyphWritten(code) && !joinedLate;
    }

    /** Whether the glass has only spaces to show. */
    boolean isBlank() {
        return shown.keySet().stream().allMatch(address -> chip.ddram(address) == SPACE);
    }

    /** Every DDRAM address, in the order in which AC counts. */
    List<Integer> addresses() {
        return IntStream.range(0, 2 * Addresses.SECOND_LINE)
                .filter(chip::exists)
                .boxed()
                .toList();
    }

    /** Whether DDRAM holds these codes anywhere. */
    boolean holds(List<Integer> codes) {
        return Collections.indexOfSubList(addresses().stream().map(chip::ddram).toList(), codes) >= 0;
    }

    /** Codes as the glass would draw them, in quotes and cut short. */
    String quote(List<Integer> codes) {
        return Spelling.quote(codes.stream().map(rom::character).collect(Collectors.joining()));
    }

    /** Whether a transfer points AC somewhere new, and so ends a run of data. */
    static boolean setsAddress(Transfer transfer) {
        return transfer.is(Opcode.SET_DDRAM_ADDRESS)
                || transfer.is(Opcode.SET_CGRAM_ADDRESS)
                || transfer.is(Opcode.CLEAR_DISPLAY)
                || transfer.is(Opcode.RETURN_HOME);
    }

    /** Whether a transfer is a data write that the chip carried out. */
    static boolean isWrite(Transfer transfer) {
        return transfer.access() == Access.WRITE_DATA && transfer.outcome() == Transfer.Outcome.EXECUTED;
    }

    static List<Integer> values(List<Transferred> entries) {
        return entries.stream().map(entry -> entry.transfer().value()).toList();
    }

    static boolean isPrintable(int code) {
        return code >= SPACE && code <= '~';
    }

    static boolean isAlphanumeric(int code) {
        return isPrintable(code) && Character.isLetterOrDigit(code);
    }
}
