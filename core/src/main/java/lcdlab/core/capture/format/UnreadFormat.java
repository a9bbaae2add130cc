package lcdlab.core.capture.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdlab.core.input.InputException;
import lcdlab.core.wording.Words;

/** The files of analysers and simulators that are not read. Each is named, with the way to one that is. */
enum UnreadFormat {
    GHW("GHDLwave.*", "ghw"),
    /** Its header block, or the block that wraps a packed file. */
    FST("\0{7}\1I.*|\u00FE\0{4}.{12}\37\u008B.*", "fst"),
    SALEAE("<SALEAE>.*", "sal", "logicdata"),
    DSVIEW("", "dsl"),
    KINGST("", "kvdat"),
    /** What a protocol decoder of sigrok-cli prints. */
    SIGROK_TEXT("(?:\\d++-\\d++ )?[a-z][a-z0-9_]*+-\\d++: \\S.*"),
    SIMULATOR("", "wlf", "wdb", "fsdb", "vpd", "lxt", "lxt2", "vzt"),
    INSTRUMENT("", "stp", "ila", "dwf3work", "dwf3logic", "psdata", "wfm"),
    SPREADSHEET("", "xlsx", "xls", "ods");

    private static final Words WORDS = Words.of(UnreadFormat.class);
    private static final int BEGINNING = 64;

    private final Pattern beginning;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
    private final Set<String> extensions;

    UnreadFormat(String beginning, String... extensions) {
        this.beginning = Pattern.compile(beginning, Pattern.DOTALL);
        this.extensions = Set.of(extensions);
    }

    static Optional<UnreadFormat> ofContent(Content content) throws IOException {
        var first = new String(content.read(0, BEGINNING), StandardCharsets.ISO_8859_1);
        return Stream.of(values())
                .filter(format ->
                        !first.isEmpty() && format.beginning.matcher(first).matches())
                .findFirst();
    }

    static Optional<UnreadFormat> ofExtension(String extension) {
        return Stream.of(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    /** The format of a zip archive, by the names of its members. */
    static Optional<UnreadFormat> ofMembers(Set<String> names) {
        if (names.contains("meta.json")) {
            return Optional.of(SALEAE);
        }
        if (names.contains("header")) {
            return Optional.of(DSVIEW);
        }
        if (names.contains("waveform.csv")) {
            return Optional.of(INSTRUMENT);
        }
        return Optional.of(SPREADSHEET).filter(sheet -> names.contains("xl/workbook.xml"));
    }

    InputException refusal() {
        return new InputException(WORDS.get("unread." + Words.key(this)));
    }
}
