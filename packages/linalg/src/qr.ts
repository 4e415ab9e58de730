import { withBlock } from "./kernels/block.js";
import { columnOf, type Matrix, zeros } from "./matrix.js";
import { reflect, reflectorOf } from "./reflector.js";

/** How many rows of a tall matrix the kernels hold at a time. */
const PANEL_ROWS = 255;

/** The R of A = QR, with min(rows, columns) rows: zero below its diagonal, and RᵀR = AᵀA. */
export function triangularFactor(a: Matrix): Matrix {
  const topRows = Math.min(a.rows, a.columns + PANEL_ROWS);
  const factor = factorOfTop(a, topRows);
  for (let start = topRows; start < a.rows; start += PANEL_ROWS) {
    absorbRows(factor, a, start, Math.min(start + PANEL_ROWS, a.rows));
  }
  return factor;
}

function factorOfTop(a: Matrix, rows: number): Matrix {
  const factor = zeros(Math.min(rows, a.columns), a.columns);
  withBlock(rows, a.columns, (work) => {
    for (let j = 0; j < a.columns; j++) work.column(j).set(columnOf(a, j).subarray(0, rows));
    for (let j = 0; j < a.columns; j++) {
      if (j < factor.rows) {
        const reflector = reflectorOf(work.column(j, j));
        reflect(work, reflector, j + 1);
        work.set(j, j, reflector.head);
      }
      columnOf(factor, j).set(work.column(j).subarray(0, Math.min(j + 1, factor.rows)));
    }
  });
  return factor;
}

/**
 * Turns a square `factor` into that of itself stacked on more rows of `a`. Of the triangle,
 * reflection j touches row j alone, so each of its rows takes a turn on top of the panel.
 */
function absorbRows(factor: Matrix, a: Matrix, start: number, end: number): void {
  const { columns: size, data } = factor;
  withBlock(1 + end - start, size, (work) => {
    for (let j = 0; j < size; j++) work.column(j, 1).set(columnOf(a, j).subarray(start, end));
    for (let j = 0; j < size; j++) {
      for (let k = j; k < size; k++) work.set(0, k, data[k * size + j]);
      const reflector = reflectorOf(work.column(j));
      reflect(work, reflector, j + 1);
      work.set(0, j, reflector.head);
      for (let k = j; k < size; k++) data[k * size + j] = work.get(0, k);
    }
  });
}
