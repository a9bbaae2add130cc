package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lcdlab.core.chip.Addresses;
import lcdlab.core.chip.Ram;
import lcdlab.core.timeline.Entry.Transferred;

/**
 * Data that was written in one go, with no address set in between.
 *
 * @param opener the instruction that set its address
 */
record WriteRun(Optional<Transferred> opener, List<Transferred> writes) {
    /** Pin changes to search on either side: enough for all of DDRAM through a backpack, or with busy polling. */
    private static final int REACH = 4_000;

    /** The run that put the present byte at a DDRAM address; empty after a clear. */
    static WriteRun at(ControllerHistory history, int address) {
        return history.writer(Ram.DDRAM, address)
                .filter(writer -> writer.transfer().stored())
                .map(writer -> around(history, writer))
                .orElse(new WriteRun(Optional.empty(), List.of()));
    }

    /** The run that a write is part of, up to one lap of DDRAM around it. */
    static WriteRun around(ControllerHistory history, Transferred write) {
        Optional<Transferred> opener = Optional.empty();
        List<Transferred> writes = new ArrayList<>();
        for (Transferred entry : history.bytesBetween(write.position() - REACH, write.position() + REACH)) {
            boolean before = entry.position() <= write.position();
            if (ControllerHistory.setsAddress(entry.transfer())) {
                if (!before) {
                    break;
                }
                opener = Optional.of(entry);
                writes.clear();
            } else if (ControllerHistory.isWrite(entry.transfer())) {
                if (before && writes.size() == Addresses.DDRAM_SIZE) {
                    writes.remove(0);
                }
                if (writes.size() < Addresses.DDRAM_SIZE) {
                    writes.add(entry);
                }
            }
        }
        return new WriteRun(opener, writes);
    }

    List<Integer> addresses() {
        return writes.stream().map(entry -> entry.transfer().address()).toList();
    }

    /** What its addresses hold now. */
    List<Integer> codes(ControllerHistory history) {
        return addresses().stream().map(history.chip::ddram).toList();
    }

    /** Whether AC went straight from one address to the other. */
    boolean passes(int from, int to) {
        return Collections.indexOfSubList(addresses(), List.of(from, to)) >= 0;
    }
}
