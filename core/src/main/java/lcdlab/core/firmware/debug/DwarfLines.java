package lcdlab.core.firmware.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** One unit's line table, of DWARF 2 to 5. */
final class DwarfLines {
    private final ByteCursor in;
    private final List<String> folders = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private final long end;
    private final int step;
    private final int lineBase;
    private final int lineRange;
    private final byte[] operandCounts;

    // The registers of the table's state machine.
    private long address;
    private long file = 1;
    private long line = 1;

    DwarfLines(DwarfUnit unit, long offset, String folder) {
        in = unit.sections.at(".debug_line", offset);
        end = in.u32() + in.position();
        int version = in.u16();
        in.skip(version >= 5 ? 2 : 0);
        long program = in.u32() + in.position();
        step = in.u8();
        in.skip(version >= 4 ? 2 : 1);
        lineBase = (byte) in.u8();
        lineRange = Math.max(1, in.u8());
        operandCounts = in.bytes(in.u8() - 1L);
        if (version >= 5) {
            readEntries(unit, (name, index) -> folders.add(SourceLine.resolve(folder, name)));
            readEntries(unit, this::addFile);
        } else {
            readLists(folder);
        }
        in.moveTo(program);
    }

    SourceLine line(long fileIndex, long number) {
        return fileIndex >= 0 && fileIndex < files.size()
                ? new SourceLine(files.get((int) fileIndex), (int) number)
                : SourceLine.UNKNOWN;
    }

    /** Runs the table, and adds the line that begins at each address. */
    void addTo(NavigableMap<Long, SourceLine> lines) {
        NavigableMap<Long, SourceLine> sequence = new TreeMap<>();
        while (in.position() < end) {
            int opcode = in.u8();
            if (opcode == 0 && endsSequence()) {
                // The linker leaves the functions that it has dropped at address 0.
                if (!sequence.containsKey(0L)) {
                    lines.putAll(sequence.headMap(address));
                    lines.putIfAbsent(address, SourceLine.UNKNOWN);
                }
                sequence.clear();
                address = 0;
                file = 1;
                line = 1;
            } else if (opcode != 0 && makesRow(opcode)) {
                sequence.put(address, line(file, line));
            }
        }
    }

    private boolean endsSequence() {
        long length = in.unsigned();
        var extended = new ByteCursor(in.bytes(length), 0);
        int opcode = extended.u8();
        address = opcode == 2 ? extended.number((int) length - 1) : address;
        return opcode == 1;
    }

    private boolean makesRow(int opcode) {
        int special = opcode - operandCounts.length - 1;
        if (special >= 0) {
            address += (long) step * (special / lineRange);
            line += lineBase + special % lineRange;
            return true;
        }
        switch (opcode) {
            case 2 -> address += step * in.unsigned();
            case 3 -> line += in.signed();
            case 4 -> file = in.unsigned();
            case 8 -> address += (long) step * ((254 - operandCounts.length) / lineRange);
            case 9 -> address += in.u16();
            default -> IntStream.range(0, operandCounts[opcode - 1]).forEach(operand -> in.unsigned());
        }
        return opcode == 1;
    }

    /** Before DWARF 5, both lists count from 1. */
    private void readLists(String folder) {
        folders.add(folder);
        files.add("");
        for (String name = in.text(); !name.isEmpty(); name = in.text()) {
            folders.add(SourceLine.resolve(folder, name));
        }
        for (String name = in.text(); !name.isEmpty(); name = in.text()) {
            addFile(name, (int) in.unsigned());
            in.unsigned();
            in.unsigned();
        }
    }

    private void readEntries(DwarfUnit unit, BiConsumer<String, Integer> entry) {
        List<int[]> kindsAndForms = IntStream.range(0, in.u8())
                .mapToObj(index -> new int[] {(int) in.unsigned(), (int) in.unsigned()})
                .toList();
        for (long left = Objects.checkIndex(in.unsigned(), 0x10000L); left > 0; left--) {
            String name = "";
            int folder = 0;
            for (int[] field : kindsAndForms) {
                DwarfUnit.Attribute value = unit.read(in, field[1]);
                name = field[0] == 1 ? unit.text(value) : name;
                folder = field[0] == 2 ? (int) value.number() : folder;
            }
            entry.accept(name, folder);
        }
    }

    private void addFile(String name, int folder) {
        files.add(SourceLine.resolve(folders.get(folder), name));
    }
}
