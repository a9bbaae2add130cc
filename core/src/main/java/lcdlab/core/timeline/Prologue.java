package lcdlab.core.timeline;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Addresses;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.driver.Host;
import lcdlab.core.driver.Restoration;
import lcdlab.core.driver.Routines;
import lcdlab.core.module.Backpack;
import lcdlab.core.module.Snapshot;

/** Traffic that stands in for history which is gone: it brings a module to the state in which that history left it. */
final class Prologue {
    /** Enough to write all of DDRAM after a clear, and then to go round to any address. */
    private static final int MOST_DATA_BYTES = 2 * Addresses.DDRAM_SIZE;

    private final Host host;
    private final int index;
    private final ControllerState target;
    private final Access firstHalf;

    private Prologue(Host host, int index, Snapshot target) {
        this.host = host;
        this.index = index;
        this.target = target.controllers().get(index);
        firstHalf = Access.of(target.pins() & Pins.RS);
        host.select(Pins.enable(index));
        host.setFourBit(!this.target.is(Flag.DL));
    }

    /** Sends the prologue for a position of a timeline, from a time on. Gives the time at which the module is ready. */
    static long send(Recorder recorder, long time, Timeline timeline, int position) {
        Snapshot target = timeline.snapshot(timeline.after(position));
        var host = new Host(recorder, time);
        // A capture can start with the display on. If it is now off with no instruction given, power was switched.
        boolean wasReset = host.snapshot().selected(Pins.E).is(Flag.D)
                && target.controllers().stream().anyMatch(chip -> chip.ir() == 0 && !chip.is(Flag.D));
        if (recorder.position() > 0 || wasReset || Pins.high(target.pins(), Pins.SLOW_RISE)) {
            host.powerOff();
            host.set(Access.CONTROL | Pins.ENABLES, 0);
            host.pause(Host.PULSE);
            host.powerOn(Pins.high(target.pins(), Pins.SLOW_RISE));
        }
        int controllers =
                Math.min(target.controllers().size(), host.setup().geometry().controllers());
        for (int index = 0; index < controllers && target.powered(); index++) {
            restore(recorder, host, index, target);
        }
        host.select(host.setup().geometry().enables());
        host.pace();
        setPins(host, timeline.pins(position));
        return host.time() + Host.PULSE;
    }

    /**
     * Tries each way on a copy of the module, and sends the first that ends in exactly the right state. If none does,
     * only IR and DR differ: no instruction can put back the junk that a failed reset leaves in them.
     */
    private static void restore(Recorder recorder, Host host, int index, Snapshot target) {
        // Data that is written with S = 1 shifts the display, so the shift to begin with has to be searched for.
        Stream<Consumer<Prologue>> ways = Stream.concat(
                Stream.of(Prologue::moveData, Prologue::dataAfterHalf),
                IntStream.range(0, Addresses.DDRAM_SIZE)
                        .mapToObj(more -> prologue -> prologue.withLastInstruction(more)));
        Consumer<Prologue> chosen = ways.filter(way -> {
                    var copy = recorder.module().copy(host.setup(), Observer.NONE);
                    return new Prologue(new Host(copy, host.time()), index, target).reaches(way);
                })
                .findFirst()
                .orElse(prologue -> prologue.fill(0));
        new Prologue(host, index, target).reaches(chosen);
    }

    private static void setPins(Host host, int pins) {
        if (!Pins.high(pins, Pins.VDD)) {
            host.powerOff();
        }
        // Only a byte to the backpack can switch the backlight.
        if (Pins.high(host.pins() ^ pins, Pins.BACKLIGHT_OFF)) {
            host.setPort(host.setup().backpack().backlight(!Pins.high(pins, Pins.BACKLIGHT_OFF)));
        }
        // E comes last, because the other pins have to be steady before it rises.
        host.set(Access.CONTROL | Pins.DB, pins);
        host.pause(Host.RISE);
        Backpack.port(pins).ifPresentOrElse(host::setPort, () -> host.set(Pins.ENABLES, pins));
    }

    private boolean reaches(Consumer<Prologue> way) {
        way.accept(this);
        if (state().pendingNibble().isEmpty()) {
            target.pendingNibble().ifPresent(nibble -> host.nibble(firstHalf, nibble));
        }
        return isThere() && state().pendingNibble().equals(target.pendingNibble());
    }

    private void fill(int moreShifts) {
        Routines.wakeUp(host);
        ControllerState before = state();
        var restoration = new Restoration(target, host::command, (ram, value) -> host.data(value));
        restoration.clear();
        restoration.fill(
                IntStream.range(0, Addresses.CGRAM_SIZE)
                        .filter(address ->
                                before.cgram(address) != target.cgram(address) || target.cgramWritten(address))
                        .toArray(),
                (target.shift() + moreShifts) % target.lineLength());
    }

    /** IR and DR can only be set by doing what set them: the last instruction, and then some data. */
    private void withLastInstruction(int moreShifts) {
        fill(moreShifts);
        host.command(target.ir());
        moveData();
    }

    /** For a chip that started in the middle of a byte. Ending that byte as a status read changes nothing else. */
    private void dataAfterHalf() {
        host.nibble(Access.READ_STATUS, 0);
        moveData();
    }

    private void moveData() {
        for (int i = 0; i < MOST_DATA_BYTES && !isThere(); i++) {
            ControllerState now = state();
            if (target.drStale() || !now.hasMemoriesOf(target)) {
                host.data(now.ram() == Ram.CGRAM ? target.cgram(now.ac()) : target.ddram(now.ac()));
            } else {
                host.transfer(Access.READ_DATA, 0);
            }
        }
    }

    private boolean isThere() {
        ControllerState now = state();
        return now.ac() == target.ac() && now.atRest().equals(target.atRest());
    }

    private ControllerState state() {
        return host.snapshot().controllers().get(index);
    }
}
