package lcdlab.core.timeline;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A checkpoint and the pin changes that follow it. Each change is packed as its differences from the one before, which
 * takes about five bytes. Immutable.
 */
final class Segment {
    /** Changes in every segment but the last. Replaying one takes well under a millisecond. */
    static final int SIZE = 4096;

    /** Never played itself: copy it. */
    final Player checkpoint;

    final int count;
    private final byte[] packed;

    private Segment(Player checkpoint, int count, byte[] packed) {
        this.checkpoint = checkpoint;
        this.count = count;
        this.packed = packed;
    }

    /** The same changes, for a timeline that starts at an earlier checkpoint. */
    Segment countedFrom(Player origin) {
        return new Segment(checkpoint.countedFrom(origin), count, packed);
    }

    /** Takes pin changes. */
    interface ChangeConsumer {
        void accept(long time, int pins, int line);
    }

    /** Gives the first {@code changes} pin changes to a sink. */
    void unpack(int changes, ChangeConsumer sink) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        long time = checkpoint.time;
        int pins = checkpoint.module.pins();
        int line = checkpoint.line;
        for (int i = 0; i < changes; i++) {
            long head = varint(in);
            time += head >>> 1;
            pins ^= (int) varint(in);
            line = (head & 1) == 0 ? line : unfolded(varint(in));
            sink.accept(time, pins, line);
        }
    }

    private static int unfolded(long folded) {
        return (int) ((folded >>> 1) ^ -(folded & 1));
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Packs the changes that a player is about to play. */
    static final class Packer {
        private static final int LONGEST_CHANGE = 20;

        private final Player checkpoint;
        private byte[] packed = new byte[256];
        private int length;
        private int count;

        Packer(Player checkpoint) {
            this.checkpoint = checkpoint;
        }

        void add(Player before, long time, int pins, int line) {
            if (length + LONGEST_CHANGE > packed.length) {
                packed = Arrays.copyOf(packed, packed.length * 4);
            }
            boolean newLine = line != before.line;
            put(((time - before.time) << 1) | (newLine ? 1 : 0));
            put(pins ^ before.module.pins());
            if (newLine) {
                // The sign goes into the lowest bit, so that a small negative number is short too.
                put(((long) line << 1) ^ (line >> 31));
            }
            count++;
        }

        boolean isFull() {
            return count == SIZE;
        }

        Segment build() {
            return new Segment(checkpoint, count, Arrays.copyOf(packed, length));
        }

        private void put(long value) {
            long rest = value;
            for (; rest >= 0x80; rest >>>= 7) {
                packed[length++] = (byte) (rest | 0x80);
            }
            packed[length++] = (byte) rest;
        }
    }
}
