package lcdlab.core.firmware.debug;

import java.util.ArrayList;
import java.util.List;

/** The pieces of a function that the compiler has not kept together. */
final class DwarfRanges {
    record Range(long start, long end) {}

    private DwarfRanges() {}

    /** {@code base} is the unit's own first address. */
    static List<Range> read(DwarfUnit unit, long offset, long base) {
        return unit.version >= 5
                ? entries(unit, unit.sections.at(".debug_rnglists", offset), base)
                : pairs(unit, unit.sections.at(".debug_ranges", offset), base);
    }

    private static List<Range> pairs(DwarfUnit unit, ByteCursor in, long first) {
        List<Range> ranges = new ArrayList<>();
        long base = first;
        while (true) {
            long start = in.number(unit.addressSize);
            long end = in.number(unit.addressSize);
            if (start == 0 && end == 0) {
                return ranges;
            } else if (Long.bitCount(start) == Byte.SIZE * unit.addressSize) {
                base = end;
            } else {
                ranges.add(new Range(base + start, base + end));
            }
        }
    }

    /** The cases are DWARF's DW_RLE codes. */
    private static List<Range> entries(DwarfUnit unit, ByteCursor in, long first) {
        List<Range> ranges = new ArrayList<>();
        long base = first;
        for (int kind = in.u8(); kind != 0; kind = in.u8()) {
            long start = kind <= 3
                    ? unit.indexedAddress(in.unsigned())
                    : kind == 4 ? base + in.unsigned() : in.number(unit.addressSize);
            switch (kind) {
                case 1, 5 -> base = start;
                case 2 -> ranges.add(new Range(start, unit.indexedAddress(in.unsigned())));
                case 4 -> ranges.add(new Range(start, base + in.unsigned()));
                case 6 -> ranges.add(new Range(start, in.number(unit.addressSize)));
                default -> ranges.add(new Range(start, start + in.unsigned()));
            }
        }
        return ranges;
    }
}
