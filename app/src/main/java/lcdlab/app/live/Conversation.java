package lcdlab.app.live;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import javax.swing.SwingUtilities;
import lcdlab.app.model.Lab;
import lcdlab.core.input.Limit;
import lcdlab.core.script.LiveSession;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * One program's lines and replies. Reading and writing block only this conversation's own thread. The lines run on the
 * event thread, a few milliseconds' worth at a time, so that they and the user's clicks never race.
 */
final class Conversation {
    private static final Words WORDS = Words.of(Conversation.class);
    private static final int BATCH = 256;
    private static final long TURN = 4 * Units.MILLISECOND;

    /** A web page can make a browser send a request to this port, with statements in its body. */
    private static final Pattern HTTP = Pattern.compile(
            "(?i)\\s*(?:(?:GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH|TRACE|CONNECT|PRI) [/*]|\\S+ \\S+ HTTP/\\d|Host:).*",
            Pattern.DOTALL);

    private final Lab lab;
    private final Deque<String> waiting = new ArrayDeque<>();
    private final StringBuilder replies = new StringBuilder();

    // These belong to the event thread.
    private @Nullable LiveSession session;
    private @Nullable Timeline published;
    private boolean changed;

    Conversation(Lab lab) {
        this.lab = lab;
    }

    /** Answers lines until the stream ends, talks HTTP, or sends a line past the limit. */
    void serve(InputStream input, OutputStream output) throws IOException, InterruptedException {
        var in = new BufferedInputStream(input);
        var line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 || line.size() > 0; next = next < 0 ? next : in.read()) {
            if (next >= 0 && next != '\n' && line.size() <= Limit.LINE_LENGTH.max()) {
                line.write(next);
                continue;
            }
            String text = line.toString(StandardCharsets.UTF_8);
            if (HTTP.matcher(text).matches()) {
                return;
            }
            if (line.size() > Limit.LINE_LENGTH.max()) {
                answer(output);
                output.write(("error: " + WORDS.get("too-long", Limit.LINE_LENGTH.max()) + "\n")
                        .getBytes(StandardCharsets.UTF_8));
                output.flush();
                return;
            }
            line.reset();
            waiting.add(text);
            if (waiting.size() == BATCH || !hasWholeLine(in)) {
                answer(output);
            }
        }
        answer(output);
    }

    /** Whether another line can be read without waiting for the sender, who may be waiting for a reply. */
    private static boolean hasWholeLine(BufferedInputStream in) throws IOException {
        int ready = Math.min(in.available(), BATCH);
        in.mark(ready);
        boolean found = false;
        for (int i = 0; i < ready && !found; i++) {
            found = in.read() == '\n';
        }
        in.reset();
        return found;
    }

    private void answer(OutputStream output) throws IOException, InterruptedException {
        while (!waiting.isEmpty()) {
            try {
                SwingUtilities.invokeAndWait(this::takeTurn);
            } catch (InvocationTargetException e) {
                throw new IllegalStateException(e.getCause());
            }
        }
        output.write(replies.toString().getBytes(StandardCharsets.UTF_8));
        output.flush();
        replies.setLength(0);
    }

    private void takeTurn() {
        Timeline before = lab.work().timeline();
        Moment end = lab.moment().position() == before.size() && lab.holdTime.get() ? lab.moment() : before.end();
        if (session == null) {
            session = new LiveSession(before, end);
        } else if (before != published) {
            session.rebase(before, end);
        }
        int freshBefore = session.freshModules();
        long deadline = System.nanoTime() + TURN;
        do {
            replies.append(session.answer(waiting.remove())).append('\n');
        } while (!waiting.isEmpty() && System.nanoTime() < deadline);
        Timeline after = session.timeline();
        boolean fresh = session.freshModules() > freshBefore;
        if (!fresh && after.end().equals(before.end())) {
            published = before;
            return;
        }
        // Undo takes back all that the program did since anyone else acted.
        if (before != published || !changed) {
            lab.remember(0);
        }
        changed = true;
        published = after;
        lab.follow(after, fresh);
    }
}
