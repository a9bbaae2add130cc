package lcdlab.core.firmware;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lcdlab.core.firmware.debug.Frame;
import lcdlab.core.wording.Words;

/**
 * A place in a program.
 *
 * @param addresses the instruction, and then each call that led to it
 * @param own the lines of the user's own source on the way there, innermost first
 * @param function the function of the first of those, or else of the instruction; empty if it is unknown
 * @param text what the first of those lines says, if its file is at hand
 */
public record CodePlace(List<Integer> addresses, List<Frame> own, String function, Optional<String> text) {
    private static final Words WORDS = Words.of(CodePlace.class);
    private static final int MOST_CALLERS = 4;

    /** {@code main.c:10}. */
    public Optional<String> source() {
        return own.stream().findFirst().map(frame -> frame.line().toString());
    }

    public String address() {
        return hex(addresses.get(0));
    }

    /** The source line, or else the address. */
    public String brief() {
        return source().orElseGet(this::address);
    }

    /** The place with its function and its callers, to follow the word "at". */
    public String describe() {
        String here = source().orElseGet(() -> WORDS.get("place.address", address()));
        String named = function.isEmpty() ? here : WORDS.get("place.function", here, function);
        String callers = (own.isEmpty()
                        ? addresses.stream().map(CodePlace::hex)
                        : own.stream().map(frame -> frame.line().toString()))
                .skip(1)
                .limit(MOST_CALLERS)
                .collect(Collectors.joining(", "));
        return callers.isEmpty() ? named : WORDS.get("place.callers", named, callers);
    }

    /** A message with a line that names a place, unless it does so already, and a line with the source's own text. */
    public static String append(String message, Optional<CodePlace> place) {
        return place.map(known -> message
                        + (message.contains(known.describe()) ? "" : "\n" + WORDS.get("place", known.describe()))
                        + known.text.map(line -> "\n    " + line).orElse(""))
                .orElse(message);
    }

    private static String hex(int address) {
        return "0x%04X".formatted(address);
    }
}
