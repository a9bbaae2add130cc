package lcdlab.core.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lcdlab.core.driver.Host;
import lcdlab.core.driver.Routines;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.Level;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Setup;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Laws that hold for any traffic. A number is an access in its upper bits and a byte in its lower eight. */
class ChipLawsTest {
    private static Host initialised(boolean fourBit, Observer observer) {
        var host = new Host(new LcdModule(Setup.DEFAULT, observer), 0);
        host.setFourBit(fourBit);
        Routines.init(host);
        return host;
    }

    private static List<Integer> send(Host host, List<Integer> traffic) {
        List<Integer> reads = new ArrayList<>();
        for (int each : traffic) {
            Access access = Access.of(each);
            int value = each & Pins.DB;
            boolean functionSet = access == Access.INSTRUCTION && value >> 5 == 1;
            int seen = host.transfer(
                    access, functionSet ? Pins.with(value, Flag.DL.bit(), host.isFourBit() ? 0 : 0xFF) : value);
            if (access.isRead()) {
                reads.add(seen);
            }
        }
        // The same DL and IR for both widths.
        host.command(host.snapshot().selected(Pins.E).current(Opcode.FUNCTION_SET) | Flag.DL.bit());
        host.pace();
        return reads;
    }

    @Property(seed = "1", tries = 300)
    void fourBitAndEightBitTrafficEndInTheSameState(
            @ForAll @Size(max = 200) List<@IntRange(max = 0x3FF) Integer> traffic) {
        Host wide = initialised(false, Observer.NONE);
        Host narrow = initialised(true, Observer.NONE);

        assertThat(send(narrow, traffic)).isEqualTo(send(wide, traffic));
        assertThat(narrow.snapshot().controllers()).isEqualTo(wide.snapshot().controllers());
    }

    @Property(seed = "2", tries = 300)
    void aHostThatWaitsNeverLosesAByteOrMissesAMinimum(
            @ForAll @Size(max = 200) List<@IntRange(max = 0x3FF) Integer> traffic, @ForAll boolean fourBit) {
        List<Finding> findings = new ArrayList<>();

        send(initialised(fourBit, findings::add), traffic);

        assertThat(findings).noneMatch(finding -> finding.isTimed() || finding.level() == Level.ERROR);
    }

    @Property(seed = "3", tries = 500)
    void initialisingByInstructionRecoversFromAnyState(
            @ForAll @Size(max = 60) List<@IntRange(max = 0x3FF) Integer> pulses,
            @ForAll boolean slowPowerUp,
            @ForAll boolean fourBit) {
        var host = new Host(new LcdModule(Setup.DEFAULT, Observer.NONE), 0);
        host.powerOn(slowPowerUp);
        pulses.forEach(pulse -> host.transfer(Access.of(pulse), pulse & Pins.DB));

        host.setFourBit(fourBit);
        Routines.init(host);
        host.data('A');

        ControllerState chip = host.snapshot().selected(Pins.E);
        assertThat(host.snapshot().rows()).containsExactly("A" + " ".repeat(15), " ".repeat(16));
        assertThat(chip.ac()).isEqualTo(1);
        assertThat(chip.is(Flag.DL)).isEqualTo(!fourBit);
        assertThat(chip.pendingNibble()).isEmpty();
    }

    @Property(seed = "4")
    void aStepForwardAndAStepBackReturnToAnyExistingAddress(
            @ForAll @IntRange(max = 0x67) int address, @ForAll boolean twoLines) {
        Assume.that(Addresses.exists(address, twoLines));

        int next = Addresses.next(Ram.DDRAM, address, true, twoLines);

        assertThat(Addresses.exists(next, twoLines)).isTrue();
        assertThat(Addresses.next(Ram.DDRAM, next, false, twoLines)).isEqualTo(address);
    }
}
