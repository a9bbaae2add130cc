package lcdlab.core.firmware.debug;

import java.util.NavigableMap;

/** The older format of debug information, which Debian's avr-gcc writes for a plain {@code -g}. */
final class Stabs {
    private static final int FUNCTION = 0x24;
    private static final int LINE = 0x44;
    private static final int SOURCE = 0x64;
    private static final int INCLUDED_SOURCE = 0x84;
    private static final long OUTSIDE = -1;

    private Stabs() {}

    static void addLines(Sections sections, NavigableMap<Long, SourceLine> lines) {
        String folder = "";
        String file = "";
        long function = OUTSIDE;
        for (ByteCursor in = sections.at(".stab", 0); in.hasMore(); ) {
            long name = in.u32();
            int type = in.u16() & 0xFF;
            int line = in.u16();
            long value = in.u32();
            if (type == SOURCE || type == INCLUDED_SOURCE) {
                String text = sections.at(".stabstr", name).text();
                folder = text.isEmpty() || text.endsWith("/") ? text : folder;
                file = SourceLine.resolve(folder, text);
            } else if (type == FUNCTION && name != 0) {
                function = value;
            } else if (type == FUNCTION) {
                lines.putIfAbsent(function + value, SourceLine.UNKNOWN);
                function = OUTSIDE;
            } else if (type == LINE && function != 0) {
                lines.put(Math.max(0, function) + value, new SourceLine(file, line));
            }
        }
    }
}
