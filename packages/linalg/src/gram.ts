import { checkSize } from "./check-size.js";
import { STRIP } from "./kernels/kernels.js";
import { type ListedColumn, Lists } from "./kernels/lists.js";
import { roundUp, withUnclearedWorkspace } from "./kernels/workspace.js";
import { type Matrix, zeros } from "./matrix.js";
import { checkProductOptions, type ProductOptions } from "./product-options.js";
import { sparsityOf } from "./sparsity.js";
import { dot } from "./vector.js";

/** How many rows the kernels hold at a time. A strip of them stays in the L1 cache. */
const PANEL_ROWS = 128;

export interface GramOptions extends ProductOptions {
  /** One for each row of the whole matrix, which multiplies it once the offsets are off. */
  readonly rowScales?: Float64Array;
}

/**
 * A column on its way through the kernel. Taking its offset off a sparse column would fill it in,
 * so its usual value comes off instead, and the rest is made up for in the finished products. That
 * cancels no digits: most of the column is as large as that rest.
 */
interface Column extends ListedColumn {
  readonly index: number;
  /** The offset less the shift. */
  readonly rest: number;
  readonly unusualWeight: number;
}

/** AᵀA, exactly symmetric. A column that equals its offset gives exact zeros. */
export function gram(a: Matrix, options: GramOptions = {}): Matrix {
  const { start = 0, end = a.rows, offsets, rowScales } = options;
  checkProductOptions(a, options);
  if (rowScales) checkSize("The length of rowScales", rowScales.length, a.rows);
  const rows = end - start;
  const scales = rowScales?.subarray(start, end) ?? new Float64Array(rows).fill(1);
  const weight = dot(scales, scales);

  const columns: Column[] = [];
  for (let index = 0; index < a.columns; index++) {
    const values = a.data.subarray(index * a.rows + start, index * a.rows + end);
    const { usual, unusualWeight } = sparsityOf(values, scales, weight);
    const offset = offsets?.[index] ?? 0;
    const shift = usual ?? offset;
    columns.push({ index, values, shift, rest: offset - shift, unusualWeight });
  }
  // Of any two columns the earlier is the list, whose zeros are skipped.
  columns.sort((p, q) => p.unusualWeight - q.unusualWeight);

  const depth = Math.min(rows, PANEL_ROWS);
  const sumsSize = tilesBefore(roundUp(a.columns, STRIP));
  return withUnclearedWorkspace(sumsSize + Lists.sizeFor(a.columns, depth), (space, sums) => {
    space.heap.fill(0, sums, sums + sumsSize);
    const lists = new Lists(space, sums + sumsSize, columns, depth);
    for (let top = 0; top < rows; top += depth) {
      lists.begin(top, Math.min(top + depth, rows), scales);
      addPanel(lists, sums, a.columns);
    }
    return finish(space.heap.subarray(sums, sums + sumsSize), columns, lists.totals, weight);
  });
}

/** Each call of a kernel is short, so that V8 soon swaps in its optimised code. */
function addPanel(lists: Lists, sums: number, columns: number): void {
  for (let first = 0; first < columns; first += STRIP) {
    for (let j = first; j < Math.min(first + STRIP, columns); j += 2) lists.addPair(j);
    lists.addOwnProducts(sums + tilesBefore(first));
  }
}

/** The room for the sums of all strips before a column. Each meets the columns up to its own. */
function tilesBefore(column: number): number {
  return (column * (column + STRIP)) / 2;
}

/** Σw(y − r)(z − s) = Σwyz − r(Σwz − sΣw/2) − s(Σwy − rΣw/2), for columns y, z with rests r, s. */
function finish(
  sums: Float64Array,
  columns: readonly Column[],
  totals: Float64Array,
  weight: number,
): Matrix {
  const size = columns.length;
  const indices = new Int32Array(size);
  const rests = new Float64Array(size);
  const brackets = new Float64Array(size);
  const result = zeros(size, size);
  const { data } = result;
  for (let i = 0; i < size; i++) {
    indices[i] = columns[i].index;
    rests[i] = columns[i].rest;
    brackets[i] = totals[i] - (rests[i] * weight) / 2;
    const line = tilesBefore(i - (i % STRIP)) + (i % STRIP);
    for (let j = 0; j <= i; j++) {
      const product = sums[line + j * STRIP] - (rests[i] * brackets[j] + rests[j] * brackets[i]);
      data[indices[i] * size + indices[j]] = product;
      data[indices[j] * size + indices[i]] = product;
    }
  }
  return result;
}
