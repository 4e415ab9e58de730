import { ENTRY, roomForLists, STRIP } from "./kernels/strips.js";
import { roundUp, type Workspace, withWorkspace } from "./kernels/workspace.js";
import { type Matrix, zeros } from "./matrix.js";
import type { RowOptions } from "./multiply.js";
import { sparsityOf } from "./sparsity.js";
import { dot } from "./vector.js";

/** How many rows the kernels hold at a time. A strip of them stays in the L1 cache. */
const PANEL_ROWS = 256;

export interface GramOptions extends RowOptions {
  /** One for each row of the whole matrix, which multiplies it once the offsets are off. */
  readonly rowScales?: Float64Array;
}

/**
 * A column on its way through the kernel. Taking its offset off a sparse column would fill it in,
 * so its usual value comes off instead, and the rest is made up for in the finished products. That
 * cancels no digits: most of the column is as large as that rest.
 */
interface Column {
  readonly index: number;
  readonly values: Float64Array;
  /** What comes off before the products. With `rest`, it adds up to the offset. */
  readonly shift: number;
  readonly rest: number;
  readonly unusualWeight: number;
  /** The weighted sum of the shifted values that have been packed. */
  sum: number;
}

interface Panel {
  readonly space: Workspace;
  readonly strip: number;
  readonly scales: Float64Array;
  readonly start: number;
  readonly end: number;
}

/** AᵀA, exactly symmetric. A column that equals its offset gives exact zeros. */
export function gram(a: Matrix, options: GramOptions = {}): Matrix {
  const { start = 0, end = a.rows, offsets, rowScales } = options;
  const rows = end - start;
  const scales = rowScales?.subarray(start, end) ?? new Float64Array(rows).fill(1);
  const weight = dot(scales, scales);

  const columns: Column[] = [];
  for (let index = 0; index < a.columns; index++) {
    const values = a.data.subarray(index * a.rows + start, index * a.rows + end);
    const { usual, unusualWeight } = sparsityOf(values, scales, weight);
    const offset = offsets?.[index] ?? 0;
    const shift = usual ?? offset;
    columns.push({ index, values, shift, rest: offset - shift, unusualWeight, sum: 0 });
  }
  // Of any two columns the earlier is the list, whose zeros are skipped.
  columns.sort((p, q) => p.unusualWeight - q.unusualWeight);

  const depth = Math.min(rows, PANEL_ROWS);
  const sumsSize = tilesBefore(roundUp(a.columns, STRIP));
  return withWorkspace(sumsSize + STRIP * depth + roomForLists(a.columns, depth), (space, sums) => {
    const strip = sums + sumsSize;
    for (let top = 0; top < rows; top += depth) {
      const panel = { space, strip, scales, start: top, end: Math.min(top + depth, rows) };
      addPanel(sums, strip + STRIP * depth, columns, panel);
    }
    return finish(space.heap.subarray(sums, strip), columns, weight);
  });
}

/** The room for the sums of all strips before a column. Each meets the columns up to its own. */
function tilesBefore(column: number): number {
  return (column * (column + STRIP)) / 2;
}

/** Each call of the kernel is short, so that V8 soon swaps in its optimised code. */
function addPanel(sums: number, lists: number, columns: readonly Column[], panel: Panel): void {
  let listsEnd = lists;
  for (let first = 0; first < columns.length; first += STRIP) {
    for (let j = first; j < Math.min(first + STRIP, columns.length); j += 2) {
      listsEnd = packPair(columns, j, listsEnd, panel);
    }
    panel.space.kernels.addStripProducts(sums + tilesBefore(first), panel.strip, lists, listsEnd);
  }
}

/** Writes columns j and j + 1 both to the strip and as a list. Gives the address after the list. */
function packPair(columns: readonly Column[], j: number, list: number, panel: Panel): number {
  const { space, scales, start, end } = panel;
  const { heap, words } = space;
  // An odd last column is paired with itself.
  const left = columns[j];
  const right = columns[Math.min(j + 1, columns.length - 1)];
  const { values: leftValues, shift: leftShift } = left;
  const { values: rightValues, shift: rightShift } = right;
  const lines = panel.strip + (j % STRIP);
  let leftSum = 0;
  let rightSum = 0;
  let entry = list + 1;
  for (let i = start, term = 0; i < end; i++, term += STRIP) {
    const scale = scales[i];
    const first = (leftValues[i] - leftShift) * scale;
    const second = (rightValues[i] - rightShift) * scale;
    heap[lines + term] = first;
    heap[lines + term + 1] = second;
    if (first === 0 && second === 0) continue;
    heap[entry] = first;
    heap[entry + 1] = second;
    words[2 * (entry + 2)] = term;
    entry += ENTRY;
    leftSum += first * scale;
    rightSum += second * scale;
  }
  words[2 * list] = (entry - list - 1) / ENTRY;
  left.sum += leftSum;
  if (right !== left) right.sum += rightSum;
  return entry;
}

/** Σw(y − r)(z − s) = Σwyz − r(Σwz − sΣw/2) − s(Σwy − rΣw/2), for columns y and z with rests r and s. */
function finish(sums: Float64Array, columns: readonly Column[], weight: number): Matrix {
  const size = columns.length;
  const result = zeros(size, size);
  const { data } = result;
  for (let i = 0; i < size; i++) {
    const { index, rest, sum } = columns[i];
    const line = tilesBefore(i - (i % STRIP)) + (i % STRIP);
    const adjusted = sum - (rest * weight) / 2;
    for (let j = 0; j <= i; j++) {
      const other = columns[j];
      const otherAdjusted = other.sum - (other.rest * weight) / 2;
      const product = sums[line + j * STRIP] - (rest * otherAdjusted + other.rest * adjusted);
      data[index * size + other.index] = product;
      data[other.index * size + index] = product;
    }
  }
  return result;
}
