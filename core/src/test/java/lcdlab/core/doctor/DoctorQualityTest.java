package lcdlab.core.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.doctor.cause.Diagnosis;
import lcdlab.core.module.ExpectedRows;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;

/**
 * Injects each kind of fault into many generated programs, and runs the same programs clean. It prints the figures that
 * the manual gives. {@code -Ddoctor.seed} and {@code -Ddoctor.programs} choose another sample.
 */
class DoctorQualityTest {
    private static final long SEED = Long.getLong("doctor.seed", 1);
    private static final int PROGRAMS = Integer.getInteger("doctor.programs", 20);

    private static final class Tally {
        int cases;
        int rightWithText;
        int rightWithout;
        int certainAndWrong;
    }

    @Test
    void theFirstCauseIsRightForMostInjectedFaults() {
        var total = new Tally();
        for (Cause cause : InjectedFault.CAUSES) {
            var random = new Random(SEED * 1_000 + cause.id().hashCode());
            var tally = new Tally();
            while (tally.cases < PROGRAMS) {
                InjectedFault.into(SampleProgram.random(random), cause, random)
                        .ifPresent(fault -> judge(fault, cause, List.of(tally, total)));
            }
            print(cause.id(), tally);
        }
        print("all", total);
        assertThat(100.0 * total.rightWithText / total.cases).isGreaterThanOrEqualTo(95);
        assertThat(100.0 * total.rightWithout / total.cases).isGreaterThanOrEqualTo(85);
    }

    @Test
    void noCleanProgramGetsACertainDiagnosisEvenInMidStride() {
        var random = new Random(SEED);
        int programs = PROGRAMS * InjectedFault.CAUSES.size();
        int guesses = 0;
        for (int i = 0; i < programs; i++) {
            SampleProgram program = SampleProgram.random(random);
            Timeline clean = new SampleRun(program).run(program.operations());
            List<Diagnosis> found = Visits.examine(clean);
            guesses += found.isEmpty() ? 0 : 1;
            explain("clean", clean, found, !found.isEmpty());
            assertThat(found).as("program %d", i).noneMatch(Diagnosis::certain);
            assertThat(Visits.at(clean, clean.after(1 + random.nextInt(clean.size() - 1))))
                    .as("program %d, stopped", i)
                    .noneMatch(Diagnosis::certain);
        }
        System.out.printf("doctor: %d clean programs, %d with a guess%n", programs, guesses);
        assertThat(guesses).isLessThan(programs / 50);
    }

    /** A fault that changes nothing on the glass is no case: the user would have nothing to ask. */
    private static void judge(InjectedFault fault, Cause cause, List<Tally> tallies) {
        Timeline clean = new SampleRun(fault.meant()).run(fault.meant().operations());
        Snapshot meant = clean.snapshot(clean.end());
        Timeline faulty = fault.faulty();
        Snapshot shown = faulty.snapshot(faulty.end());
        if (cause != Cause.FLICKER
                && meant.geometry().cells().stream()
                        .allMatch(cell -> Arrays.equals(meant.dots(cell, false), shown.dots(cell, false)))) {
            return;
        }
        ExpectedRows expected = IntStream.rangeClosed(1, meant.geometry().rows())
                .mapToObj(row -> ExpectedRows.ofCodes(
                        row, meant.codes(row), meant.setup().rom()))
                .reduce(ExpectedRows.NONE, ExpectedRows::and);
        Question question = Question.at(faulty, faulty.end());
        List<Diagnosis> without = Doctor.examine(question).diagnoses();
        List<Diagnosis> with = Doctor.examine(question.expecting(expected)).diagnoses();
        explain(
                cause.id() + " without " + fault.meant().driver() + meant.rows(),
                faulty,
                without,
                !startsWith(without, cause));
        explain(cause.id() + " with " + fault.meant().driver() + meant.rows(), faulty, with, !startsWith(with, cause));
        for (Tally tally : tallies) {
            tally.cases++;
            tally.rightWithout += startsWith(without, cause) ? 1 : 0;
            tally.rightWithText += startsWith(with, cause) ? 1 : 0;
            tally.certainAndWrong += !startsWith(without, cause)
                            && !without.isEmpty()
                            && without.get(0).certain()
                    ? 1
                    : 0;
        }
    }

    private static boolean startsWith(List<Diagnosis> found, Cause cause) {
        return !found.isEmpty() && found.get(0).cause() == cause;
    }

    /** {@code -Ddoctor.misses} lists the wrong answers. */
    private static void explain(String what, Timeline timeline, List<Diagnosis> found, boolean wrong) {
        if (wrong && System.getProperty("doctor.misses") != null) {
            String line = "miss: " + what + " shows "
                    + timeline.snapshot(timeline.end()).rows() + " got "
                    + found.stream()
                            .map(each -> each.cause().id() + (each.certain() ? "" : "?"))
                            .toList();
            System.out.println(line.replaceAll(" +", " "));
        }
    }

    private static void print(String name, Tally tally) {
        System.out.printf(
                Locale.ROOT,
                "doctor: %-22s %5d cases, right with the text %5.1f%%, without %5.1f%%, certain and wrong %d%n",
                name,
                tally.cases,
                100.0 * tally.rightWithText / tally.cases,
                100.0 * tally.rightWithout / tally.cases,
                tally.certainAndWrong);
    }
}
