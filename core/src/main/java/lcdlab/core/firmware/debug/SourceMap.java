package lcdlab.core.firmware.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the function and the source line of an address. */
public final class SourceMap {
    /** For a file with no debug information. */
    public static final SourceMap EMPTY = new SourceMap();

    private static final int SYMBOL_FUNCTION = 2;
    private static final Pattern MANGLED = Pattern.compile("_Z(NK?|L)?(\\d.*)");
    private static final Pattern LENGTH = Pattern.compile("\\d{1,3}");

    /** Some code of a function. If the compiler put it inside another, {@code calledFrom} is the line that calls it. */
    record Scope(long start, long end, String function, Optional<SourceLine> calledFrom) {}

    private final NavigableMap<Long, SourceLine> lines = new TreeMap<>();
    private final List<Scope> scopes = new ArrayList<>();
    private boolean damaged;

    private SourceMap() {}

    /** Reads what it can. A program runs just as well if its debug information is damaged. */
    public static SourceMap read(Sections sections) {
        var map = new SourceMap();
        try {
            map.addSymbols(sections);
            Stabs.addLines(sections, map.lines);
            map.scopes.addAll(DwarfInfo.read(sections, map.lines));
        } catch (IndexOutOfBoundsException e) {
            map.damaged = true;
        }
        return map;
    }

    public boolean isDamaged() {
        return damaged;
    }

    public boolean hasLines() {
        return lines.values().stream().anyMatch(SourceLine::isKnown);
    }

    /** The function at an address, and then each one that the compiler has put it inside. */
    public List<Frame> frames(int address) {
        Map.Entry<Long, SourceLine> row = lines.floorEntry((long) address);
        SourceLine line = row == null ? SourceLine.UNKNOWN : row.getValue();
        List<Frame> frames = new ArrayList<>();
        for (int index = scopes.size() - 1; index >= 0; index--) {
            Scope scope = scopes.get(index);
            if (scope.start <= address && address < scope.end) {
                frames.add(new Frame(scope.function, line));
                if (scope.calledFrom.isEmpty()) {
                    return frames;
                }
                line = scope.calledFrom.get();
            }
        }
        frames.add(new Frame("", line));
        return frames;
    }

    private void addSymbols(Sections sections) {
        for (ByteCursor in = sections.at(".symtab", 0); in.hasMore(); ) {
            long name = in.u32();
            long start = in.u32();
            long size = in.u32();
            if ((in.u32() & 0xF) == SYMBOL_FUNCTION) {
                scopes.add(new Scope(
                        start, start + size, plain(sections.at(".strtab", name).text()), Optional.empty()));
            }
        }
    }

    /** A symbol without what the compiler adds: {@code _ZN5Print5writeEPKc.part.2} is {@code Print::write}. */
    private static String plain(String symbol) {
        Matcher mangled = MANGLED.matcher(symbol);
        if (!mangled.matches()) {
            return symbol.replaceFirst("\\..*", "");
        }
        List<String> parts = new ArrayList<>();
        String rest = mangled.group(2);
        for (Matcher length = LENGTH.matcher(rest);
                length.lookingAt() && (parts.isEmpty() || symbol.startsWith("_ZN"));
                length = LENGTH.matcher(rest)) {
            int end = Math.min(rest.length(), length.end() + Integer.parseInt(length.group()));
            parts.add(rest.substring(length.end(), end));
            rest = rest.substring(end);
        }
        return String.join("::", parts);
    }
}
