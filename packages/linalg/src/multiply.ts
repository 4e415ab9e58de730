import { checkSize } from "./check-size.js";
import { STRIP } from "./kernels/kernels.js";
import { Lists } from "./kernels/lists.js";
import { roundUp, type Workspace, withUnclearedWorkspace } from "./kernels/workspace.js";
import { columnOf, type Matrix, zeros } from "./matrix.js";
import { checkProductOptions, type ProductOptions } from "./product-options.js";

/** The part of A that the kernels hold at a time. An odd number of strips spreads over the cache. */
const PANEL_ROWS = 31 * STRIP;
const PANEL_COLUMNS = 128;

interface Product extends ProductOptions {
  readonly a: Matrix;
  readonly b: Matrix;
}

/** AB, where the options apply to A. Zeros in B cost next to nothing. */
export function multiply(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  checkSize("The number of rows of B", b.rows, a.columns);
  checkProductOptions(a, options);
  const depth = Math.min(a.columns, PANEL_COLUMNS);
  const size = PANEL_ROWS * (depth + roundUp(b.columns, 2)) + Lists.sizeFor(b.columns, depth);
  return withUnclearedWorkspace(size, (space, at) => multiplyIn(space, at, { ...options, a, b }));
}

/** From `panel` on, the workspace holds a panel of A, the sums, and the lists of B. */
function multiplyIn(space: Workspace, panel: number, product: Product): Matrix {
  const { a, b, start = 0, end = a.rows, offsets } = product;
  const { heap } = space;
  const result = zeros(end - start, b.columns);
  const columns = Array.from({ length: b.columns }, (_, j) => ({
    values: columnOf(b, j),
    shift: 0,
  }));
  const depth = Math.min(a.columns, PANEL_COLUMNS);
  const width = roundUp(b.columns, 2);
  const sums = panel + PANEL_ROWS * depth;
  const lists = new Lists(space, sums + PANEL_ROWS * width, columns, depth);
  for (let top = start; top < end; top += PANEL_ROWS) {
    const rows = Math.min(PANEL_ROWS, end - top);
    heap.fill(0, sums, sums + roundUp(rows, STRIP) * width);
    for (let first = 0; first < a.columns; first += depth) {
      const last = Math.min(first + depth, a.columns);
      for (let k = first; k < last; k++) {
        const values = a.data.subarray(k * a.rows + top, k * a.rows + top + rows);
        copyShifted(heap, panel + (k - first) * PANEL_ROWS, values, offsets?.[k] ?? 0);
      }
      lists.begin(first, last);
      for (let j = 0; j < b.columns; j += 2) lists.addPair(j);
      // The last strip may reach into stale rows, whose sums nobody reads.
      for (let row = 0; row < rows; row += STRIP) {
        lists.addProducts(sums + row * width, panel + row, PANEL_ROWS);
      }
    }
    for (let j = 0; j < b.columns; j++) {
      const target = columnOf(result, j).subarray(top - start, top - start + rows);
      gatherSums(heap, sums + j * STRIP, width, target);
    }
  }
  return result;
}

function copyShifted(heap: Float64Array, at: number, values: Float64Array, offset: number): void {
  if (offset === 0) heap.set(values, at);
  else for (let i = 0; i < values.length; i++) heap[at + i] = values[i] - offset;
}

/** A column of the product lies in pieces, one among the sums of each strip. */
function gatherSums(heap: Float64Array, at: number, width: number, target: Float64Array): void {
  for (let i = 0; i < target.length; i++) {
    const line = i % STRIP;
    target[i] = heap[at + (i - line) * width + line];
  }
}
