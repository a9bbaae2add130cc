package lcdlab.core.firmware.format;

import java.util.Set;
import java.util.stream.IntStream;
import lcdlab.core.input.InputException;
import lcdlab.core.mcu.Family;
import lcdlab.core.mcu.Image;
import lcdlab.core.mcu.pic.PicConfiguration;
import lcdlab.core.wording.Words;

/** Tells from a program's bytes which kind of microcontroller it is for. A hex file does not say. */
public final class Families {
    private static final Words WORDS = Words.of(Families.class);

    // Byte addresses that only one family's tools write to.
    private static final long PIC18_CONFIGURATION = 0x300000;
    private static final long PIC16F1_CONFIGURATION = 0x1000E;
    private static final long BASELINE_CONFIGURATION = 0x1FFE;
    private static final long STM32_FLASH = 0x08000000;

    private Families() {}

    /** The family; or an error that names the family, if it is one that cannot be run. */
    public static Family of(FirmwareFile file) {
        if (file.architecture().isPresent()) {
            return Family.AVR;
        }
        Image image = file.image();
        int first = image.word(0);
        if (image.has(STM32_FLASH)
                || (image.word(1) >> 8 == 0x20
                        && (first & 3) == 0
                        && (image.word(2) & 1) == 1
                        && image.word(3) < 0x10
                        && !fits(image, 14))) {
            throw foreign("arm");
        }
        if (image.has(PIC18_CONFIGURATION + 1) || (first >> 8 == 0xEF && image.word(1) >> 8 == 0xF0)) {
            throw foreign("pic18");
        }
        if (fits(image, 14)) {
            if (image.has(PIC16F1_CONFIGURATION)) {
                throw foreign("pic16f1");
            }
            if (image.has(BASELINE_CONFIGURATION) && !image.has(2L * PicConfiguration.ADDRESS) && fits(image, 12)) {
                throw foreign("baseline");
            }
            return Family.PIC;
        }
        // An AVR program begins with a jump, with an empty place, or with setting up a register.
        boolean avr = first >> 12 == 0xC || first == 0x940C || first == 0xFFFF;
        boolean mcs51 = Set.of(0x01, 0x02, 0x74, 0x75, 0x80, 0x90).contains(image.at(0));
        if (avr || (!mcs51 && (first == 0 || Set.of(0x2, 0x9, 0xB, 0xD, 0xE).contains(first >> 12)))) {
            return Family.AVR;
        }
        throw mcs51 ? foreign("8051") : new InputException(WORDS.get("unknown"));
    }

    /** Whether the words of the program have so many bits. A few may have more, where a tool has filled a gap. */
    private static boolean fits(Image image, int bits) {
        int[] words = IntStream.of(image.words(PicConfiguration.ID))
                .filter(word -> word != 0xFFFF)
                .toArray();
        return IntStream.of(words).filter(word -> word >> bits != 0).count() * 50 < words.length;
    }

    private static InputException foreign(String family) {
        return new InputException(WORDS.get("foreign", WORDS.get("family." + family)));
    }
}
