package lcdlab.app.paint;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;

/**
 * Where the parts of a module are, in device pixels. Lengths come from a common 16x2 in millimetres, and the dot pitch
 * is a whole number of pixels, so that every dot is the same size and has sharp edges.
 *
 * @param pitch pixels from one dot to the next in a row, which is 0.6 mm
 * @param trimmed whether the board's empty margins are cut to leave more room for the glass
 * @param labelled whether the rows are moved apart to make room for a label under each cell
 */
public record ModuleLayout(Geometry geometry, int pitch, boolean trimmed, boolean labelled) {
    static final int DOT_COLUMNS = 5;
    static final double PIN_PITCH = 4.05;
    private static final double PITCH = 0.6;
    private static final double HEADER = 8.5;
    private static final int LARGEST_PITCH = 64;

    /** The largest layout that fits, and would fit for a partner too; or the smallest if none does. */
    public static ModuleLayout fitting(Geometry geometry, Geometry partner, boolean labelled, Dimension room) {
        for (int pitch = LARGEST_PITCH; pitch > 1; pitch--) {
            for (boolean trimmed : new boolean[] {false, true}) {
                var layout = new ModuleLayout(geometry, pitch, trimmed, labelled);
                if (layout.fits(room) && new ModuleLayout(partner, pitch, trimmed, labelled).fits(room)) {
                    return layout;
                }
            }
        }
        return new ModuleLayout(geometry, 1, true, labelled);
    }

    private boolean fits(Dimension room) {
        return width() <= room.width && height() <= room.height;
    }

    /** The size of a label's type, and the height of its line. */
    int labelSize() {
        return labelled ? Math.max(8, Math.min(Math.round(pitch * 3.7f), 10 + pitch * 3 / 2)) : 0;
    }

    int mm(double millimetres) {
        return (int) Math.round(millimetres * pitch / PITCH);
    }

    int rowPitch() {
        return (int) Math.round(pitch * 7 / 6.0);
    }

    int gap() {
        return pitch < 3 ? 0 : Math.max(1, (int) Math.round(pitch / 12.0));
    }

    public int width() {
        return Math.max(
                bezelWidth() + 2 * mm(trimmed ? 3 : 5.5),
                mm(PIN_PITCH * HeaderPin.of(geometry).size() + 11));
    }

    public int height() {
        return mm(trimmed ? HEADER - 1 : HEADER) + bezelHeight() + mm(trimmed ? 2 : HEADER);
    }

    public Rectangle bezel() {
        return new Rectangle(
                (width() - bezelWidth()) / 2, mm(trimmed ? HEADER - 1 : HEADER), bezelWidth(), bezelHeight());
    }

    Rectangle window() {
        Rectangle window = bezel();
        window.grow(-frameX(), -frameY());
        return window;
    }

    /** The top left corner of the first cell. */
    Point origin() {
        Rectangle window = window();
        return new Point(window.x + marginX(), window.y + marginY());
    }

    public Rectangle cell(Cell cell) {
        Point origin = origin();
        return new Rectangle(
                origin.x + (cell.column() - 1) * cellPitchX(),
                origin.y + (cell.row() - 1) * cellPitchY(),
                DOT_COLUMNS * pitch - gap(),
                geometry.dotRows() * rowPitch() - gap());
    }

    public Optional<Cell> cellAt(int x, int y) {
        Point origin = origin();
        var cell =
                new Cell(Math.floorDiv(y - origin.y, cellPitchY()) + 1, Math.floorDiv(x - origin.x, cellPitchX()) + 1);
        return Optional.of(cell).filter(geometry::has);
    }

    /** The centre of a header pin, counted from 0. */
    Point pin(int index) {
        return new Point(mm(5.5 + PIN_PITCH * (index + 0.5)), mm(2.4));
    }

    int cellPitchX() {
        return (DOT_COLUMNS + 1) * pitch;
    }

    int cellPitchY() {
        return geometry.dotRows() * rowPitch() + Math.max(2, mm(0.45)) + labelSize();
    }

    private int marginX() {
        return mm(trimmed ? 2.6 : 4.9);
    }

    private int marginY() {
        return mm(trimmed ? 1.8 : 2.25);
    }

    private int frameX() {
        return mm(trimmed ? 2.4 : 3.5);
    }

    private int frameY() {
        return mm(trimmed ? 2.8 : 5.5);
    }

    private int bezelWidth() {
        return geometry.columns() * cellPitchX() - pitch - gap() + 2 * (marginX() + frameX());
    }

    private int bezelHeight() {
        return (geometry.rows() - 1) * cellPitchY()
                + geometry.dotRows() * rowPitch()
                - gap()
                + labelSize() * 2 / 3
                + 2 * (marginY() + frameY());
    }
}
