package lcdlab.core.mcu;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A program that is put together word by word. */
public final class Code {
    public final Image image = new Image();

    /** The address of the next word. */
    public int here;

    public Code add(int... words) {
        for (int word : words) {
            image.put(2L * here, word);
            image.put(2L * here++ + 1, word >> 8);
        }
        return this;
    }

    public Code at(int address) {
        here = address;
        return this;
    }

    /** A word with the bits of a pattern such as {@code 1100 xxxx}, and random ones for x. */
    public static int word(String pattern, Random random) {
        OpcodeBits fixed = OpcodeBits.of(pattern);
        return fixed.bits() | (random.nextInt(1 << pattern.replace(" ", "").length()) & ~fixed.mask());
    }

    /** Half of these bytes are ones at which flags change. */
    public static int operand(Random random) {
        int[] edges = {0, 1, 0x0F, 0x10, 0x7F, 0x80, 0x81, 0xFF};
        return random.nextBoolean() ? edges[random.nextInt(edges.length)] : random.nextInt(256);
    }

    /** Copies a source file from this package's resources into a folder. */
    public static void copy(String resource, Path folder) throws IOException {
        try (InputStream in = Code.class.getResourceAsStream(resource)) {
            Files.write(folder.resolve(Path.of(resource).getFileName()), in.readAllBytes());
        }
    }
}
