/** Rows of trimmed text cells, as a file has them: with titles, totals and notes. None is empty. */
export abstract class SheetView {
  abstract get height(): number;

  /** The number of cells in a row, empty ones included. */
  abstract width(row: number): number;

  /** The line of the file on which a row starts, from 1. */
  abstract line(row: number): number;

  /** A cell, which is empty beyond the end of its row. */
  abstract cell(row: number, column: number): string;

  row(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }
}
