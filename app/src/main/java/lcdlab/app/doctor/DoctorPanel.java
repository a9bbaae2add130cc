package lcdlab.app.doctor;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lcdlab.app.event.Background;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Scene;
import lcdlab.app.model.Tab;
import lcdlab.app.ui.Command;
import lcdlab.app.ui.Icons;
import lcdlab.app.ui.Palette;
import lcdlab.app.ui.Paragraph;
import lcdlab.app.ui.Ui;
import lcdlab.app.work.Origin;
import lcdlab.core.capture.Options;
import lcdlab.core.capture.Swap;
import lcdlab.core.doctor.Diagnosis;
import lcdlab.core.doctor.Doctor;
import lcdlab.core.finding.Level;
import lcdlab.core.timeline.FindingGroup;
import lcdlab.core.wording.Words;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Answers from the moment on show, most likely cause first, each with a jump to it and, where there is one, its fix. */
public final class DoctorPanel extends JPanel {
    private static final Words WORDS = Words.of(DoctorPanel.class);
    private static final int MOST_FINDINGS = 30;

    private final Lab lab;

    private final Background.Latest examinations;
    private final JPanel cards = new JPanel(new MigLayout("insets 8, fillx, wrap, gapy 3", "[grow, fill, 0::]"));
    private @Nullable Answers shown;

    private record Answers(Optional<Swap> swap, List<Diagnosis> diagnoses, List<FindingGroup> findings) {
        /** A remedy is a function, so two reports are compared by what they say. */
        List<Object> gist() {
            return List.of(
                    swap,
                    diagnoses.stream()
                            .map(each -> each.explanation() + each.position())
                            .toList(),
                    findings);
        }
    }

    public DoctorPanel(Lab lab) {
        super(new BorderLayout());
        this.lab = lab;

        examinations = lab.queries.latest();
        add(Ui.scrolling(cards));
        Ui.whileShowing(this, this::examine, lab.scene);
    }

    private void examine() {
        Scene scene = lab.scene.get();
        examinations.run(
                () -> new Answers(
                        scene.work().swap(),
                        Doctor.examine(scene.timeline(), scene.moment()),
                        scene.timeline().findings(scene.moment().position())),
                this::display);
    }

    private void display(Answers report) {
        if (shown != null && shown.gist().equals(report.gist())) {
            return;
        }
        shown = report;
        cards.removeAll();
        cards.add(new Paragraph(WORDS.get("question"), "font: $h3.font"));
        report.swap.ifPresent(swap -> card(
                Icons.of(Level.ERROR),
                WORDS.get("swapped"),
                swap.message(),
                List.of(new Command(WORDS, "rewire", () -> rewire(swap)))));
        for (Diagnosis diagnosis : report.diagnoses) {
            List<Command> commands = new ArrayList<>();
            diagnosis
                    .remedy()
                    .ifPresent(remedy -> commands.add(new Command(
                            "fix-" + diagnosis.cause().id(), remedy.label(), () -> lab.driver.apply(remedy))));
            diagnosis
                    .position()
                    .ifPresent(position ->
                            commands.add(jump("cause-" + diagnosis.cause().id(), "go-to-cause", position)));
            card(Icons.of(Level.WARNING), diagnosis.title(), diagnosis.explanation(), commands);
        }
        if (report.swap.isEmpty() && report.diagnoses.isEmpty()) {
            card(Icons.CHECK.in(Palette.VISIBLE), Doctor.healthy(), "", List.of());
        }
        if (!report.findings.isEmpty()) {
            cards.add(new Paragraph(WORDS.get("findings"), "font: $h3.font"), "gaptop 14");
        }
        report.findings.stream()
                .sorted(Comparator.comparing(group -> group.finding().level()))
                .limit(MOST_FINDINGS)
                .forEach(group -> card(
                        Icons.of(group.finding().level()),
                        group.finding().code().id(),
                        group.message(),
                        List.of(jump("finding", "go-to-finding", group.first().position()))));
        if (report.findings.size() > MOST_FINDINGS) {
            cards.add(Paragraph.quiet(WORDS.get("more", report.findings.size() - MOST_FINDINGS)));
        }
        cards.revalidate();
        cards.repaint();
    }

    private Command jump(String name, String key, int position) {
        return new Command(name, WORDS.get(key), () -> {
            lab.workspace.seek(position);
            lab.wanted.set(Optional.of(Tab.LOG));
        });
    }

    private void rewire(Swap swap) {
        if (lab.workspace.work().origin() instanceof Origin.Captured captured) {
            lab.opener.decode(
                    captured.capture(),
                    new Options(lab.workspace.work().setup(), swap.map(), true, OptionalInt.empty()));
        }
    }

    private void card(Icon icon, String title, String text, List<Command> commands) {
        JPanel card = Ui.panel("fillx, gapy 2", "[][grow, fill, 0::]", "");
        card.add(new JLabel(icon), "top");
        card.add(new Paragraph(title, "font: bold"), "wrap");
        if (!text.isEmpty()) {
            card.add(new Paragraph(text), "skip, wrap");
        }
        card.add(
                Ui.row(commands.stream()
                        .map(command -> Ui.plain(command.button()))
                        .toArray(JComponent[]::new)),
                "skip");
        cards.add(card, "gaptop 6");
    }
}
