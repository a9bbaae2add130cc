package lcdlab.core.mcu.pic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.DeviceTable;

/** The four banks of file registers. Some addresses reach the same byte as another, and some reach nothing. */
final class PicBanks {
    private static final int ADDRESSES = 0x200;
    private static final int NOTHING = -1;

    private final int[] homes = new int[ADDRESSES];
    private final boolean[] written = new boolean[ADDRESSES];

    /** No peripheral listens to RAM, so it is reached directly. */
    private final boolean[] isRam = new boolean[ADDRESSES];

    PicBanks(DeviceTable table) {
        Arrays.fill(homes, NOTHING);
        table.rows("register").stream()
                .map(row -> Integer.decode(row.get(1)))
                .forEach(address -> homes[address] = address);
        int[] ram = table.numbers("ram");
        for (int range = 0; range < ram.length; range += 2) {
            IntStream.rangeClosed(ram[range], ram[range + 1]).forEach(address -> {
                homes[address] = address;
                isRam[address] = true;
            });
        }
        for (List<String> row : table.rows("mirror")) {
            int[] numbers = row.stream().mapToInt(Integer::decode).toArray();
            for (int address = numbers[0]; address <= numbers[1]; address++) {
                homes[address] = address;
                for (int other = 2; other < numbers.length; other++) {
                    homes[numbers[other] + address - numbers[0]] = address;
                }
            }
        }
    }

    int read(DataMemory memory, int address) {
        int home = homes[address];
        return home == NOTHING ? 0 : isRam[home] ? memory.bytes[home] : memory.read(home);
    }

    void write(DataMemory memory, int address, int value) {
        written[address] = true;
        int home = homes[address];
        if (home != NOTHING && isRam[home]) {
            memory.bytes[home] = value;
        } else if (home != NOTHING) {
            memory.write(home, value);
        }
    }

    boolean hasWritten(int address) {
        return written[address];
    }
}
