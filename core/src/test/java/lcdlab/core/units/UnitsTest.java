package lcdlab.core.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100ns|100",
                "40us|40000",
                "40 µs|40000",
                "40μS|40000",
                "4.1ms|4100000",
                "4,1 MS|4100000",
                ".5s|500000000"
            })
    void timesAreReadAsPeopleWriteThem(String text, long nanos) {
        assertThat(Units.parseTime(text)).isEqualTo(nanos);
    }

    @Test
    void aCommaBeforeThreeDigitsIsNotGuessedAt() {
        assertThatThrownBy(() -> Units.parseTime("1,520ms")).hasMessageContainingAll("1520", "1.520");
    }

    @ParameterizedTest
    @CsvSource({"0, 0 ns", "230, 230 ns", "37000, 37 µs", "1520000, 1.52 ms", "999999, 1 ms", "3600000000000, 3600 s"})
    void timesAreShownToFourFigures(long nanos, String text) {
        assertThat(Units.time(nanos)).isEqualTo(text);
    }

    @Property(seed = "5")
    void anExactTimeReadsBackAsItself(@ForAll @LongRange(max = 1L << 54) long nanos) {
        assertThat(Units.parseTime(Units.exactTime(nanos))).isEqualTo(nanos);
    }
}
