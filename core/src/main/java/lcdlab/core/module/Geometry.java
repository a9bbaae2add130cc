package lcdlab.core.module;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdlab.core.chip.Addresses;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.VisibleCells;
import lcdlab.core.input.Spelling;
import lcdlab.core.wording.Words;

/** The sizes of module, and how each is wired to its controller's lines. The three most common come first. */
public enum Geometry {
    M16X2(16, 2),
    M20X4(20, 4),
    M40X2(40, 2),
    M8X1(8, 1),
    M16X1(16, 1),
    /** One row that is wired as two lines of eight. */
    M16X1_SPLIT(16, 1),
    M20X1(20, 1),
    M24X1(24, 1),
    M32X1(32, 1),
    M40X1(40, 1),
    M8X2(8, 2),
    M20X2(20, 2),
    M24X2(24, 2),
    M32X2(32, 2),
    M16X4(16, 4),
    /** Two controllers, each with its own enable line. */
    M40X4(40, 4);

    private static final int SPLIT = 8;

    private final int columns;
    private final int rows;

    Geometry(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /**
     * The geometry with this name, such as {@code 20x4} or {@code 16x1-split}.
     *
     * @throws InputException if there is none
     */
    public static Geometry named(String name) {
        return Spelling.choose(name.replace('×', 'x'), List.of(values()), Geometry::id);
    }

    /** The name in scripts. */
    public String id() {
        return Words.key(this).substring(1);
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int controllers() {
        return this == M40X4 ? 2 : 1;
    }

    /** The enable lines that this module has. */
    public int enables() {
        return controllers() == 2 ? Pins.ENABLES : Pins.E;
    }

    /** Whether the glass is made for two lines, and so needs N = 1. */
    public boolean twoLines() {
        return rows > 1 || this == M16X1_SPLIT;
    }

    /** The dot rows of a cell on the glass. One-line glass has room for the 5x10 font. */
    public int dotRows() {
        return twoLines() ? 8 : 11;
    }

    /** Every cell, row by row. */
    public List<Cell> cells() {
        return IntStream.range(0, rows * columns)
                .mapToObj(i -> new Cell(i / columns + 1, i % columns + 1))
                .toList();
    }

    public boolean has(Cell cell) {
        return cell.row() >= 1 && cell.row() <= rows && cell.column() >= 1 && cell.column() <= columns;
    }

    /** The controller that drives a cell, counted from 0. */
    public int controller(Cell cell) {
        return this == M40X4 ? (cell.row() - 1) / 2 : 0;
    }

    /** The controller's line that a cell is on: 0 or 1. */
    public int line(Cell cell) {
        return this == M16X1_SPLIT ? (cell.column() - 1) / SPLIT : (cell.row() - 1) % 2;
    }

    /** How far along its line a cell is, from 0. Rows 3 and 4 of one controller continue rows 1 and 2. */
    public int position(Cell cell) {
        int column = cell.column() - 1;
        if (this == M16X1_SPLIT) {
            return column % SPLIT;
        }
        return cell.row() > 2 && controllers() == 1 ? columns + column : column;
    }

    /** The DDRAM address of a cell while the display is not shifted. */
    public int homeAddress(Cell cell) {
        return line(cell) * Addresses.SECOND_LINE + position(cell);
    }

    /** The cell that shows a DDRAM address of a controller while the display is not shifted. */
    public Optional<Cell> homeCell(int controller, int address) {
        return cells().stream()
                .filter(cell -> controller(cell) == controller && homeAddress(cell) == address)
                .findFirst();
    }

    VisibleCells visibleCells() {
        int cells = rows * columns / controllers();
        return twoLines() ? new VisibleCells(cells / 2, cells / 2) : new VisibleCells(cells, 0);
    }
}
