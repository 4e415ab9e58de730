import { PackedTexts } from "./packed-texts.js";

/** Rows of trimmed text cells, as a file has them: with titles, totals and notes. */
export class Sheet {
  readonly #cells = new PackedTexts();
  readonly #starts: number[] = [0];
  readonly #lines: number[] = [];

  /** Adds the row that starts on a line of the file, unless it is empty. */
  addRow(cells: readonly string[], line: number): void {
    if (cells.every((cell) => cell.trim() === "")) return;
    for (const cell of cells) this.#cells.push(cell.trim());
    this.#starts.push(this.#cells.length);
    this.#lines.push(line);
  }

  get height(): number {
    return this.#lines.length;
  }

  /** The number of cells in a row, empty ones included. */
  width(row: number): number {
    return this.#starts[row + 1] - this.#starts[row];
  }

  /** The line of the file on which a row starts, from 1. */
  line(row: number): number {
    return this.#lines[row];
  }

  /** A cell, which is empty beyond the end of its row. */
  cell(row: number, column: number): string {
    return column < this.width(row) ? this.#cells.at(this.#starts[row] + column) : "";
  }

  row(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }
}
