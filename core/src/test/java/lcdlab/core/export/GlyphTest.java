package lcdlab.core.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.input.InputException;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GlyphTest {
    private static final Glyph BELL = new Glyph(List.of(4, 14, 14, 14, 31, 0, 17, 0));
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);

    @Test
    void dotsThatAreShiftedOutComeBackAtTheOtherEdge() {
        var corner = new Glyph(List.of(0, 0, 0, 0, 0, 0, 0, 0b00011));

        assertThat(corner.shifted(1, 1).rows()).containsExactly(0b10001, 0, 0, 0, 0, 0, 0, 0);
        assertThat(corner.shifted(-1, -1).rows()).containsExactly(0, 0, 0, 0, 0, 0, 0b00110, 0);
    }

    @Test
    void itMirrorsFlipsAndInverts() {
        var corner = new Glyph(List.of(0b11010, 0, 0, 0, 0, 0, 0, 0));

        assertThat(corner.mirrored().rows()).startsWith(0b01011, 0);
        assertThat(corner.flipped().rows()).endsWith(0, 0b11010);
        assertThat(corner.inverted().rows()).startsWith(0b00101, 0b11111);
    }

    static List<String> pastes() {
        return List.of(
                "byte bell[8] = {B00100, 0b01110, B01110,B01110, B11111, B00000, B10001, B00000};",
                "#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\nbyte bell[] = {\r\n B00100,\r\n B01110,"
                        + "\r\n B01110,\r\n B01110,\r\n B11111,\r\n B00000,\r\n B10001\r\n};\nvoid setup() { lcd.createChar(0, bell); }",
                "/* 5x8, {1, 2} */ const uint8_t g1[8] PROGMEM = { 0x04, 0x0eu, // 2 rows\n 14, 14, 0X1F, 0, 17, };",
                "char set[2][8] = {{4,14,14,14,31,0,17,0}, {1,2,3,4,5,6,7,8}};",
                "bell = bytearray([0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x11, 0x00])  # 8 rows",
                "lcd_command(0x40);\nlcd_data(4); lcd_data(14); lcd_data(14);\nlcd_data(14);\nlcd_data(31);\nlcd_data(0);\nlcd_data(17);",
                "bell: addwf PCL,f ; 8 rows\n retlw b'00100'\n RETLW 0x0E\n retlw 0Eh\n retlw .14\n retlw d'31'\n retlw 0\n retlw 11",
                "table1\taddwf PCL, F\nrow0\tdt 04, 0E, 0e, H'0E'\n\tdt 1F, 0, B’00010001’, 0",
                "dt 4, 14, 14, 14, 31, 0, 17, 0",
                "bell: .db %00100, $0E, 01110b, 14, 31, 0, 17, 0",
                "glyph 3  # a bell\n  ..#..\n  .###. # wide\n  .###.\n  .###.\n  #####\n  .....\n  #...#\nend",
                "glyph 3 4 14 14 \".###.\" \"#####\" 0 17",
                "#####\ncmd 0x40\ndata 4 14 14 14 # top\ndata 0x1F, 0, 17, 0\ncmd 0x80",
                "  #\n ###\n ###\n ###\n#####\n\n#   #",
                ". . X . .\n. X X X .\n. X X X .\n. X X X .\nX X X X X\n. . . . .\nX . . . X",
                "00100\n01110\n01110\n01110\n11111\n00000\n10001\n00000\n",
                "04 0E 0E 0E 1F 00 11 00",
                "\uFEFF4,\u00A014, 14, 14, 31, 0, 17");
    }

    @ParameterizedTest
    @MethodSource("pastes")
    void itReadsWhatPeoplePaste(String text) {
        assertThat(GlyphFormat.parse(text, 8)).isEqualTo(BELL);
        assertThat(GlyphFormat.parse(text, 11).rows())
                .startsWith(4, 14, 14, 14, 31, 0, 17, 0)
                .endsWith(0, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''| No glyph",
                "hello world| No glyph",
                "{1, 2, 3}| Found 3 rows",
                "1 2 3 4 5 6 7 8 9| Found 9 rows",
                "{1, 2, 3, 0x20, 5, 6, 7, 8}| '0x20' is wider",
                "{1, 2, 3, four, 5, 6, 7, 8}| Line 1: 'four'",
                "{1, 2, 3, -4, 5, 6, 7, 8}| Line 1: '-4'",
            })
    void itSaysWhatIsWrongWithAnythingElse(String text, String reason) {
        assertThatThrownBy(() -> GlyphFormat.parse(text, 8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @EnumSource(GlyphFormat.class)
    void whatIsWrittenReadsBackTheSame(GlyphFormat format) {
        var random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            int height = random.nextBoolean() ? 8 : 11;
            var glyph = new Glyph(random.ints(height, 0, 32).boxed().toList());

            assertThat(GlyphFormat.parse(format.write(glyph, random.nextInt(8)), height))
                    .isEqualTo(glyph);
        }
    }

    @Test
    void theScriptFormDefinesTheGlyph() {
        Timeline timeline = Bench.run("init\n" + GlyphFormat.SCRIPT.write(BELL, 2));
        ControllerState chip = timeline.snapshot(timeline.end()).controllers().get(0);

        assertThat(IntStream.range(16, 24).mapToObj(chip::cgram)).isEqualTo(BELL.rows());
    }

    @Test
    void damagedTextGivesAGlyphOrAReason() {
        var random = new Random(2);
        String pieces = "{}[]()/*#;,.'\"\\$%=-\n 019bxXh\0😀";
        for (int round = 0; round < ROUNDS; round++) {
            var text = new StringBuilder(pastes().get(random.nextInt(pastes().size())));
            for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                String piece = String.valueOf(pieces.charAt(random.nextInt(pieces.length())));
                text.replace(at, at + random.nextInt(3), piece.repeat(random.nextInt(50) == 0 ? 3_000 : 1));
            }
            try {
                assertThat(GlyphFormat.parse(text.toString(), 8).rows()).hasSize(8);
            } catch (InputException refused) {
                assertThat(refused.reason()).isNotBlank().hasSizeLessThan(200);
            }
        }
    }
}
