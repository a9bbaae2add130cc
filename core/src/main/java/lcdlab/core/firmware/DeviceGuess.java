package lcdlab.core.firmware;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdlab.core.firmware.board.Engines;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Spelling;
import lcdlab.core.mcu.Circuit;
import lcdlab.core.mcu.Device;
import lcdlab.core.mcu.Family;
import lcdlab.core.mcu.Image;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.mcu.pic.Pic;
import lcdlab.core.mcu.pic.PicConfiguration;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/** Chooses the microcontroller for a program, and refuses one that cannot hold or run it. */
final class DeviceGuess {
    private static final Words WORDS = Words.of(DeviceGuess.class);

    /** AVRs that cannot be run, by the last address of their RAM, where a program puts its stack. */
    private static final Map<Integer, String> OTHER_AVRS = Map.of(
            0x21FF, "ATmega2560", 0x0AFF, "ATmega32U4", 0x10FF, "ATmega128", 0x40FF, "ATmega1284", 0x025F, "ATtiny85");

    private static final int AVR5 = 5;
    private static final int BOOT_WORDS = 256;
    private static final int WORDS_SEARCHED = 4096;
    private static final long PIC_TRIAL = 1_500 * Units.MILLISECOND;

    private DeviceGuess() {}

    /** The device that the user or the file names. */
    static Optional<Device> stated(Firmware firmware, Optional<Device> chosen) {
        return chosen.or(() ->
                firmware.file().chip().map(name -> Device.find(name).orElseThrow(() -> other(name))));
    }

    static Device guess(Firmware firmware) {
        int architecture = firmware.file().architecture().orElse(AVR5);
        if (architecture != AVR5) {
            throw other("avr" + architecture);
        }
        return firmware.family() == Family.AVR ? avr(firmware.image()) : pic(firmware.image());
    }

    static void check(Firmware firmware, Device device) {
        if (device.family() != firmware.family()) {
            throw new InputException(WORDS.get("family", firmware.family(), device.title()));
        }
        boolean avr = device.family() == Family.AVR;
        // Above the program come an AVR's other memories, and a PIC's ID words, configuration and EEPROM.
        long end = firmware.image().endBelow(avr ? 0x800000 : 2L * PicConfiguration.ID);
        int blank = avr ? 0xFFFF : 0x3FFF;
        int words = device.table().number("program");
        long used = (end + 1) / 2;
        while (used > words
                && firmware.image().has(2 * used - 2)
                && (firmware.image().word((int) used - 1) & blank) == blank) {
            used--;
        }
        // Debian's build of the Uno's boot loader ends just past the flash. It is never run, so that does no harm.
        boolean bootLoader =
                avr && used < words + BOOT_WORDS && !firmware.image().has(2L * (words - BOOT_WORDS - 1));
        if (used > words && !bootLoader) {
            throw new InputException(
                    avr
                            ? WORDS.get("too-big.bytes", 2 * used, device.title(), 2 * words)
                            : WORDS.get("too-big.words", used, device.title(), words));
        }
    }

    /** Whether the program has the Arduino core's set-up of timers 0, 1 and 2, which it does for every sketch. */
    static boolean isSketch(Device device, Image image) {
        if (device != Device.ATMEGA328P) {
            return false;
        }
        Mcu mcu = Engines.start(device, image, 16_000_000, new Circuit() {});
        mcu.runUntil(5 * Units.MILLISECOND);
        return mcu.memory.field("WGM0").value() == 3
                && mcu.memory.bit("TOIE0").isSet()
                && mcu.memory.bit("ADEN").isSet();
    }

    private static Device avr(Image image) {
        int[] words = image.words(0x10000);
        int stack = stackTop(words);
        if (OTHER_AVRS.containsKey(stack)) {
            throw other(OTHER_AVRS.get(stack));
        }
        // The ATmega8 has the RAM of the ATmega16, but one word for each of its 19 vectors.
        if (stack == 0x045F && IntStream.range(0, 19).allMatch(vector -> words[vector] >> 12 == 0xC)) {
            throw other("ATmega8");
        }
        return stack == 0x045F ? Device.ATMEGA16 : stack == 0x085F ? Device.ATMEGA32 : Device.ATMEGA328P;
    }

    /** The first constants that are loaded with LDI and then written to SPH and SPL with OUT. */
    private static int stackTop(int[] words) {
        int[] registers = new int[32];
        int high = -1;
        int low = -1;
        int start = words[0] == 0x940C ? words[1] : words[0] >> 12 == 0xC ? 1 + (words[0] & 0x7FF) : 0;
        for (int at = start; at < Math.min(words.length, start + WORDS_SEARCHED) && (high < 0 || low < 0); at++) {
            int word = words[at];
            if (word >> 12 == 0xE) {
                registers[16 | ((word >> 4) & 0xF)] = (word & 0xF) | ((word >> 4) & 0xF0);
            }
            high = (word & 0xFE0F) == 0xBE0E ? registers[(word >> 4) & 0x1F] : high;
            low = (word & 0xFE0F) == 0xBE0D ? registers[(word >> 4) & 0x1F] : low;
        }
        return (high << 8) | low;
    }

    /** Runs the program on the largest PIC, and sees which registers it expects. */
    private static Device pic(Image image) {
        var pic = new Pic(Device.PIC16F887, image, PicConfiguration.INTERNAL_HERTZ, new Circuit() {});
        pic.runUntil(PIC_TRIAL);
        Predicate<String> wrote =
                names -> Stream.of(names.split(" ", -1)).anyMatch(name -> pic.hasWritten(pic.memory.address(name)));
        long words = image.endBelow(2L * PicConfiguration.ID) / 2;
        if (image.has(2L * (PicConfiguration.ADDRESS + 1)) || wrote.test("ANSEL ANSELH OSCCON")) {
            return Device.PIC16F887;
        }
        // The RAM of the PIC16F84A is from 0x0C to 0x4F. The top ten bits of its configuration are 1 unless it is
        // protected.
        boolean lowRam = IntStream.range(0x0C, 0x10).anyMatch(pic::hasWritten) && !wrote.test("TRISC PIE1");
        boolean plain = (image.word(PicConfiguration.ADDRESS) & 0x3FF0) == 0x3FF0
                && IntStream.range(0x50, 0x80).noneMatch(pic::hasWritten);
        boolean portsAb = !wrote.test("TRISC TRISD TRISE ADCON1");
        // The CMCON of the PIC16F628A has the address of ADCON0.
        if (words <= 1024 && plain && (lowRam || (portsAb && !wrote.test("ADCON0")))) {
            return Device.PIC16F84A;
        }
        if (wrote.test("TRISD TRISE")) {
            return Device.PIC16F877A;
        }
        // On a PIC16F876A these bits select a crystal. On a PIC16F628A they would select modes that few people use.
        int oscillator = image.word(PicConfiguration.ADDRESS) & 0x33;
        boolean crystal = (oscillator == 0x31 || oscillator == 0x32) && !wrote.test("ADCON0");
        return portsAb && words <= 2048 && !crystal ? Device.PIC16F628A : Device.PIC16F876A;
    }

    private static InputException other(String chip) {
        return new InputException(WORDS.get(
                "other-chip",
                Spelling.printable(chip),
                Stream.of(Device.values()).map(Device::title).collect(Collectors.joining(", "))));
    }
}
