package lcdlab.core.mcu;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What a programmer writes into a chip: bytes by their address in the hex file. Not changed once it has been read. */
public final class Image {
    /** Where the AVR tools put the EEPROM's bytes. */
    public static final long AVR_EEPROM = 0x810000;

    private final NavigableMap<Long, Integer> bytes = new TreeMap<>();

    public void put(long address, int value) {
        bytes.put(address, value & 0xFF);
    }

    public boolean has(long address) {
        return bytes.containsKey(address);
    }

    /** The byte at an address. Erased memory reads 0xFF. */
    public int at(long address) {
        return bytes.getOrDefault(address, 0xFF);
    }

    /** The 16-bit word at a word address, low byte first. */
    public int word(int index) {
        return at(2L * index) | (at(2L * index + 1) << 8);
    }

    /** The first words, as an array. */
    public int[] words(int count) {
        int[] words = new int[count];
        Arrays.fill(words, 0xFFFF);
        bytes.headMap(2L * count)
                .forEach((address, value) -> words[(int) (address / 2)] ^= (value ^ 0xFF) << (address % 2 * 8));
        return words;
    }

    /** The address after the last byte that lies below a limit; 0 if none does. */
    public long endBelow(long limit) {
        Long last = bytes.lowerKey(limit);
        return last == null ? 0 : last + 1;
    }

    public int size() {
        return bytes.size();
    }
}
