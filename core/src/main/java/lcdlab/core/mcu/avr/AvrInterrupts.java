package lcdlab.core.mcu.avr;

import java.util.stream.Stream;
import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Mcu;

/** The interrupt vectors, in their order of priority. */
final class AvrInterrupts {
    static final int NONE = -1;

    private record Vector(int number, DataMemory.Bit flag, DataMemory.Bit enable, boolean raisedBy, boolean cleared) {}

    private final Vector[] vectors;

    AvrInterrupts(Mcu mcu) {
        DataMemory memory = mcu.memory;
        vectors = mcu.device.table().rows("vector").stream()
                .map(row -> new Vector(
                        Integer.parseInt(row.get(0)),
                        memory.bit(row.get(1)),
                        memory.bit(row.get(2)),
                        !row.contains("low"),
                        row.size() == 3))
                .toArray(Vector[]::new);
        Stream.of(vectors)
                .map(vector -> vector.enable.address)
                .distinct()
                .forEach(address -> memory.afterWrite(address, before -> mcu.recheck()));
    }

    /** The first vector that is enabled and raised, or {@link #NONE}. */
    int due() {
        for (Vector vector : vectors) {
            if (vector.enable.isSet() && vector.flag.isSet() == vector.raisedBy) {
                return vector.number;
            }
        }
        return NONE;
    }

    void enter(int number) {
        for (Vector vector : vectors) {
            if (vector.number == number && vector.cleared) {
                vector.flag.set(false);
            }
        }
    }
}
