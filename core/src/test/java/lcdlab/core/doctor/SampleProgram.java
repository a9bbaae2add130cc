package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Routines;
import lcdlab.core.font.Rom;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Setup;
import lcdlab.core.units.Units;

/** A random but healthy program for a display: its module, its driver, and the bytes and pauses that it sends. */
record SampleProgram(Setup setup, Driver driver, List<Operation> operations) {
    /** How bytes become pin changes. */
    enum Driver {
        /** Eight wires, waiting for the chip. */
        BYTES,
        /** Four wires, waiting for the chip. */
        NIBBLES,
        /** Four wires, with the same pause after every nibble, as Arduino's LiquidCrystal has. */
        EVEN_NIBBLES,
        BACKPACK;

        boolean isFourBit() {
            return this != BYTES;
        }
    }

    enum Kind {
        INSTRUCTION,
        DATA,
        LONE_NIBBLE,
        PAUSE,
        SELECT
    }

    record Operation(Kind kind, long value) {
        static Operation instruction(int value) {
            return new Operation(Kind.INSTRUCTION, value);
        }

        static Operation data(int value) {
            return new Operation(Kind.DATA, value);
        }

        static Operation pause(long millis) {
            return new Operation(Kind.PAUSE, millis * Units.MILLISECOND);
        }

        int code() {
            return (int) value;
        }

        boolean is(Kind other, int code) {
            return kind == other && value == code;
        }
    }

    private static final List<String> PHRASES = List.of(
            ("Hello, world!|Temperature|Press START|Enter your PIN:|Battery low|Welcome home|Door is open|SYSTEM READY|Loading...|Wi-Fi: connected"
                            + "|Guten Morgen|Tür geöffnet|Wärme 21°C|Bitte warten|Buongiorno!|Porta chiusa|Premi un tasto|Bonjour Marie|Appuyez sur OK|Buenos dias|Mañana 8:30"
                            + "|Dzien dobry|Czas: 14:05|Hyvää päivää|Goedemorgen|Selamat pagi|コンニチハ|オンド 25°C|デンゲン ON|192.168.1.47|12:45:09|2026-03-14|V=4.98V I=0.12A"
                            + "|R1 = 4.7kΩ|C = 220µF|RPM 1450|Lat 45.4642N|ADC0: 0x3F7|[####    ] 50%|>Settings|1.Run 2.Stop|pH 7.02|Score: 120|kWh 00381.6|Humidity 63%|MENU|x=-12 y=+7")
                    .split("\\|", -1));
    private static final List<String> LABELS = List.of("T=", "Count ", "Temp: ", "Wert ", "Giri:", "N ", "", "ADC ");

    static SampleProgram random(Random random) {
        List<Geometry> modules =
                random.nextBoolean() ? List.of(Geometry.M16X2, Geometry.M20X4) : List.of(Geometry.values());
        Geometry geometry = pick(modules, random);
        Driver driver = pick(List.of(Driver.values()), random);
        var program = new SampleProgram(
                Setup.DEFAULT.with(geometry).with(random.nextInt(6) == 0 ? Rom.A02 : Rom.A00),
                geometry.controllers() == 2 && driver == Driver.BACKPACK ? Driver.NIBBLES : driver,
                new ArrayList<>());
        program.initialise(random);
        if (random.nextInt(4) == 0) {
            program.print(1, 1, program.phrase(random));
            program.operations.add(Operation.pause(1_000));
            program.instruction(Opcode.CLEAR_DISPLAY.with());
        }
        int glyphs = random.nextInt(4) == 0 ? 1 + random.nextInt(8) : 0;
        IntStream.range(0, glyphs).forEach(glyph -> program.defineGlyph(glyph, random));
        int lastRow = geometry.rows();
        boolean counts = random.nextInt(3) == 0;
        for (int row = 1; row <= lastRow - (counts ? 1 : 0); row++) {
            String text = program.phrase(random);
            boolean room = text.length() + 2 <= program.width();
            program.print(row, room && random.nextInt(4) == 0 ? 2 : 1, text);
            if (room && glyphs > 0 && row <= 2) {
                program.operations.add(Operation.data(random.nextInt(glyphs)));
            }
        }
        if (counts) {
            String label = pick(LABELS, random);
            for (int value = 95 + random.nextInt(10), left = 2 + random.nextInt(12);
                    left > 0;
                    left--, value -= random.nextInt(9)) {
                String text = label + "%-3d".formatted(value);
                program.print(lastRow, 1, text.substring(Math.max(0, text.length() - program.width())));
                program.operations.add(Operation.pause(300));
            }
        }
        program.operations.add(Operation.pause(500));
        return program;
    }

    static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    SampleProgram copy() {
        return new SampleProgram(setup, driver, new ArrayList<>(operations));
    }

    /** The cells of a row that follow one another in DDRAM. */
    int width() {
        return setup.geometry() == Geometry.M16X1_SPLIT ? 8 : setup.geometry().columns();
    }

    void instruction(int value) {
        operations.add(Operation.instruction(value));
    }

    void goTo(int row, int column) {
        var cell = new Cell(row, column);
        operations.add(new Operation(Kind.SELECT, Pins.enable(setup.geometry().controller(cell))));
        instruction(Opcode.SET_DDRAM_ADDRESS.bit() | setup.geometry().homeAddress(cell));
    }

    void print(int row, int column, String text) {
        goTo(row, column);
        print(IntStream.of(setup.rom().encode(text)));
    }

    void print(IntStream codes) {
        codes.forEach(code -> operations.add(Operation.data(code)));
    }

    void defineGlyph(int glyph, Random random) {
        instruction(Opcode.SET_CGRAM_ADDRESS.bit() | (glyph * 8));
        print(random.ints(8, 0, 0x20));
    }

    /** A text that fits a row and the ROM. */
    String phrase(Random random) {
        while (true) {
            String text = pick(PHRASES, random);
            try {
                int[] codes = setup.rom().encode(text);
                return IntStream.of(codes)
                        .limit(width())
                        .mapToObj(setup.rom()::character)
                        .collect(Collectors.joining());
            } catch (InputException notInThisRom) {
                // Another one is tried.
            }
        }
    }

    private void initialise(Random random) {
        operations.add(new Operation(Kind.SELECT, setup.geometry().enables()));
        operations.add(Operation.pause(50));
        if (driver.isFourBit() || random.nextBoolean()) {
            for (int i = 0; i < 3; i++) {
                operations.add(
                        driver.isFourBit()
                                ? new Operation(Kind.LONE_NIBBLE, Routines.WAKE_UP)
                                : Operation.instruction(Routines.WAKE_UP << 4));
                operations.add(Operation.pause(5));
            }
        }
        if (driver.isFourBit()) {
            operations.add(new Operation(Kind.LONE_NIBBLE, Routines.FOUR_BITS));
        }
        instruction(Routines.functionSet(setup.geometry(), driver.isFourBit()));
        pick(
                        List.of(
                                List.of(0x0C, 0x01, 0x06),
                                List.of(0x08, 0x01, 0x06, 0x0C),
                                List.of(0x0E, 0x06, 0x01),
                                List.of(0x0C, 0x01, 0x06, 0x02)),
                        random)
                .forEach(this::instruction);
    }
}
