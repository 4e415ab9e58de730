import { ENTRY, roomForLists, STRIP } from "./kernels/strips.js";
import { roundUp, type Workspace, withWorkspace } from "./kernels/workspace.js";
import { type Matrix, zeros } from "./matrix.js";

/** How many rows of the left factor the kernels hold at a time. */
const PANEL_ROWS = 8 * STRIP;

/** Which rows of a matrix take part in a product, and what is first taken off each column. */
export interface RowOptions {
  /** The first row. The default is 0. */
  readonly start?: number;
  /** The row after the last. The default is the number of rows. */
  readonly end?: number;
  /** One for each column. */
  readonly offsets?: Float64Array;
}

/** AB, where the options apply to A. Zeros in B cost nothing. */
export function multiply(a: Matrix, b: Matrix, options: RowOptions = {}): Matrix {
  const { start = 0, end = a.rows, offsets = new Float64Array(a.columns) } = options;
  const result = zeros(end - start, b.columns);
  const stripsSize = PANEL_ROWS * a.columns;
  const sumsSize = STRIP * roundUp(b.columns, 2);
  withWorkspace(stripsSize + sumsSize + roomForLists(b.columns, b.rows), (space, strips) => {
    const { heap, kernels } = space;
    const sums = strips + stripsSize;
    const lists = sums + sumsSize;
    const listsEnd = packLists(space, lists, b);
    for (let top = start; top < end; top += PANEL_ROWS) {
      const bottom = Math.min(top + PANEL_ROWS, end);
      packStrips(heap, strips, a, { start: top, end: bottom, offsets });
      for (let row = top; row < bottom; row += STRIP) {
        heap.fill(0, sums, lists);
        kernels.addStripProducts(sums, strips + (row - top) * a.columns, lists, listsEnd);
        unpackTiles(heap, sums, result, row - start);
      }
    }
  });
  return result;
}

/** Gives the address after the last list. */
function packLists(
  { heap, words }: Workspace,
  at: number,
  { rows, columns, data }: Matrix,
): number {
  let entry = at;
  for (let j = 0; j < columns; j += 2) {
    const list = entry++;
    for (let k = 0; k < rows; k++) {
      const first = data[j * rows + k];
      const second = j + 1 < columns ? data[(j + 1) * rows + k] : 0;
      if (first === 0 && second === 0) continue;
      heap[entry] = first;
      heap[entry + 1] = second;
      words[2 * (entry + 2)] = k * STRIP;
      entry += ENTRY;
    }
    words[2 * list] = (entry - list - 1) / ENTRY;
  }
  return entry;
}

/** Lines of the last strip that lie past the end keep their old values: nobody reads their sums. */
function packStrips(heap: Float64Array, at: number, a: Matrix, panel: Required<RowOptions>): void {
  const { rows, columns, data } = a;
  const { start, end, offsets } = panel;
  for (let k = 0; k < columns; k++) {
    const offset = offsets[k];
    const from = k * rows + start;
    const to = at + k * STRIP;
    for (let i = 0; i < end - start; i++) {
      const line = i % STRIP;
      heap[to + (i - line) * columns + line] = data[from + i] - offset;
    }
  }
}

function unpackTiles(heap: Float64Array, sums: number, result: Matrix, row: number): void {
  const { rows, columns, data } = result;
  const lines = Math.min(STRIP, rows - row);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < lines; i++) data[j * rows + row + i] = heap[sums + j * STRIP + i];
  }
}
