package lcdlab.core.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdlab.core.capture.trace.Channel;
import lcdlab.core.capture.trace.Channels;
import lcdlab.core.capture.traffic.Plausibility;
import lcdlab.core.wording.Words;

/**
 * The wiring that the traffic chooses among those that names propose. In a simulation, a driver's own signals often have
 * better names than the pins do.
 *
 * @param passedOver the wirings that have better names, or sensible traffic too
 * @param others the wirings of other displays, on channels that have their own E
 * @param unknown other channels that are named as E, and never have a level
 */
record NamedWiring(
        Names.Proposal chosen, boolean clear, List<Probes> passedOver, List<Probes> others, List<Channel> unknown) {
    private static final Words WORDS = Words.of(NamedWiring.class);

    /** A channel with a less certain name is taken only if it adds this many bits of evidence. */
    private static final double STEP = 15;

    private record Judged(Names.Proposal proposal, Plausibility plausibility, Strobe strobe) {
        static Judged of(Names.Proposal proposal) {
            return new Judged(proposal, proposal.probes().plausibility(), Strobe.of(proposal.probes()));
        }

        boolean isAsWellNamedAs(Judged other) {
            return proposal.trust().compareTo(other.proposal.trust()) <= 0;
        }

        /** Whether its E has the datasheet's name, which nobody gives to a request. */
        boolean isCalledE() {
            return Name.isE(probes().get(Signal.E));
        }

        Probes probes() {
            return proposal.probes();
        }

        double score() {
            return plausibility.bits() - STEP * proposal.rank();
        }
    }

    /** {@code proposals} has a list for each channel that could be E. */
    static Optional<NamedWiring> among(List<List<Names.Proposal>> proposals, Runnable tick) {
        if (proposals.isEmpty()) {
            return Optional.empty();
        }
        // A wiring on which E never falls would be played to the end of the capture, and show nothing.
        List<Judged> rivals = proposals.stream()
                .filter(list -> list.get(0).probes().pulses())
                .map(list -> best(list, tick))
                .toList();
        List<Judged> pins = rivals.stream()
                .filter(rival -> rivals.stream().noneMatch(other -> answers(other, rival)))
                .toList();
        Judged first = Judged.of(proposals.get(0).get(0));
        Judged best = choose(first, pins.isEmpty() ? rivals : pins, tick);
        Probes chosen = best.probes();
        Stream<Judged> candidates = rivals.stream()
                .filter(rival ->
                        (rival.plausibility.isClear() || rival.isCalledE()) && !isOtherDisplay(rival.probes(), chosen));
        return Optional.of(new NamedWiring(
                best.proposal,
                best.plausibility.isClear(),
                Stream.concat(Stream.of(first), candidates)
                        .map(Judged::probes)
                        .filter(other -> !other.equals(chosen))
                        .distinct()
                        .toList(),
                pins.stream()
                        .filter(rival -> rival.plausibility.isClear() && isOtherDisplay(rival.probes(), chosen))
                        .map(Judged::probes)
                        .toList(),
                proposals.stream()
                        .map(list -> list.get(0))
                        .filter(proposal -> !proposal.isDoubtful())
                        .map(proposal -> proposal.probes().get(Signal.E))
                        .filter(enable -> !chosen.uses(enable) && enable.trace().isNeverKnown())
                        .toList()));
    }

    /** {@code first} has the best names. It is passed over if it is part of a request, or for better traffic. */
    private static Judged choose(Judged first, List<Judged> rivals, Runnable tick) {
        boolean passedOver = first.probes().pulses()
                && (first.probes().doublesBytes()
                        || rivals.stream()
                                .noneMatch(rival ->
                                        rival.probes().uses(first.probes().get(Signal.E))));
        Judged named = passedOver ? rivals.get(0) : first;
        Judged best = named;
        for (Judged rival : rivals) {
            // Of two displays, the first one is shown.
            boolean second = best.plausibility.isClear() && isOtherDisplay(rival.probes(), best.probes());
            best = second ? best : better(best, rival, named);
        }
        return !best.equals(named) && isSwapped(named, best, tick) ? named : best;
    }

    /**
     * A less certain name than that of {@code named} needs traffic that is surely a display's. The byte that a 4-bit driver is
     * sending does not count, or it would hide the faults of the pins.
     */
    private static Judged better(Judged best, Judged rival, Judged named) {
        boolean sure = rival.isAsWellNamedAs(named)
                || (rival.plausibility.isClear() && !rival.probes().doublesBytes());
        return sure && rival.score() > best.score() ? rival : best;
    }

    /**
     * Whether one E is the pin, and the other is the request for it. A pin with a sure name need not have sensible traffic,
     * or a driver's faults would be hidden behind what it was asked to send.
     */
    private static boolean answers(Judged pin, Judged request) {
        boolean sensible = pin.plausibility.bits() > Math.max(0, request.plausibility.bits() - STEP);
        boolean alike = isNamedAlike(pin.probes());
        boolean likelyPin = pin.isCalledE()
                ? sensible || (alike && pin.isAsWellNamedAs(request))
                : sensible && alike && !pin.proposal.isDoubtful() && !pin.strobe.isAsLongAs(request.strobe);
        return likelyPin
                && !request.isCalledE()
                && isOneDisplay(pin.probes().get(Signal.E), request.probes().get(Signal.E))
                && pin.strobe.follows(request.strobe);
    }

    /** Whether E is named in the way that RS is. The enable of a timer often has no such partner. */
    private static boolean isNamedAlike(Probes probes) {
        return Name.of(probes.get(Signal.E))
                .map(Name::trust)
                .equals(Name.of(probes.get(Signal.RS)).map(Name::trust));
    }

    private static boolean isOneDisplay(Channel enable, Channel other) {
        return enable.isInLineWith(other)
                && !enable.name().equals(other.name())
                && Name.prefix(enable).equals(Name.prefix(other));
    }

    /** The best lines for one E. A bus that has each byte twice holds what the driver is sending, if another one has its nibbles. */
    private static Judged best(List<Names.Proposal> proposals, Runnable tick) {
        List<Judged> all = proposals.stream()
                .map(proposal -> {
                    tick.run();
                    return Judged.of(proposal);
                })
                .toList();
        boolean nibbles = all.stream()
                .anyMatch(each -> each.plausibility.isClear() && !each.probes().doublesBytes());
        return all.stream()
                .filter(each -> !nibbles || !each.probes().doublesBytes())
                .reduce((best, other) -> better(best, other, best))
                .orElseThrow();
    }

    /** Whether the best names are right, and a slip in their wiring is all that makes other channels look better. */
    private static boolean isSwapped(Judged named, Judged rival, Runnable tick) {
        return named.probes().pulses()
                && !rival.isAsWellNamedAs(named)
                && Swaps.find(named.probes(), named.plausibility, tick)
                        .filter(mended -> mended.probes().plausibility().bits() > rival.plausibility.bits() - STEP)
                        .isPresent();
    }

    /** Another display has its own E, and that is in another module or has another prefix. */
    private static boolean isOtherDisplay(Probes one, Probes other) {
        return !other.uses(one.get(Signal.E)) && !isOneDisplay(one.get(Signal.E), other.get(Signal.E));
    }

    /** Whether the names may well mean something else, and the traffic does not bear them out. */
    boolean isDoubtful() {
        return chosen.isDoubtful() && (chosen.partial() || !clear);
    }

    List<String> notes(Channels channels) {
        List<String> notes = new ArrayList<>();
        if (!passedOver.isEmpty()) {
            notes.add(WORDS.get(
                    "note.chosen",
                    chosen.probes().toMap(channels).brief(),
                    passedOver.stream()
                            .map(other -> other.without(chosen.probes())
                                    .toMap(channels)
                                    .brief())
                            .distinct()
                            .collect(Collectors.joining("; "))));
        }
        others.forEach(other -> notes.add(WORDS.get(
                "note.second",
                other.toMap(channels).brief(),
                channels.label(chosen.probes().get(Signal.E)))));
        unknown.forEach(enable -> notes.add(WORDS.get("note.always-unknown", channels.label(enable))));
        return notes;
    }
}
