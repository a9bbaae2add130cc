package lcdlab.core.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdlab.core.capture.trace.Channel;
import lcdlab.core.capture.traffic.I2c;
import lcdlab.core.capture.traffic.Plausibility;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Backpack;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/** Connects a capture of SCL and SDA: finds the two channels, the backpack's address and its pin map. */
final class BackpackBus {
    private static final Words WORDS = Words.of(BackpackBus.class);
    private static final int CHANNELS_TRIED = 16;

    /** A start, an address and a stop. */
    private static final int FEWEST_EDGES = 4;

    /** Bits of evidence in favour of a PCF8574's addresses, and of the pin map that is set. */
    private static final double EXPECTED = 10;

    private record Device(int address, Backpack backpack, Plausibility plausibility, double score) {}

    private final Capture capture;
    private final Options options;
    private final Probes probes;
    private final boolean inferred;
    private final I2c bus;
    private final boolean unanswered;
    private final List<Device> devices = new ArrayList<>();

    private BackpackBus(Capture capture, Options options, Probes probes, boolean inferred, Runnable tick) {
        this.capture = capture;
        this.options = options;
        this.probes = probes;
        this.inferred = inferred;
        bus = I2c.decode(probes.get(Signal.SCL).trace(), probes.get(Signal.SDA).trace(), tick);
        // A test bench often has no model of the backpack to acknowledge anything.
        unanswered = capture.recording().simulated() && bus.addresses().stream().noneMatch(bus::answered);
        for (int address : bus.addresses()) {
            for (Backpack backpack : Backpack.values()) {
                tick.run();
                Plausibility plausibility = Plausibility.of(bus.through(backpack, address, unanswered));
                double score = Math.max(plausibility.bits(), plausibility.instructions())
                        + (Backpack.canHave(address) ? EXPECTED : 0)
                        + (backpack == options.setup().backpack() ? EXPECTED : 0);
                devices.add(new Device(address, backpack, plausibility, score));
            }
        }
        devices.sort(Comparator.comparingDouble(device -> -device.score()));
    }

    /** The I2C bus that the map or the names give, or else that the traffic shows. */
    static Optional<BackpackBus> find(Capture capture, Options options, Probes given, Names names, Runnable tick) {
        Probes known = given;
        for (Signal signal : List.of(Signal.SCL, Signal.SDA)) {
            known = given.has(signal)
                    ? known
                    : known.with(names.sure(signal)
                            .map(channel -> Map.of(signal, channel))
                            .orElse(Map.of()));
        }
        if (known.has(Signal.SCL) && known.has(Signal.SDA)) {
            return Optional.of(new BackpackBus(capture, options, known, false, tick));
        }
        Probes best = null;
        int most = 0;
        for (Channel scl : candidates(capture, known, Signal.SCL)) {
            tick.run();
            for (Channel sda : candidates(capture, known, Signal.SDA)) {
                Probes pair = known.with(Map.of(Signal.SCL, scl, Signal.SDA, sda));
                int transactions = scl.trace() == sda.trace() ? 0 : transactions(pair);
                if (transactions > most) {
                    best = pair;
                    most = transactions;
                }
            }
        }
        return Optional.ofNullable(best).map(pair -> new BackpackBus(capture, options, pair, true, tick));
    }

    private static List<Channel> candidates(Capture capture, Probes known, Signal signal) {
        return known.has(signal)
                ? List.of(known.get(signal))
                : capture.recording().channels().all().stream()
                        .filter(channel -> channel.trace().edges() >= FEWEST_EDGES)
                        .limit(CHANNELS_TRIED)
                        .toList();
    }

    private static int transactions(Probes pair) {
        return I2c.transactions(
                pair.get(Signal.SCL).trace(), pair.get(Signal.SDA).trace());
    }

    /** Whether a display is surely on this bus. */
    boolean hasDisplay() {
        return devices.stream().anyMatch(device -> device.plausibility().isClear());
    }

    /** Whether the channels are called SCL and SDA, or at least something keeps calling a backpack on them. */
    boolean isLikely() {
        return !inferred
                || (transactions(probes) > 2 && bus.addresses().stream().anyMatch(Backpack::canHave));
    }

    Connection connect() {
        Probes crossed = probes.exchanging(Signal.SCL, Signal.SDA);
        if (transactions(probes) == 0 && !hasDisplay() && transactions(crossed) > 0) {
            var mended = new Swaps.Mended(crossed, WORDS.get("swap.exchanged", Signal.SCL, Signal.SDA));
            return new Connection(probes, sink -> {}, options.setup(), List.of(), Optional.of(mended));
        }
        Device best = devices.stream()
                .filter(device -> options.i2cAddress().isPresent()
                        ? device.address() == options.i2cAddress().getAsInt()
                        : Backpack.canHave(device.address())
                                || device.plausibility().isClear())
                .min(Comparator.comparing(
                        device -> !device.plausibility().isClear() && !bus.answered(device.address())))
                .orElseThrow(this::nobody);
        // Without clear evidence, the pin map stays as it is set.
        Backpack backpack = options.guessBackpack() && best.plausibility().bits() > 0
                ? best.backpack()
                : options.setup().backpack();
        return new Connection(
                probes,
                bus.through(backpack, best.address(), unanswered),
                options.setup().with(backpack),
                notes(best, backpack),
                Optional.empty(),
                unanswered || bus.answered(best.address()) ? OptionalInt.empty() : OptionalInt.of(best.address()));
    }

    private List<String> notes(Device best, Backpack backpack) {
        List<String> notes = new ArrayList<>();
        String address = Units.literal(best.address());
        if (inferred) {
            notes.add(
                    WORDS.get("note.inferred", probes.toMap(capture.recording().channels())));
        }
        if (!bus.answered(best.address())) {
            notes.add(WORDS.get(unanswered ? "note.i2c-simulated" : "note.i2c-unanswered", address));
        } else {
            notes.add(WORDS.get("note.i2c-address", address));
        }
        if (backpack != options.setup().backpack()) {
            notes.add(WORDS.get("note.backpack", backpack.id()));
        } else if (best.backpack() != backpack && best.plausibility().isClear()) {
            notes.add(WORDS.get("note.other-backpack", best.backpack().id(), backpack.id()));
        }
        String others = list(devices.stream()
                .filter(device -> device.address() != best.address()
                        && device.plausibility().isClear())
                .map(Device::address));
        if (!others.isEmpty()) {
            notes.add(WORDS.get("note.i2c-others", others));
        }
        return notes;
    }

    private InputException nobody() {
        String called = list(bus.addresses().stream());
        if (called.isEmpty()) {
            return new InputException(WORDS.get("i2c.silent"));
        }
        return new InputException(
                options.i2cAddress().isPresent()
                        ? WORDS.get(
                                "i2c.not-called",
                                Units.literal(options.i2cAddress().getAsInt()),
                                called)
                        : WORDS.get("i2c.no-backpack", called));
    }

    private static String list(Stream<Integer> addresses) {
        return addresses.distinct().sorted().map(Units::literal).collect(Collectors.joining(", "));
    }
}
