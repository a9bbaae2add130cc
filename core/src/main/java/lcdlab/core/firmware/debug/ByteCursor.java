package lcdlab.core.firmware.debug;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** Reads little-endian numbers and strings. Reading past the end throws {@link IndexOutOfBoundsException}. */
public final class ByteCursor {
    private final byte[] bytes;
    private int position;

    public ByteCursor(byte[] bytes, long position) {
        this.bytes = bytes;
        moveTo(position);
    }

    public int position() {
        return position;
    }

    public boolean hasMore() {
        return position < bytes.length;
    }

    public void moveTo(long target) {
        position = (int) Objects.checkIndex(target, bytes.length + 1L);
    }

    public void skip(long count) {
        moveTo(position + Objects.checkIndex(count, bytes.length + 1L));
    }

    public int u8() {
        return bytes[position++] & 0xFF;
    }

    public int u16() {
        return (int) number(2);
    }

    public long u32() {
        return number(4);
    }

    public long number(int size) {
        long value = 0;
        for (int index = 0; index < size; index++) {
            value |= (long) u8() << (8 * index);
        }
        return value;
    }

    /** An unsigned LEB128 number: seven bits to a byte. */
    long unsigned() {
        long value = 0;
        int next;
        int shift = 0;
        do {
            next = u8();
            value |= (long) (next & 0x7F) << shift;
            shift += 7;
        } while (next > 0x7F);
        return value;
    }

    long signed() {
        int start = position;
        long value = unsigned();
        int unused = Math.max(0, Long.SIZE - 7 * (position - start));
        return (value << unused) >> unused;
    }

    /** A string that ends with a zero byte. */
    public String text() {
        int start = position;
        while (bytes[position] != 0) {
            position++;
        }
        return new String(bytes, start, position++ - start, StandardCharsets.UTF_8);
    }

    public byte[] bytes(long count) {
        int start = position;
        skip(count);
        return Arrays.copyOfRange(bytes, start, position);
    }
}
