package lcdlab.core.doctor;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.doctor.SampleProgram.Driver;
import lcdlab.core.doctor.SampleProgram.Kind;
import lcdlab.core.doctor.SampleProgram.Operation;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.module.Backpack;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import org.jspecify.annotations.Nullable;

/** A healthy program, and the traffic of the same program with one fault. */
record InjectedFault(SampleProgram meant, Timeline faulty) {
    /** The causes that can be injected. */
    static final List<Cause> CAUSES = List.of(
            Cause.BACKPACK_MAP,
            Cause.SWAPPED_WIRES,
            Cause.DATA_LINE_STUCK,
            Cause.DATA_LINES_SHORTED,
            Cause.NIBBLE_ORDER,
            Cause.POWER_LOST,
            Cause.LOST_TO_RESET,
            Cause.HALF_READ,
            Cause.INTERLEAVED,
            Cause.TEXT_AS_INSTRUCTIONS,
            Cause.NIBBLES_OUT_OF_STEP,
            Cause.LOST_WHILE_BUSY,
            Cause.ADDRESS_WITHOUT_BIT_7,
            Cause.DISPLAY_OFF,
            Cause.ONE_LINE,
            Cause.GLYPH_ADDRESS,
            Cause.GLYPH_REDEFINED,
            Cause.AC_IN_CGRAM,
            Cause.SHIFT_MOVES_ALL_ROWS,
            Cause.UTF_8,
            Cause.CODE_PAGE,
            Cause.LINE_END,
            Cause.OFF_SCREEN,
            Cause.NUMBER_FOR_DIGIT,
            Cause.LEFTOVER,
            Cause.FLICKER);

    private static final List<String> ACCENTED =
            List.of("21°C", "Größe", "Tür zu", "Wärme", "caffè", "Menü", "5 µs", "año 26", "Été 30°", "für Sie");

    /** Nothing if this fault cannot happen to this program. */
    static Optional<InjectedFault> into(SampleProgram healthy, Cause cause, Random random) {
        SampleProgram meant = healthy.copy();
        return Optional.ofNullable(inject(meant, cause, random)).map(faulty -> new InjectedFault(meant, faulty));
    }

    /** Some faults need a part that the program lacks. That part is added to {@code meant} in its healthy form. */
    private static @Nullable Timeline inject(SampleProgram meant, Cause cause, Random random) {
        Driver driver = meant.driver();
        List<Operation> all = meant.operations();
        int lowest = driver.isFourBit() ? 4 : 0;
        int line = lowest + random.nextInt(7 - lowest);
        boolean level = random.nextBoolean();
        List<Integer> text = IntStream.range(all.lastIndexOf(Operation.instruction(0x01)), all.size())
                .filter(i -> all.get(i).kind() == Kind.DATA && all.get(i).code() > ' ')
                .boxed()
                .toList();
        int at = SampleProgram.pick(text, random);
        return switch (cause) {
            case BACKPACK_MAP ->
                driver != Driver.BACKPACK
                        ? null
                        : new SampleRun(
                                        meant,
                                        meant.setup().with(level ? Backpack.MJKDZ : Backpack.LOW_DATA),
                                        IntUnaryOperator.identity())
                                .run(all);
            case SWAPPED_WIRES ->
                wired(meant, level ? pins -> reversed(pins, lowest) : pins -> exchanged(pins, line, line + 1));
            case DATA_LINE_STUCK -> {
                int stuck = 1 << (lowest + random.nextInt(8 - lowest));
                yield wired(meant, pins -> Pins.with(pins, stuck, level ? Pins.DB : 0));
            }
            case DATA_LINES_SHORTED ->
                wired(
                        meant,
                        pins -> Pins.with(
                                pins,
                                3 << line,
                                (level ? (pins >> line & 3) == 3 : (pins >> line & 3) != 0) ? Pins.DB : 0));
            case NIBBLE_ORDER ->
                !driver.isFourBit()
                        ? null
                        : changed(
                                meant,
                                each -> each.kind() == Kind.DATA || (level && each.kind() == Kind.INSTRUCTION)
                                        ? new Operation(each.kind(), ((each.code() << 4) | (each.code() >> 4)) & 0xFF)
                                        : each);
            case POWER_LOST ->
                interrupted(meant, at, run -> {
                    run.host.powerOff();
                    run.host.pause(100 * Units.MILLISECOND);
                    run.host.powerOn(false);
                    run.host.pause(level ? 100 * Units.MILLISECOND : 20 * Units.MILLISECOND);
                });
            case LOST_TO_RESET ->
                new SampleRun(meant)
                        .run(all.stream()
                                .filter(each -> !each.equals(Operation.pause(50)) && !each.equals(Operation.pause(5)))
                                .toList());
            case HALF_READ -> {
                var run = new SampleRun(meant);
                for (int i = 0; i < all.size(); i++) {
                    if (i >= text.get(0) && all.get(i).kind() == Kind.DATA) {
                        run.nibble(Access.READ_STATUS, 0xF);
                        run.host.pause(10 * Units.MICROSECOND);
                    }
                    run.send(all.get(i));
                }
                yield driver.isFourBit() ? run.run(List.of()) : null;
            }
            case INTERLEAVED -> driver.isFourBit() ? interleaved(meant, at, level) : null;
            case TEXT_AS_INSTRUCTIONS ->
                changed(meant, each -> each.kind() == Kind.DATA ? Operation.instruction(each.code()) : each);
            case NIBBLES_OUT_OF_STEP ->
                !driver.isFourBit()
                        ? null
                        : interrupted(meant, at, run -> run.nibble(Access.WRITE_DATA, random.nextInt(16)));
            case LOST_WHILE_BUSY -> {
                int clear = all.lastIndexOf(Operation.instruction(0x01));
                var run = new SampleRun(meant);
                run.run(all.subList(0, clear));
                run.sendWithoutWait(all.get(clear));
                yield run.run(all.subList(clear + 1, all.size()));
            }
            case ADDRESS_WITHOUT_BIT_7 -> {
                int row = Math.min(meant.setup().geometry().rows(), 1 + random.nextInt(2));
                meant.print(row, 2 + random.nextInt(meant.width() - 3), String.valueOf(10 + random.nextInt(90)));
                yield replaced(
                        meant,
                        all.size() - 3,
                        1,
                        IntStream.of(all.get(all.size() - 3).code() & 0x7F).mapToObj(Operation::instruction));
            }
            case DISPLAY_OFF ->
                changed(
                        meant,
                        each -> each.is(Kind.INSTRUCTION, 0x0C) || each.is(Kind.INSTRUCTION, 0x0E)
                                ? Operation.instruction(0x08)
                                : each);
            case ONE_LINE ->
                changed(
                        meant,
                        each -> each.is(Kind.INSTRUCTION, 0x28) || each.is(Kind.INSTRUCTION, 0x38)
                                ? Operation.instruction(each.code() & ~Flag.N.bit())
                                : each);
            case GLYPH_ADDRESS, GLYPH_REDEFINED -> glyphs(meant, cause, random);
            case AC_IN_CGRAM -> {
                meant.defineGlyph(7, random);
                int address = all.size();
                meant.print(1, 1, "New text");
                yield replaced(meant, address, 2, Stream.empty());
            }
            case SHIFT_MOVES_ALL_ROWS ->
                meant.setup().geometry().rows() != 2 || meant.width() > 24 ? null : scrolled(meant, random);
            case UTF_8, CODE_PAGE -> {
                String word = SampleProgram.pick(ACCENTED, random);
                if (!word.codePoints()
                        .allMatch(point -> meant.setup().rom().code(point).isPresent())) {
                    yield null;
                }
                meant.instruction(0x01);
                meant.print(1, 1, word);
                byte[] bytes =
                        word.getBytes(cause == Cause.UTF_8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
                yield replaced(
                        meant,
                        all.size() - word.length(),
                        word.length(),
                        IntStream.range(0, bytes.length).mapToObj(i -> Operation.data(bytes[i] & 0xFF)));
            }
            case LINE_END -> {
                meant.instruction(0x01);
                meant.print(1, 1, "Ready");
                yield replaced(meant, all.size(), 0, Stream.of(Operation.data('\r'), Operation.data('\n')));
            }
            case OFF_SCREEN -> {
                meant.instruction(0x01);
                meant.print(1, 1, "Hi");
                meant.print(2, 1, "there");
                yield meant.setup().geometry().rows() != 2 || meant.width() > 20
                        ? null
                        : replaced(
                                meant,
                                all.size() - 6,
                                1,
                                Stream.of(Operation.instruction(0x80 + 20 + random.nextInt(10))));
            }
            case NUMBER_FOR_DIGIT -> {
                String value = String.valueOf(1 + random.nextInt(30));
                meant.instruction(0x01);
                meant.print(1, 1, "n=" + value);
                yield replaced(
                        meant,
                        all.size() - value.length(),
                        value.length(),
                        Stream.of(Operation.data(Integer.parseInt(value))));
            }
            case LEFTOVER -> {
                List<String> pair = SampleProgram.pick(
                        List.of(
                                List.of("100", "99"),
                                List.of("10", "9"),
                                List.of("T 10 C", "T 9 C"),
                                List.of("100%", "87%"),
                                List.of("OFF", "ON"),
                                List.of("Waiting", "Done"),
                                List.of("1023", "7"),
                                List.of("Bereit", "Start"),
                                List.of("-5.0", "3.5")),
                        random);
                meant.instruction(0x01);
                meant.print(1, 1, pair.get(0));
                all.add(Operation.pause(400));
                meant.print(1, 1, pair.get(1));
                Timeline faulty = replaced(meant, 0, 0, Stream.empty());
                meant.print(
                        " ".repeat(pair.get(0).length() - pair.get(1).length()).chars());
                yield faulty;
            }
            case FLICKER -> {
                SampleProgram faulty = meant.copy();
                String first = meant.phrase(random);
                long pause = random.nextInt(60);
                meant.instruction(0x01);
                meant.print(1, 1, first);
                for (int frame = 0; frame < 12; frame++) {
                    faulty.instruction(0x01);
                    faulty.print(1, 1, first);
                    faulty.operations().add(Operation.pause(pause));
                }
                yield new SampleRun(faulty).run(faulty.operations());
            }
            default -> throw new IllegalArgumentException(cause.id());
        };
    }

    private static int exchanged(int pins, int one, int other) {
        return (pins >> one & 1) == (pins >> other & 1) ? pins : pins ^ (1 << one) ^ (1 << other);
    }

    private static int reversed(int pins, int lowest) {
        int result = pins;
        for (int step = 0; lowest + step < 7 - step; step++) {
            result = exchanged(result, lowest + step, 7 - step);
        }
        return result;
    }

    private static Timeline wired(SampleProgram program, IntUnaryOperator wires) {
        return new SampleRun(program, program.setup(), wires).run(program.operations());
    }

    private static Timeline changed(SampleProgram program, UnaryOperator<Operation> change) {
        return new SampleRun(program)
                .run(program.operations().stream().map(change).toList());
    }

    private static Timeline replaced(SampleProgram program, int from, int count, Stream<Operation> others) {
        List<Operation> all = program.operations();
        return new SampleRun(program)
                .run(Stream.of(
                                all.stream().limit(from),
                                others,
                                all.stream().skip((long) from + count),
                                Stream.of(Operation.pause(500)))
                        .flatMap(part -> part)
                        .toList());
    }

    private static Timeline interrupted(SampleProgram program, int at, Consumer<SampleRun> interruption) {
        var run = new SampleRun(program);
        run.run(program.operations().subList(0, at));
        interruption.accept(run);
        return run.run(program.operations().subList(at, program.operations().size()));
    }

    /** Another writer sets an address that happens to change nothing for the healthy program. */
    private static Timeline interleaved(SampleProgram program, int at, boolean alternating) {
        int character = program.operations().get(at).code();
        var run = new SampleRun(program);
        Timeline before = run.run(program.operations().subList(0, at));
        int address = 0x80
                | (before.snapshot(before.end()).selected(run.host.enables()).ac() + 1);
        List<Runnable> nibbles = new ArrayList<>(List.of(
                () -> run.nibble(Access.WRITE_DATA, character >> 4), () -> run.nibble(Access.INSTRUCTION, address >> 4),
                () -> run.nibble(Access.INSTRUCTION, address & 0xF),
                        () -> run.nibble(Access.WRITE_DATA, character & 0xF)));
        Collections.swap(nibbles, 2, alternating ? 3 : 2);
        for (Runnable nibble : nibbles) {
            nibble.run();
            run.host.pause(2 * Units.MILLISECOND);
        }
        return run.run(program.operations().subList(at + 1, program.operations().size()));
    }

    private static Timeline glyphs(SampleProgram meant, Cause cause, Random random) {
        meant.instruction(0x01);
        int from = meant.operations().size();
        int count = 2 + random.nextInt(4);
        for (int glyph = 0; glyph < count; glyph++) {
            meant.defineGlyph(glyph, random);
            meant.goTo(1, 1 + glyph);
            meant.print(IntStream.of(glyph));
        }
        List<Operation> part =
                meant.operations().subList(from, meant.operations().size());
        return replaced(
                meant, from, part.size(), IntStream.range(0, part.size()).mapToObj(i -> {
                    Operation each = part.get(i);
                    boolean glyphAddress = each.kind() == Kind.INSTRUCTION && each.code() < 0x80;
                    boolean glyphCode = i > 0
                            && part.get(i - 1).kind() == Kind.INSTRUCTION
                            && part.get(i - 1).code() >= 0x80;
                    if (cause == Cause.GLYPH_ADDRESS) {
                        return glyphAddress ? Operation.instruction(0x40 + (each.code() - 0x40) / 8) : each;
                    }
                    return glyphAddress ? Operation.instruction(0x40) : glyphCode ? Operation.data(0) : each;
                }));
    }

    /** The healthy program scrolls row 1 by printing it again. The faulty one shifts the display. */
    private static Timeline scrolled(SampleProgram meant, Random random) {
        String headline = "News: a headline that is too long to fit";
        meant.instruction(0x01);
        SampleProgram faulty = meant.copy();
        faulty.print(1, 1, headline);
        int steps = 3 + random.nextInt(10);
        for (int step = 1; step <= steps; step++) {
            faulty.print(2, 1, "12:%02d".formatted(step));
            faulty.instruction(Opcode.CURSOR_OR_DISPLAY_SHIFT.with(Flag.S_C));
            faulty.operations().add(Operation.pause(300));
        }
        meant.print(1, 1, headline.substring(steps, steps + meant.width()));
        meant.print(2, 1, "12:%02d".formatted(steps));
        return new SampleRun(faulty).run(faulty.operations());
    }
}
