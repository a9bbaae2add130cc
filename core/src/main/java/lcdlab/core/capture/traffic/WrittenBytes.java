package lcdlab.core.capture.traffic;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.driver.ByteCosts;
import lcdlab.core.driver.Routines;

/**
 * What a wiring would write to the chip, judged more strictly than by {@link TrafficCost}. A likely byte counts only
 * the first time, an odd one counts every time, and the text need not be Western.
 */
final class WrittenBytes {
    /** An instruction that costs more bits than this is one that drivers do not send. */
    private static final double NONSENSE = 11;

    /** Bits against each write that a driver would not make. */
    private static final double ODD = 5;

    /** Bits for each kind of nibble that wakes the chip up. */
    private static final double WAKE_UP = 2;

    private static final int BYTES_PER_ODDITY = 10;

    /** Bits against each byte that is not waited for. They are few, because drivers do have this fault. */
    private static final double HASTY = 2.5;

    private static final int MOST_HASTY = 4;

    /** Bits for settings that come together as an initialisation. */
    private static final double INITIALISATION = 5;

    /** Less is known about what programs show than about their instructions. */
    private static final double TEXT_WEIGHT = 0.6;

    /** Among the millions of wirings, one can reach nearly this many bits on traffic that is no display's. */
    private static final double CHANCE = 24;

    /** The bits of Western text that make up for a missing initialisation. */
    private static final double LONG_TEXT = 30;

    /** The bits that one usual instruction gives. Text alone is never enough, because a printer's bus has that too. */
    private static final double USUAL_INSTRUCTION = 4;

    private final boolean fourBit;
    private final BitSet instructions = new BitSet();
    private final TextEvidence text;
    private final BitSet wakeUps = new BitSet();
    private final Set<Opcode> run = EnumSet.noneOf(Opcode.class);
    private Ram ram = Ram.DDRAM;
    private boolean initialises;
    private boolean writesData;
    private boolean afterAddress;
    private double instructionBits;
    private int hasty;
    private int bytes;
    private int oddities;
    private int previous = -1;
    private int repeats;

    /** {@code lines} has the wire of each of DB0 to DB7 and RS. */
    WrittenBytes(WireSamples writes, int[] lines, boolean fourBit) {
        this.fourBit = fourBit;
        this.text = new TextEvidence(fourBit ? 4 : 8);
        boolean[] firstHalves = fourBit ? TrafficCost.firstHalves(writes, lines) : new boolean[writes.count];
        for (int i = 0; i < writes.count; i++) {
            int pins = TrafficCost.pins(writes.words[i], lines, fourBit);
            if (firstHalves[i]) {
                int second = TrafficCost.pins(writes.words[++i], lines, true);
                oddities += Pins.high(pins ^ second, Pins.RS) ? 1 : 0;
                addByte(pins | ((second & Pins.DB) >> 4), writes.waitAfter(i));
            } else if (fourBit) {
                addNibble(pins, i == 0 || i == writes.count - 1);
            } else {
                addByte(pins, writes.waitAfter(i));
            }
        }
    }

    /** The bits in favour of these being a driver's writes. */
    double evidence() {
        return instructionEvidence() + TEXT_WEIGHT * text.ofAnyKind() + (initialises ? INITIALISATION : 0);
    }

    /** Whether there is data, and nearly every write is one that a driver would make. */
    boolean isOrderly() {
        return writesData && oddities <= 1 + bytes / BYTES_PER_ODDITY;
    }

    /** Whether a function set and two other kinds of setting come in a row. */
    boolean initialises() {
        return initialises;
    }

    /** Whether there is more sense than the luckiest wiring would find in other traffic. */
    boolean beatsChance() {
        double commands = instructionEvidence();
        if (initialises) {
            double characters = Math.max(0, Math.max(text.western(), text.ofAnyKind()));
            return commands >= 2 * USUAL_INSTRUCTION && commands + characters >= CHANCE;
        }
        return commands >= USUAL_INSTRUCTION && text.western() >= LONG_TEXT;
    }

    private double instructionEvidence() {
        return instructionBits + WAKE_UP * wakeUps.cardinality() - ODD * oddities - HASTY * Math.min(hasty, MOST_HASTY);
    }

    /** A capture may cut a byte in two at either end. */
    private void addNibble(int pins, boolean atEnd) {
        int nibble = pins >> 4;
        if (nibble == Routines.WAKE_UP || nibble == Routines.FOUR_BITS) {
            wakeUps.set(nibble);
        } else if (!atEnd) {
            oddities++;
        }
    }

    private void addByte(int pins, long waitAfter) {
        hasty += TrafficCost.isTooSoon(pins, waitAfter) ? 1 : 0;
        bytes++;
        repeats = pins == previous ? repeats + 1 : 1;
        previous = pins;
        if (Pins.high(pins, Pins.RS)) {
            addData(pins & Pins.DB);
        } else if (ByteCosts.instruction(pins) > NONSENSE) {
            oddities++;
        } else {
            addInstruction(pins);
        }
    }

    private void addData(int value) {
        run.clear();
        afterAddress = false;
        writesData = true;
        if (ram == Ram.DDRAM) {
            text.add(value);
        } else if (value >= ByteCosts.DOT_ROWS) {
            oddities++;
        }
    }

    private void addInstruction(int value) {
        Opcode opcode = Opcode.of(value);
        ram = opcode.ramAfter(ram);
        text.interrupt();
        boolean otherWidth = opcode == Opcode.FUNCTION_SET && Flag.DL.in(value) == fourBit;
        // Status reads look like this if R/W is taken for DB7.
        boolean unusedAddress = afterAddress && opcode == Opcode.SET_DDRAM_ADDRESS;
        afterAddress = opcode == Opcode.SET_DDRAM_ADDRESS;
        if (otherWidth || unusedAddress || repeats > mostRepeats(opcode)) {
            oddities++;
            return;
        }
        if (!instructions.get(value)) {
            instructions.set(value);
            instructionBits += Byte.SIZE - ByteCosts.instruction(value);
        }
        if (opcode.addressMask() == 0 && opcode != Opcode.CURSOR_OR_DISPLAY_SHIFT) {
            run.add(opcode);
            initialises |= run.contains(Opcode.FUNCTION_SET) && run.size() >= 3;
        }
    }

    /** How often in a row a driver sends one instruction. */
    private static int mostRepeats(Opcode opcode) {
        return switch (opcode) {
            case CURSOR_OR_DISPLAY_SHIFT -> Integer.MAX_VALUE;
            case FUNCTION_SET -> 6;
            default -> 2;
        };
    }
}
