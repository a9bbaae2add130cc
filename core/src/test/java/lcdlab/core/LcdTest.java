package lcdlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import org.junit.jupiter.api.Test;

class LcdTest {
    private static final Duration MICROSECOND = Duration.ofNanos(1000);

    private static void write(Lcd lcd, boolean data, int value) {
        lcd.rs(data)
                .rw(false)
                .db(value)
                .delay(MICROSECOND)
                .e(true)
                .delay(MICROSECOND)
                .e(false)
                .delay(Duration.ofMillis(2));
    }

    @Test
    void aDriverCanPollTheBusyFlag() {
        var lcd = new Lcd("16x2", "chip ks0066");

        assertThat(lcd.rw(true).delay(Duration.ofMillis(29)).e(true).readDb()).isEqualTo(0x80);
        assertThat(lcd.delay(Duration.ofMillis(1)).readDb()).isZero();
    }

    @Test
    void aDriverThatStartsTooEarlyIsTold() {
        var lcd = new Lcd("16x2");

        write(lcd, false, 0x38);

        assertThat(lcd.findings()).extracting(Finding::code).containsExactly(FindingCode.POWER_UP_WAIT);
    }

    @Test
    void backpackBytesGoInAndRowsCodesAndDotsComeOut() {
        var lcd = new Lcd("8x1").delay(Duration.ofMillis(50));

        lcd.i2c(0x28, 0x2C, 0x28, 0x08, 0x0C, 0x08, 0xC8, 0xCC, 0xC8, 0x59, 0x5D, 0x59, 0x49, 0x4D, 0x49);

        assertThat(lcd.rows()).containsExactly("T       ");
        assertThat(lcd.codes(1)).startsWith(0x54, 0x20);
        assertThat(lcd.dots(1, 1)).startsWith(0x1F, 0x04);
        assertThat(lcd.i2c(0xFA, 0xFE, 0xFA, 0xFE).readI2c())
                .as("the low nibble of AC, on P7-P4")
                .isEqualTo(0x1E);
        assertThat(lcd.findings()).isEmpty();
    }

    @Test
    void misuseIsAnIllegalArgument() {
        assertThatThrownBy(() -> new Lcd("16x3"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("16x2");
        assertThatThrownBy(() -> new Lcd("16x2", "cmd 1")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Lcd("16x2").delay(Duration.ofSeconds(-1)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Lcd("16x2").codes(3)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
