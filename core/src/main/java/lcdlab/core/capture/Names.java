package lcdlab.core.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lcdlab.core.capture.Name.Trust;
import lcdlab.core.capture.trace.Channel;

/** Completes a wiring from the channels' names. Where several fit a pin, the traffic chooses among them. */
final class Names {
    private static final int RIVALS = 3;

    /** A channel with a less certain name is taken only if it adds this many bits of evidence. */
    private static final double STEP = 15;

    private static final List<Set<Integer>> BUSES =
            List.of(Set.of(0, 1, 2, 3, 4, 5, 6, 7), Set.of(4, 5, 6, 7), Set.of(0, 1, 2, 3), Set.of(1, 2, 3, 4));

    /**
     * Some pins' channels.
     *
     * @param doubtful whether a name may well mean something else
     * @param rank how many better names were passed over
     */
    record Choice(Probes probes, boolean doubtful, int rank) {}

    private record Option(Map<Signal, Channel> channels, Trust trust) {}

    private final Probes given;
    private final List<Name> names;

    Names(List<Channel> channels, Probes given) {
        this.given = given;
        // Channels come outermost first, and the sort keeps that among equals.
        this.names = channels.stream()
                .flatMap(channel -> Name.of(channel).stream())
                .sorted(Comparator.comparing(Name::trust))
                .toList();
    }

    /** The best channel that is surely named as a pin other than data. */
    Optional<Channel> sure(Signal signal) {
        return rivals(signal).stream()
                .filter(option -> option.trust() != Trust.DOUBTFUL || signal.isI2c())
                .flatMap(option -> option.channels().values().stream())
                .findFirst();
    }

    /** The given wiring with the control lines that are surely named. */
    Probes controls() {
        Probes probes = given;
        for (Signal signal : List.of(Signal.RS, Signal.RW, Signal.E, Signal.E2)) {
            Optional<Channel> channel = probes.settles(signal) ? Optional.empty() : sure(signal);
            if (channel.isPresent() && !probes.uses(channel.get())) {
                probes = probes.with(signal, channel.get());
            }
        }
        return probes;
    }

    /** The whole parallel bus, if names give one. */
    Optional<Choice> parallel(Runnable tick) {
        List<Choice> choices = List.of(new Choice(given, false, 0));
        for (Signal signal : List.of(Signal.RS, Signal.E, Signal.RW, Signal.E2)) {
            if (!given.settles(signal)) {
                choices = extend(choices, options(signal));
            }
        }
        List<Choice> whole = extend(choices, buses()).stream()
                .filter(choice -> choice.probes().isComplete())
                .sorted(Comparator.comparingInt(Choice::rank))
                .limit(RIVALS * RIVALS * RIVALS)
                .toList();
        Choice best = whole.isEmpty() ? null : whole.get(0);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Choice choice : whole.size() > 1 ? whole : List.<Choice>of()) {
            tick.run();
            double score = choice.probes().plausibility().bits() - STEP * choice.rank();
            if (score > bestScore) {
                best = choice;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<Choice> extend(List<Choice> choices, List<Option> options) {
        List<Choice> longer = new ArrayList<>();
        for (Choice choice : choices) {
            for (int rank = 0; rank < options.size(); rank++) {
                Option option = options.get(rank);
                if (option.channels().values().stream().noneMatch(choice.probes()::uses)) {
                    longer.add(new Choice(
                            choice.probes().with(option.channels()),
                            choice.doubtful() || option.trust() == Trust.DOUBTFUL,
                            choice.rank() + rank));
                }
            }
        }
        return longer;
    }

    /** R/W and E2 may have no channel, which is likelier than one with a doubtful name. */
    private List<Option> options(Signal signal) {
        List<Option> options = new ArrayList<>(rivals(signal));
        if (!Signal.NEEDED.contains(signal) && sure(signal).isEmpty()) {
            options.add(0, new Option(Map.of(), Trust.BARE));
        }
        return options;
    }

    private List<Option> rivals(Signal signal) {
        Set<String> seen = new HashSet<>();
        // A test bench's pin outranks what has the same name inside, unless nothing ever drives it.
        return best(names.stream()
                .filter(name -> name.signal() == signal && !given.uses(name.channel()))
                .sorted(Comparator.comparing(
                        name -> signal != Signal.RW && name.channel().trace().edges() == 0))
                .filter(name -> seen.add(name.channel().name()) || name.trust() != Trust.DISPLAY)
                .map(name -> new Option(Map.of(signal, name.channel()), name.trust()))
                .toList());
    }

    /** A name that mentions the display has no rivals among those that do not. */
    private static List<Option> best(List<Option> options) {
        boolean display = !options.isEmpty() && options.get(0).trust() == Trust.DISPLAY;
        return options.stream()
                .filter(option -> !display || option.trust() == Trust.DISPLAY)
                .limit(RIVALS)
                .toList();
    }

    private List<Option> buses() {
        Map<String, List<Name>> groups = names.stream()
                .filter(name -> name.signal() == Signal.D0)
                .collect(Collectors.groupingBy(
                        name -> name.channel().scope() + name.bus(), LinkedHashMap::new, Collectors.toList()));
        Set<String> seen = new HashSet<>();
        List<Option> options = new ArrayList<>();
        for (List<Name> group : groups.values()) {
            if (seen.add(group.get(0).bus()) || group.get(0).trust() != Trust.DISPLAY) {
                bus(group, false).ifPresent(options::add);
                if (group.get(0).channel().ascending()) {
                    bus(group, true).ifPresent(options::add);
                }
            }
        }
        options.sort(Comparator.comparing(Option::trust));
        boolean mapped = Signal.DATA.subList(4, 8).stream().allMatch(given::has);
        return mapped && options.isEmpty() ? List.of(new Option(Map.of(), Trust.BARE)) : best(options);
    }

    /** Four lines are DB4-DB7, however they are numbered. Other sets of numbers are likely an analyser's own. */
    private Optional<Option> bus(List<Name> group, boolean reversed) {
        Set<Integer> bits = group.stream().map(Name::bit).collect(Collectors.toSet());
        boolean whole = BUSES.contains(bits);
        int lowest = bits.stream().min(Integer::compare).orElseThrow();
        Map<Signal, Channel> lines = new EnumMap<>(Signal.class);
        for (Name name : group) {
            int place = reversed ? bits.size() - 1 - (name.bit() - lowest) : name.bit() - lowest;
            int line = whole ? place + 8 - bits.size() : name.bit();
            if (line < 8 && (whole || line >= 4)) {
                lines.putIfAbsent(Signal.DATA.get(line), name.channel());
            }
        }
        boolean agrees = Signal.DATA.stream()
                .filter(given::has)
                .allMatch(line -> given.get(line).equals(lines.get(line)));
        lines.keySet().removeIf(given::settles);
        boolean fits = agrees
                && lines.values().stream().noneMatch(given::uses)
                && Signal.DATA.subList(4, 8).stream().allMatch(given.with(lines)::has);
        return fits ? Optional.of(new Option(lines, whole ? group.get(0).trust() : Trust.DOUBTFUL)) : Optional.empty();
    }
}
