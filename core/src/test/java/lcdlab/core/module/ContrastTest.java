package lcdlab.core.module;

import static org.assertj.core.api.Assertions.assertThat;

import lcdlab.core.script.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContrastTest {
    private static Contrast after(String script) {
        Snapshot snapshot = Runner.run(script).host().snapshot();
        return snapshot.contrast(snapshot.controllers().get(0));
    }

    @ParameterizedTest
    @EnumSource(Geometry.class)
    void theDefaultSettingIsRightForEveryModule(Geometry geometry) {
        Contrast contrast = after("module " + geometry.id() + "\ninit");

        assertThat(contrast.on()).isGreaterThan(0.95);
        assertThat(contrast.off()).isBetween(0.01, 0.12);
    }

    @Test
    void beforeInitialisationTheTopRowIsDarkAndTheSecondClear() {
        assertThat(after("").off()).isGreaterThan(0.6);
        assertThat(after("").undriven()).isZero();
    }

    @Test
    void tooLittleDriveWashesOutAndTooMuchDarkensAll() {
        assertThat(after("contrast 3V\ninit").on()).isZero();
        assertThat(after("contrast 5.5V\ninit").off()).isGreaterThan(0.95);
    }

    @Test
    void withoutPowerNoDotIsDark() {
        assertThat(after("init\npower off")).isEqualTo(new Contrast(0, 0, 0));
    }
}
