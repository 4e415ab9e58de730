import { ForesailError, type Frame, param, Transformer } from "@foresail/core";
import { cellAt, quote, quoteNames } from "@foresail/core/internal";
import { cellParam } from "../cell-param.js";
import { keepRows } from "./keep-rows.js";

const params = {
  /** The column that holds each row's category. */
  column: param.string(),
  /** The categories to keep. They are compared as text, so 1 matches "1". */
  categories: param.list(cellParam).check("have at least one category", (all) => all.length > 0),
};

/** Blanks the other columns on the rows whose category is not listed. The rows themselves stay. */
export class CategoryFilter extends Transformer<typeof params> {
  static readonly id = "CategoryFilter";
  static readonly params = params;

  /** Whether a row with this value in the column is kept. It needs no fit. */
  keeps(cell: unknown): boolean {
    if (cell === null || cell === undefined || Number.isNaN(cell)) return false;
    const text = textOf(cell);
    return this.params.categories.some((category) => textOf(category) === text);
  }

  protected override learn(frame: Frame): undefined {
    if (this.#keptRows(frame).includes(true)) return;
    const { column, categories } = this.params;
    throw new ForesailError(
      "NOT_ENOUGH_DATA",
      `No row has ${quoteNames(categories.map(String), "or")} in column ${quote(column)}. ` +
        "List a category that it holds.",
    );
  }

  protected apply(frame: Frame): Frame {
    const isKept = this.#keptRows(frame);
    const others = frame.entries().filter(([name]) => name !== this.params.column);
    return frame.with(
      others.map(([name, column]) => [name, keepRows(column, (row) => isKept[row])] as const),
    );
  }

  #keptRows(frame: Frame): boolean[] {
    const column = frame.column(this.params.column);
    return Array.from(frame.time, (_, row) => this.keeps(cellAt(column, row)));
  }
}

/** Files spell a boolean in any case, but other texts must match exactly. */
function textOf(cell: unknown): string {
  const text = String(cell);
  return /^(true|false)$/i.test(text) ? text.toLowerCase() : text;
}
