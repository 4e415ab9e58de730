import { checkRows, MOST_OTHER_ROWS } from "./check-rows.js";
import { PackedTexts } from "./packed-texts.js";
import { SheetView } from "./sheet-view.js";

/** A sheet that is filled row by row. */
export class Sheet extends SheetView {
  readonly #cells = new PackedTexts();
  readonly #starts: number[] = [0];
  readonly #lines: number[] = [];

  /** Adds the row that starts on a line of the file, unless it is empty. */
  addRow(cells: readonly string[], line: number): void {
    if (cells.every((cell) => cell.trim() === "")) return;
    checkRows(this.height - MOST_OTHER_ROWS);
    for (const cell of cells) this.#cells.push(cell.trim());
    this.#starts.push(this.#cells.length);
    this.#lines.push(line);
  }

  get height(): number {
    return this.#lines.length;
  }

  width(row: number): number {
    return this.#starts[row + 1] - this.#starts[row];
  }

  line(row: number): number {
    return this.#lines[row];
  }

  cell(row: number, column: number): string {
    return column < this.width(row) ? this.#cells.at(this.#starts[row] + column) : "";
  }
}
