package lcdlab.core.capture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdlab.core.capture.RandomScreens.Kind;
import lcdlab.core.chip.Pins;

/**
 * A seeded capture whose channels have no names.
 *
 * @param maps the true wiring of each display in it
 * @param summary what it holds, for the message of a failed test
 */
record RandomCapture(String csv, List<String> maps, String summary) {
    private static final int FIRST_OTHER = 12;

    /** An initialisation and Western text from a sound driver, among a few other signals. */
    static RandomCapture ordinary(long seed) {
        var dice = new Dice(seed);
        var driver = new RandomDriver(dice, true);
        driver.initialise();
        new RandomScreens(dice, driver).show(Kind.ENGLISH);
        return record(dice, driver.wave(), header(dice, driver), List.of(Wave.E), dice.below(4), 1, "ordinary");
    }

    static RandomCapture hard(long seed) {
        var dice = new Dice(seed);
        var driver = new RandomDriver(dice, false);
        List<Integer> lines = header(dice, driver);
        int others = dice.oneIn(3) ? 0 : dice.between(1, 6);
        if (dice.oneIn(10)) {
            return record(dice, new OtherSignals(dice).otherBus(), lines, List.of(), others, 1, "no display");
        }
        List<Integer> enables = dice.oneIn(10) ? List.of(Wave.E, Wave.E2) : List.of(Wave.E);
        for (int enable : enables) {
            driver.select(1 << enable);
            driver.initialise();
        }
        long initialised = driver.now();
        List<Kind> kinds = new ArrayList<>();
        for (int i = 0, screens = enables.size() + dice.below(4) / 3; i < screens; i++) {
            kinds.add(Kind.values()[dice.below(Kind.values().length)]);
            driver.select(i % enables.size() == 0 ? Pins.E : Pins.E2);
            new RandomScreens(dice, driver).show(kinds.get(i));
        }
        if (enables.size() > 1) {
            lines.add(lines.indexOf(Wave.E) + 1, Wave.E2);
        }
        boolean late = dice.oneIn(4);
        long start = late ? initialised + (driver.wave().levels().lastKey() - initialised) * dice.below(40) / 100 : 0;
        long grid = dice.oneIn(4) ? driver.coarsestGrid() / dice.between(1, 4) : 1;
        String summary = kinds + (late ? " late" : "") + (driver.polls ? " polling" : "");
        return record(dice, driver.wave().from(start), lines, enables, others, grid, summary);
    }

    /** The lines that have a probe, with the data lines in a row. */
    private static List<Integer> header(Dice dice, RandomDriver driver) {
        List<Integer> lines = new ArrayList<>(List.of(Wave.RS, Wave.E));
        if (driver.polls || dice.oneIn(2)) {
            lines.add(1, Wave.RW);
        }
        IntStream.range(driver.fourBit ? 4 : 0, 8).forEach(lines::add);
        return lines;
    }

    private static RandomCapture record(
            Dice dice, Wave wave, List<Integer> header, List<Integer> enables, int others, long grid, String summary) {
        List<Integer> lines = new ArrayList<>(header);
        IntStream.range(0, others).forEach(i -> lines.add(dice.oneIn(2) ? 0 : lines.size(), FIRST_OTHER + i));
        int order = dice.below(3);
        if (order == 1) {
            Collections.reverse(lines);
        }
        for (int i = lines.size() - 1; order == 2 && i > 0; i--) {
            Collections.swap(lines, i, dice.below(i + 1));
        }
        String csv = new OtherSignals(dice)
                .addTo(wave, FIRST_OTHER, FIRST_OTHER + others)
                .retime(time -> (time + grid - 1) / grid * grid)
                .pick(lines.stream().mapToInt(line -> line).toArray())
                .unnamedCsv(lines.size());
        List<String> maps = enables.stream().map(enable -> map(lines, enable)).toList();
        return new RandomCapture(csv, maps, summary + ", lines " + lines + ", grid " + grid);
    }

    private static String map(List<Integer> lines, int enable) {
        return lines.stream()
                        .filter(line -> line <= Wave.RW)
                        .map(line -> (line == Wave.RS ? "RS" : line == Wave.RW ? "RW" : "D" + line) + "=Channel "
                                + lines.indexOf(line))
                        .collect(Collectors.joining(","))
                + (lines.contains(Wave.RW) ? "" : ",RW=none") + ",E=Channel " + lines.indexOf(enable);
    }
}
