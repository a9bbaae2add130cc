package lcdlab.core.module;

/** A character cell on the glass. Rows and columns count from 1, as in scripts. */
public record Cell(int row, int column) {}
