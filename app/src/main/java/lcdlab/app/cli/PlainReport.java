package lcdlab.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import lcdlab.core.doctor.Examination;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.Level;
import lcdlab.core.firmware.CodePlace;
import lcdlab.core.input.Spelling;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Failure;
import lcdlab.core.timeline.FindingGroup;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/** The screen in a frame, then findings and failures as {@code file:line: level: message}. */
record PlainReport(Terminal terminal, boolean several, boolean explain, List<String> expected) implements Report {
    private static final Words WORDS = Words.of(PlainReport.class);

    @Override
    public void result(Result result, ExitStatus status) {
        PrintWriter out = terminal.out();
        if (several) {
            out.println(result.file());
        }
        Snapshot snapshot = result.snapshot();
        String edge = "+" + "-".repeat(snapshot.geometry().columns()) + "+";
        out.println(edge);
        snapshot.rows().forEach(row -> out.println("|" + Spelling.printable(row) + "|"));
        out.println(edge);
        result.notes().forEach(note -> out.println(line(result.file(), 0, "note", note)));
        result.work()
                .board()
                .ifPresent(board -> board.serial()
                        .lines()
                        .forEach(text -> out.println(line(result.file(), 0, "serial", Spelling.printable(text)))));
        if (!explain) {
            result.work().swap().ifPresent(swap -> out.println(line(result.file(), 0, "note", swap.message())));
        }
        result.findings()
                .forEach(group -> out.println(
                        located(finding(result.file(), group), result.work().place(group))));
        result.failures().forEach(failure -> out.println(failure(failure)));
        if (explain) {
            Examination examination = result.explain(expected);
            examination
                    .diagnoses()
                    .forEach(diagnosis -> out.println(located(
                            line(
                                    result.file(),
                                    result.place(diagnosis).scriptLine(),
                                    "doctor",
                                    diagnosis.message() + " ["
                                            + diagnosis.cause().id() + "]"),
                            result.work().place(diagnosis))));
            if (examination.diagnoses().isEmpty()) {
                out.println(line(result.file(), 0, "doctor", examination.summary()));
            }
        }
    }

    @Override
    public void unusable(String file, String message) {
        terminal.out().flush();
        terminal.err().println(message);
    }

    static String finding(String file, FindingGroup group) {
        Finding finding = group.finding();
        String when = group.first().scriptLine() > 0 ? "" : WORDS.get("at-time", Units.timestamp(finding.time())) + " ";
        return line(
                file,
                group.first().scriptLine(),
                finding.level().id(),
                when + group.message() + " [" + finding.code().id() + "]");
    }

    static String failure(Failure failure) {
        return line(failure.file(), failure.line(), Level.ERROR.id(), WORDS.get("expectation", failure.message()));
    }

    private static String located(String message, Optional<CodePlace> place) {
        return CodePlace.append(message, place).replace("\n", System.lineSeparator() + "  ");
    }

    private static String line(String file, int line, String level, String message) {
        return file + (line > 0 ? ":" + line : "") + ": " + level + ": " + message;
    }
}
