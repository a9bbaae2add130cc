package lcdlab.core;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Host;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.input.Limit;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.LcdModule;
import lcdlab.core.script.Script;
import lcdlab.core.script.Setting;
import lcdlab.core.script.Source;

/**
 * A module on a test bench: pins or backpack bytes go in, and rows and findings come out. Time is simulated. It starts
 * at zero, as power comes on, and passes only in {@link #delay} and in backpack bytes. Not thread-safe.
 */
public final class Lcd {
    private static final int FINDINGS_KEPT = 10_000;

    private final List<Finding> findings = new ArrayList<>();
    private final Set<FindingCode> raised = EnumSet.noneOf(FindingCode.class);
    private final LcdModule module;
    private final Host host;

    /**
     * A module that has just been given power, with its other pins low.
     *
     * @param module its size, such as {@code 16x2}, {@code 20x4} or {@code 16x1-split}
     * @param settings further set-up statements of the script language, such as {@code "rom A02"} or {@code "chip
     *     ks0066"}
     * @throws IllegalArgumentException if the size or a setting is not known
     */
    public Lcd(String module, String... settings) {
        String text = Setting.MODULE.keyword() + " " + module + "\n" + String.join("\n", settings);
        Script script = Script.check(new Source("", text, Path.of("")));
        if (!script.errors().isEmpty()) {
            throw new IllegalArgumentException(script.errors().get(0).reason());
        }
        if (!script.statements().isEmpty()) {
            throw new IllegalArgumentException("not set-up: "
                    + text.lines().toList().get(script.statements().get(0).line() - 1));
        }
        this.module = new LcdModule(script.setup(), this::keep);
        this.host = new Host(this.module, 0);
    }

    /** Sets RS: high for data, low for instructions and status. */
    public Lcd rs(boolean high) {
        return set(Pins.RS, high);
    }

    /** Sets R/W: high to read, low to write. */
    public Lcd rw(boolean high) {
        return set(Pins.RW, high);
    }

    /** Sets E, which is E1 on a 40x4. */
    public Lcd e(boolean high) {
        return set(Pins.E, high);
    }

    /** Sets the second enable line of a 40x4. */
    public Lcd e2(boolean high) {
        return set(Pins.E2, high);
    }

    /** Sets DB7 to DB0 to the low eight bits of {@code value}. */
    public Lcd db(int value) {
        host.set(Pins.DB, value);
        return this;
    }

    /** Sets DB7 to DB4 to the low four bits of {@code value}. DB3 to DB0 float high, as with 4-bit wiring. */
    public Lcd nibble(int value) {
        return db((value << 4) | Pins.LOW_NIBBLE);
    }

    /** The levels on DB7 to DB0, which the chip drives while R/W and E are high. */
    public int readDb() {
        return module.dataBus(host.time());
    }

    /** Writes bytes to the port of a PCF8574 backpack. Each takes 90 microseconds. */
    public Lcd i2c(int... bytes) {
        for (int value : bytes) {
            host.i2c(value & 0xFF);
        }
        return this;
    }

    /** Reads the backpack's port, which takes 90 microseconds. */
    public int readI2c() {
        return host.i2cRead();
    }

    /**
     * Lets simulated time pass, and returns at once.
     *
     * @throws IllegalArgumentException if the time is negative, or the total would pass a year
     */
    public Lcd delay(Duration time) {
        if (time.isNegative() || time.compareTo(Duration.ofNanos(Limit.TIME.max() - host.time())) > 0) {
            throw new IllegalArgumentException("a delay is positive, and all of them come to a year at most: " + time);
        }
        host.pause(time.toNanos());
        return this;
    }

    /** The simulated time since power came on. */
    public Duration time() {
        return Duration.ofNanos(host.time());
    }

    /**
     * What each row shows, as Unicode, with one character for each cell. A CGRAM glyph is a subscript digit, and a row
     * that is off or not driven is all spaces.
     */
    public List<String> rows() {
        return host.snapshot().rows();
    }

    /** The character codes that a row shows. Rows count from 1. */
    public List<Integer> codes(int row) {
        return host.snapshot().codes(cell(row, 1).row());
    }

    /** A cell's 8 or 11 dot rows, top first, with bit 4 leftmost and with the underline cursor. Both count from 1. */
    public List<Integer> dots(int row, int column) {
        return IntStream.of(host.snapshot().dots(cell(row, column), false))
                .boxed()
                .toList();
    }

    /** The findings so far, in order. After the first 10,000, only the first of each further code is kept. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    private void keep(Finding finding) {
        if (raised.add(finding.code()) || findings.size() < FINDINGS_KEPT) {
            findings.add(finding);
        }
    }

    private Cell cell(int row, int column) {
        Geometry geometry = module.setup().geometry();
        return new Cell(
                1 + Objects.checkIndex(row - 1, geometry.rows()),
                1 + Objects.checkIndex(column - 1, geometry.columns()));
    }

    private Lcd set(int pin, boolean high) {
        host.set(pin, high ? pin : 0);
        return this;
    }
}
