package lcdlab.core.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lcdlab.core.finding.FindingCode;

/** Collects findings without growing: once a code has enough groups, the last one takes all that follow. */
final class FindingGroups {
    private static final int GROUPS_PER_CODE = 20;

    private final Map<FindingCode, List<FindingGroup>> byCode = new EnumMap<>(FindingCode.class);

    FindingGroups(List<FindingGroup> groups) {
        for (FindingGroup group : groups) {
            of(group.finding().code()).add(group);
        }
    }

    void add(Entry.Found found) {
        List<FindingGroup> groups = of(found.finding().code());
        for (int i = 0; i < groups.size(); i++) {
            FindingGroup group = groups.get(i);
            if (group.first().line() == found.line() || i == GROUPS_PER_CODE - 1) {
                // A live program can repeat a finding more often than an int can count.
                groups.set(i, new FindingGroup(group.first(), Math.min(group.count(), Integer.MAX_VALUE - 1) + 1));
                return;
            }
        }
        groups.add(new FindingGroup(found, 1));
    }

    /** The groups, in the order of their first findings. */
    List<FindingGroup> toList() {
        return byCode.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(group -> group.first().position()))
                .toList();
    }

    private List<FindingGroup> of(FindingCode code) {
        return byCode.computeIfAbsent(code, unused -> new ArrayList<>());
    }
}
