package lcdlab.core.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;

class LiveSessionTest {
    private final LiveSession session = new LiveSession(Timeline.empty(Setup.DEFAULT), Moment.ZERO);

    private List<String> say(String... lines) {
        return Stream.of(lines).map(session::answer).toList();
    }

    @Test
    void eachLineGetsOneReply() {
        assertThat(say("module 20x4", "", "init", "repeat 2", "print \"ab\"", "end", "read status", "expect ac 4"))
                .containsExactly("ok", "ok", "ok", "ok", "ok", "ok", "0x04", "ok");
        assertThat(session.timeline().setup().geometry()).isEqualTo(Geometry.M20X4);
    }

    @Test
    void anErrorChangesNothingAndTheSessionGoesOn() {
        List<String> replies = say("init", "print \"a\" 999", "expect ac 1", "module 20x4", "read status");

        assertThat(replies.get(1)).startsWith("error: 2:11: '999' is out of range");
        assertThat(replies.get(2)).isEqualTo("error: AC: expected 0x01, found 0x00");
        assertThat(replies.get(3)).contains("is set-up");
        assertThat(replies.get(4)).isEqualTo("0x00");
    }

    @Test
    void noFileCanBeNamed() {
        assertThat(say("rom \"pom.xml\"", "rom pom.xml", "compare rom \"pom.xml\""))
                .allMatch(reply -> reply.contains("cannot be used here"));
    }

    @Test
    void aLongBlockIsRefusedBeforeItRuns() {
        assertThat(say("repeat 1000000", "cmd 1", "end").get(2)).startsWith("error: A live block");
        assertThat(session.timeline().size()).isZero();
    }
}
