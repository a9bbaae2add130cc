package lcdlab.core.timeline;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lcdlab.core.chip.Addresses;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.chip.Transfer;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Location;
import lcdlab.core.module.Setup;

/** A module with its history added up. Recording and replaying both feed pin changes to one of these. */
final class Player implements Observer {
    private static final int BYTES_PER_CONTROLLER = Addresses.DDRAM_SIZE + Addresses.CGRAM_SIZE;

    /** A finding that comes within this many transfers of the last of its code continues a run. */
    private static final int RUN_GAP = 1;

    /** In place of the position of a transfer that is no longer kept. */
    static final int DROPPED = -1;

    final LcdModule module;

    /** Pin changes so far. */
    int position;

    /** Pin changes that came before position 0, and are no longer kept. */
    long dropped;
    /** The position at which the supply was last switched; 0 if that is not among the changes that are kept. */
    int powerSwitched;
    /** The time of the latest pin change. */
    long time;

    int line;
    int transfers;
    int rows;
    int findings;

    private final Consumer<Entry> listener;
    private FindingGroups groups;

    /** For each byte of RAM, the position of the transfer that last wrote it, or 0. */
    private final int[] writers;

    /** For each finding code, the count of transfers when it was last raised. */
    private final int[] lastRaised;

    Player(Setup setup) {
        module = new LcdModule(setup, this);
        listener = entry -> {};
        groups = new FindingGroups(List.of());
        writers = new int[setup.geometry().controllers() * BYTES_PER_CONTROLLER];
        lastRaised = new int[FindingCode.values().length];
        Arrays.fill(lastRaised, -RUN_GAP - 1);
    }

    /** A copy that carries on from {@code other} and tells a listener what happens. */
    Player(Player other, Setup setup, Consumer<Entry> listener) {
        this.listener = listener;
        module = other.module.copy(setup, this);
        position = other.position;
        dropped = other.dropped;
        powerSwitched = other.powerSwitched;
        time = other.time;
        line = other.line;
        transfers = other.transfers;
        rows = other.rows;
        findings = other.findings;
        groups = new FindingGroups(other.groups.toList());
        writers = other.writers.clone();
        lastRaised = other.lastRaised.clone();
    }

    /** A copy for a timeline that starts at {@code origin}. Whatever happened before that is at position 0. */
    Player countedFrom(Player origin) {
        var copy = new Player(this, module.setup(), entry -> {});
        copy.dropped += origin.position;
        copy.position -= origin.position;
        copy.powerSwitched = Math.max(0, powerSwitched - origin.position);
        copy.transfers -= origin.transfers;
        copy.rows -= origin.rows;
        copy.findings -= origin.findings;
        copy.groups = new FindingGroups(groups().stream()
                .map(group -> group.countedFrom(origin.position))
                .toList());
        Arrays.setAll(
                copy.writers,
                slot -> writers[slot] == 0
                        ? 0
                        : writers[slot] > origin.position ? writers[slot] - origin.position : DROPPED);
        Arrays.setAll(copy.lastRaised, code -> Math.max(-RUN_GAP - 1, lastRaised[code] - origin.transfers));
        return copy;
    }

    Player withoutFindings() {
        groups = new FindingGroups(List.of());
        return this;
    }

    void play(long time, int pins, int line) {
        position++;
        this.time = time;
        this.line = line;
        if (Pins.high(pins ^ module.pins(), Pins.VDD)) {
            Arrays.fill(writers, 0);
            powerSwitched = position;
            add(new Entry.Power(position, time, Pins.high(pins, Pins.VDD), Pins.high(pins, Pins.SLOW_RISE)));
        }
        module.drive(time, pins);
    }

    List<FindingGroup> groups() {
        return groups.toList();
    }

    int writer(Location location) {
        return writers[slot(location.controller(), location.ram(), location.address())];
    }

    @Override
    public boolean wantsTransfers() {
        return true;
    }

    @Override
    public void transfer(Transfer transfer) {
        transfers++;
        if (transfer.stored()) {
            writers[slot(transfer.controller(), transfer.ram(), transfer.address())] = position;
        } else if (transfer.is(Opcode.CLEAR_DISPLAY)) {
            int first = slot(transfer.controller(), Ram.DDRAM, 0);
            Arrays.fill(writers, first, first + Addresses.DDRAM_SIZE, position);
        }
        add(new Entry.Transferred(position, transfer));
    }

    @Override
    public void finding(Finding finding) {
        int code = finding.code().ordinal();
        var found = new Entry.Found(position, line, finding, transfers - lastRaised[code] <= RUN_GAP);
        lastRaised[code] = transfers;
        findings++;
        groups.add(found);
        add(found);
    }

    private void add(Entry entry) {
        rows += entry.isRow() ? 1 : 0;
        listener.accept(entry);
    }

    private static int slot(int controller, Ram ram, int address) {
        int offset = ram == Ram.DDRAM ? Addresses.index(address) : Addresses.DDRAM_SIZE + address;
        return controller * BYTES_PER_CONTROLLER + offset;
    }
}
