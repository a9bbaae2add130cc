package lcdlab.core.script;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Host;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Limit;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Recorder;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/** A script that arrives a line at a time, from a program that waits for each answer. It can read no file. */
public final class LiveSession {
    private static final Words WORDS = Words.of(LiveSession.class);

    /** One line must not keep its sender, or the window, waiting. */
    private static final int MOST_STEPS = 100_000;

    private static final int MOST_BLOCK_CHARACTERS = 1 << 20;

    private Recorder recorder;
    private Host host;
    private LineParser parser;
    private int line;
    private int blockCharacters;
    private int freshModules;
    private boolean traffic;

    /** Carries on from a moment, as a script starts: with an 8-bit bus, pacing on and the first controller. */
    public LiveSession(Timeline timeline, Moment moment) {
        recorder = timeline.branch(moment.position());
        host = new Host(recorder, moment.time());
        parser = new LineParser(timeline.setup(), null);
    }

    /** Moves to another timeline, because someone else has acted on the module. */
    public void rebase(Timeline timeline, Moment moment) {
        if (!timeline.setup().equals(host.setup())) {
            parser = new LineParser(timeline.setup(), null);
        }
        recorder = timeline.branch(moment.position());
        host = host.continueOn(recorder, moment.time());
        host.select(
                Math.max(Pins.E, host.enables() & timeline.setup().geometry().enables()));
    }

    public Timeline timeline() {
        return recorder.timeline(host.time());
    }

    /** Carries out a line. The answer is {@code ok}, the byte read, as {@code 0x4F}, or {@code error: } and why. */
    public String answer(String text) {
        line++;
        try {
            Optional<Setting> setting = Setting.of(SetupLines.firstWord(text));
            if (setting.isPresent() && !traffic && !parser.inBlock()) {
                setUp(SetupLines.parse(setting.get(), line, text, null));
                return "ok";
            }
            blockCharacters = parser.inBlock() ? blockCharacters + text.length() + 1 : 0;
            if (blockCharacters > MOST_BLOCK_CHARACTERS) {
                parser = new LineParser(host.setup(), null);
                throw new InputException(WORDS.get("error.live-block", MOST_STEPS));
            }
            return parser.feed(line, text).map(this::run).orElse("ok");
        } catch (InputException e) {
            return "error: " + (e.column() > 0 ? e.line() + ":" + e.column() + ": " : "") + e.reason();
        }
    }

    /** How many times a set-up statement has started a fresh module. */
    public int freshModules() {
        return freshModules;
    }

    /** Set-up starts a fresh module, as it does in a file. Only the looks carry over from whatever was open. */
    private void setUp(UnaryOperator<Setup> change) {
        Setup earlier = freshModules == 0 ? Setup.DEFAULT.with(host.setup().optics()) : host.setup();
        rebase(Timeline.empty(change.apply(earlier)), Moment.ZERO);
        freshModules++;
    }

    private String run(Statement statement) {
        if (statement.steps() > MOST_STEPS) {
            throw new InputException(WORDS.get("error.live-block", MOST_STEPS));
        }
        int before = recorder.position();
        String answer = "ok";
        var cursor = new StatementIterator(List.of(statement));
        for (var next = cursor.take(); next.isPresent(); next = cursor.take()) {
            if (next.get() instanceof Statement.Action action) {
                Limit.LIVE_HISTORY.check(recorder.position());
                action.onHost().accept(host);
                traffic |= recorder.position() > before;
                answer = action.reads() ? Units.literal(host.lastRead().orElseThrow()) : answer;
            } else if (next.get() instanceof Statement.Expect expect) {
                Optional<String> failure = expect.expectation().failure(host, recorder::findings);
                if (failure.isPresent()) {
                    throw new InputException(failure.get());
                }
            }
        }
        return answer;
    }
}
