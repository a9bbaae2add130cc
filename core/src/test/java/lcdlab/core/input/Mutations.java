package lcdlab.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded fuzzing. The system property {@code fuzz.rounds} makes it longer. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "\n",
            "\"",
            "'",
            "\\",
            "\\x",
            "=",
            ",",
            "#",
            "0x",
            "“",
            "\u00A0",
            "\uD83D\uDD14",
            "\u0301",
            "99999999999999999999",
            "-1",
            ".",
            "U+",
            "\nend\n",
            "\nrepeat 3\n",
            "\nglyph 1\n",
            "\ngoal\n",
            "\npins ",
            "\nwait 300000s\n",
            "\npower on slow\n",
            "\ni2c ",
            "\nexpect ",
            "\nmodule 40x4\n",
            "\nselect both\n",
            "\ninit 4\n",
            "\nshift left ",
            "\ngoto 2 ",
            "\nrom A02\n",
            " PORT=",
            " E2=1",
            "\nstart mid-byte\n",
            "\nsay \"x\"\n");

    private Mutations() {}

    /** Feeds damaged samples to a reader. It may refuse them, but only with the product's own error, and not all. */
    public static void survive(List<byte[]> samples, int rounds, Consumer<byte[]> reader) {
        var random = new Random(44780);
        int accepted = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", rounds); round++) {
            byte[] bytes = samples.get(random.nextInt(samples.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                bytes = mutate(bytes, random);
            }
            try {
                reader.accept(bytes);
                accepted++;
            } catch (InputException e) {
                assertThat(e.reason()).isNotBlank();
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("round " + round + ":\n" + new String(bytes, StandardCharsets.UTF_8), e);
            }
        }
        assertThat(accepted).isPositive();
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length + 1);
        int cut = Math.min(bytes.length - at, random.nextInt(3) == 0 ? random.nextInt(12) : 0);
        byte[] piece = switch (random.nextInt(4)) {
            case 0 -> new byte[] {(byte) random.nextInt(256)};
            case 1 -> new byte[] {(byte) ('0' + random.nextInt(10))};
            default -> PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8);
        };
        return ByteBuffer.allocate(bytes.length - cut + piece.length)
                .put(bytes, 0, at)
                .put(piece)
                .put(bytes, at + cut, bytes.length - at - cut)
                .array();
    }
}
