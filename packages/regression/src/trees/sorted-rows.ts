import { columnOf, type Matrix } from "@foresail/linalg";
import { indices, type Sample } from "../sampling.js";

/** Values this close are one value. Else a tree would split a wave on its rounding errors. */
const RESOLUTION = 1e-7;

/** The places that a node's rows take in every order, from `start` up to but without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface SortedColumn {
  /** The column of x, by row. */
  readonly values: Float64Array;
  /** The largest difference that does not tell two values apart. */
  readonly resolution: number;
  /** All rows of x, by rising value. */
  readonly fullOrder: Int32Array;
  /** The rows of the sample, by rising value within the span of each node where they vary. */
  readonly order: Int32Array;
}

/**
 * The rows of each node of a growing tree, in the order of every column. Columns are sorted once
 * for all trees; a split divides each order without disturbing it, so no node sorts anything.
 */
export class SortedRows {
  readonly columns: readonly SortedColumn[];
  readonly rowCount: number;
  readonly #allRows: Int32Array;
  readonly #rows: Int32Array;
  readonly #goesLeft: Uint8Array;
  readonly #rightRows: Int32Array;

  constructor(x: Matrix) {
    this.columns = Array.from({ length: x.columns }, (_, j) => sortColumn(columnOf(x, j)));
    this.rowCount = x.rows;
    this.#allRows = indices(x.rows);
    this.#rows = new Int32Array(x.rows);
    this.#goesLeft = new Uint8Array(x.rows);
    this.#rightRows = new Int32Array(x.rows);
  }

  /** Starts a tree, and gives the span of its root. */
  restart(sample: Sample): Span {
    for (const { fullOrder, order } of this.columns) copySampled(fullOrder, order, sample);
    return { start: 0, end: copySampled(this.#allRows, this.#rows, sample) };
  }

  /** A view of a node's rows, which holds until the node is divided. */
  rowsIn({ start, end }: Span): Int32Array {
    return this.#rows.subarray(start, end);
  }

  /** Divides a node's rows into those before `middle` in the order of `column`, and the rest. */
  divideRows(span: Span, column: number, middle: number): void {
    const { order } = this.columns[column];
    for (let at = span.start; at < span.end; at++) this.#goesLeft[order[at]] = Number(at < middle);
    this.#partition(this.#rows, span);
  }

  /** Carries the last division over to every column, which only further splits need. */
  divideColumns(span: Span): void {
    for (const column of this.columns) {
      // An order that is left undivided still shows the column as constant in every descendant.
      if (varies(column, span)) this.#partition(column.order, span);
    }
  }

  /** Writes each row to both sides and advances one, since a branch would be unpredictable. */
  #partition(order: Int32Array, { start, end }: Span): void {
    const goesLeft = this.#goesLeft;
    const rightRows = this.#rightRows;
    let left = start;
    let right = 0;
    for (let at = start; at < end; at++) {
      const row = order[at];
      const isLeft = goesLeft[row];
      order[left] = row;
      rightRows[right] = row;
      left += isLeft;
      right += 1 - isLeft;
    }
    for (let k = 0; k < right; k++) order[left + k] = rightRows[k];
  }
}

export function varies({ values, order, resolution }: SortedColumn, span: Span): boolean {
  return values[order[span.end - 1]] - values[order[span.start]] > resolution;
}

function sortColumn(values: Float64Array): SortedColumn {
  const fullOrder = indices(values.length).sort((a, b) => values[a] - values[b]);
  const range = values[fullOrder[values.length - 1]] - values[fullOrder[0]];
  // Finer for a column in small units, which would otherwise count as constant.
  const resolution = RESOLUTION * Math.min(1, range);
  return { values, resolution, fullOrder, order: new Int32Array(values.length) };
}

/** Copies the rows that are in the sample, and counts them. */
function copySampled(from: Int32Array, to: Int32Array, sample: Sample): number {
  let count = 0;
  for (let at = 0; at < from.length; at++) {
    to[count] = from[at];
    count += Number(sample[from[at]] > 0);
  }
  return count;
}
