package lcdlab.core.capture.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import lcdlab.core.capture.trace.Recording;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Limit;
import lcdlab.core.wording.Words;

/** Tells the formats apart by what a file holds. Its name only chooses the message when it holds none of them. */
public final class Formats {
    private static final Words WORDS = Words.of(Formats.class);
    private static final Pattern VCD =
            Pattern.compile("^\\h*+\\$(date|version|comment|timescale|scope|var)\\b", Pattern.MULTILINE);

    private Formats() {}

    /** Whether the start of the content is that of a capture. */
    public static boolean recognises(Content content) throws IOException {
        if (isZip(content)) {
            return true;
        }
        try (var text = new Scanner(content, fraction -> {})) {
            String head = text.head();
            return VCD.matcher(head).find()
                    || CsvHead.find(head).filter(csv -> csv.rows().size() > 1).isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    /** Reads a capture, and reports the fraction that is done. */
    public static Recording read(Content content, String name, DoubleConsumer progress) throws IOException {
        Limit.CAPTURE_SIZE.check(content.size());
        progress.accept(0);
        var out = new Recording.Builder();
        if (isZip(content)) {
            SigrokReader.read(content, out, progress);
        } else {
            try (var text = new Scanner(content, progress)) {
                readText(text, name, out);
            }
        }
        return out.build();
    }

    private static void readText(Scanner text, String name, Recording.Builder out) throws IOException {
        String head = text.head();
        try {
            if (VCD.matcher(head).find()) {
                new VcdReader(text, out).read();
            } else {
                CsvHead csv = CsvHead.find(head).orElseThrow(() -> foreign(head, name));
                new CsvReader(text, csv, out).read();
            }
        } catch (InputException e) {
            throw e.at(name, text.line(), 0);
        }
    }

    private static InputException foreign(String head, String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String key = switch (extension) {
            case "vcd" -> "vcd.foreign";
            case "sr" -> "sigrok.foreign";
            case "csv", "tsv" -> "csv.foreign";
            default -> "foreign";
        };
        return new InputException(WORDS.get(head.isBlank() ? "empty" : key));
    }

    private static boolean isZip(Content content) throws IOException {
        return new String(content.read(0, 4), StandardCharsets.ISO_8859_1).equals("PK\3\4");
    }
}
