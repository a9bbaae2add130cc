package lcdlab.core.export;

import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;

/** A kind of program that draws what a timeline drew, with waits that are safe for any chip. */
public enum Target {
    ARDUINO("ino"),
    C("c"),
    PIC16("asm");

    private final String extension;

    Target(String extension) {
        this.extension = extension;
    }

    /** The file extension, without its dot. */
    public String extension() {
        return extension;
    }

    /**
     * The source of a program that sends the traffic up to a moment.
     *
     * @throws InputException if there is more traffic than the target has room for
     */
    public String export(Timeline timeline, Moment upTo) {
        Program program = Program.of(timeline, upTo);
        return switch (this) {
            case ARDUINO -> CWriter.sketch(program);
            case C -> CWriter.portable(program);
            case PIC16 -> PicWriter.write(program);
        };
    }
}
