package lcdlab.core.mcu;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lcdlab.core.input.Spelling;
import lcdlab.core.wording.Words;

/** The microcontrollers that can be run. Each is a table of data in this package's resources. */
public enum Device {
    ATMEGA328P(Family.AVR),
    ATMEGA16(Family.AVR),
    ATMEGA32(Family.AVR),
    PIC16F84A(Family.PIC),
    PIC16F628A(Family.PIC),
    PIC16F876A(Family.PIC),
    PIC16F877A(Family.PIC),
    PIC16F887(Family.PIC);

    private final Family family;

    Device(Family family) {
        this.family = family;
    }

    public Family family() {
        return family;
    }

    /** The name on the command line: {@code atmega328p}. */
    public String id() {
        return Words.key(this);
    }

    /** The name as its maker spells it: {@code ATmega328P}. */
    public String title() {
        return name().replace("MEGA", "mega");
    }

    public DeviceTable table() {
        return DeviceTable.of(id());
    }

    /** The device of this name. The letters after its number may be left off, and so may "PIC". */
    public static Optional<Device> find(String name) {
        return Stream.of(values())
                .filter(device -> stem(device.id()).equals(stem(name)))
                .findFirst();
    }

    /** The same, with an error that lists the devices. */
    public static Device parse(String name) {
        return find(name).orElseGet(() -> Spelling.choose(name, List.of(values()), Device::id));
    }

    private static String stem(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(pic|p)", "")
                .replaceFirst("(?<=\\d)[ap]$", "");
    }

    /** The name of a pin, counted eight to a port from port A: {@code PB4} or {@code RB4}. */
    public String pinName(int pin) {
        return (family == Family.AVR ? "P" : "R") + (char) ('A' + pin / 8) + pin % 8;
    }
}
