import { commonest } from "@foresail/core/internal";
import { type CellKind, isValue, kindOf } from "../cells/cell-kind.js";
import type { SheetView } from "./sheet-view.js";

const SAMPLE_ROWS = 200;

/** How one row compares with the usual row of data. */
export interface RowFit {
  /** Cells that hold the number or date that their column expects. */
  readonly values: number;
  /** Cells that hold something else where a number or date is expected. */
  readonly words: number;
  /** Cells that are not empty, among the columns in use. */
  readonly filled: number;
  /** Whether the key column holds what it should. */
  readonly hasKey: boolean;
}

/** What the rows of data in a sheet look like, against which titles and totals stand out. */
export class RowPattern {
  /** The usual kind of each column. */
  readonly kinds: readonly CellKind[];
  /** The column that every row of data should fill: the first of dates, or else of numbers, or -1. */
  readonly key: number;
  /** The number of columns in use. */
  readonly breadth: number;
  readonly #sheet: SheetView;

  constructor(sheet: SheetView) {
    const rows = sampleRows(sheet);
    const width = commonest(rows.map((row) => sheet.width(row)))?.value ?? 0;
    this.kinds = Array.from({ length: width }, (_, column) =>
      usualKind(rows.map((row) => sheet.cell(row, column))),
    );
    this.key = this.kinds.indexOf(this.kinds.includes("date") ? "date" : "number");
    this.breadth = this.kinds.filter((kind) => kind !== "missing").length;
    this.#sheet = sheet;
  }

  fit(row: number): RowFit {
    const fit = { values: 0, words: 0, filled: 0, hasKey: false };
    this.kinds.forEach((expected, column) => {
      const cell = this.#sheet.cell(row, column);
      if (cell !== "" && expected !== "missing") fit.filled++;
      if (!isValue(expected)) return;
      const kind = kindOf(cell);
      if (kind === expected) fit.values++;
      else if (kind !== "missing") fit.words++;
      if (column === this.key) fit.hasKey = kind === expected;
    });
    return fit;
  }
}

/** Rows spread over the sheet, from the bottom up: in a tie, data then outvotes a title. */
function sampleRows(sheet: SheetView): number[] {
  const stride = Math.ceil(sheet.height / SAMPLE_ROWS);
  const rows: number[] = [];
  for (let row = sheet.height - 1; row >= 0; row -= stride) rows.push(row);
  const records = rows.filter((row) => sheet.row(row).some((cell) => isValue(kindOf(cell))));
  return records.length > 0 ? records : rows;
}

function usualKind(cells: readonly string[]): CellKind {
  const kinds = cells.map(kindOf).filter((kind) => kind !== "missing");
  const usual = commonest(kinds.filter(isValue));
  if (usual && usual.count >= kinds.length / 2) return usual.value;
  return kinds.length > 0 ? "text" : "missing";
}
