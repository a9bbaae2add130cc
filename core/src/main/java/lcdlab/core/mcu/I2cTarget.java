package lcdlab.core.mcu;

/** The devices on an I2C bus, a byte at a time. */
public interface I2cTarget {
    /** An empty bus. */
    I2cTarget NOBODY = new I2cTarget() {
        @Override
        public boolean select(int address) {
            return false;
        }

        @Override
        public void write(int value) {}

        @Override
        public int read() {
            return 0xFF;
        }
    };

    /** The master calls a 7-bit address. Says whether a device acknowledges it. */
    boolean select(int address);

    /** A byte for the device that acknowledged. */
    void write(int value);

    /** A byte from the device that acknowledged. */
    int read();
}
