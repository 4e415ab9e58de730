import { columnOf, copyOf, type Matrix, zeros } from "./matrix.js";
import { reflect, reflectorOf } from "./reflector.js";

/** The R of A = QR, with min(rows, columns) rows: zero below its diagonal, and RᵀR = AᵀA. */
export function triangularFactor(a: Matrix): Matrix {
  const work = copyOf(a);
  const factor = zeros(Math.min(a.rows, a.columns), a.columns);
  for (let j = 0; j < a.columns; j++) {
    const column = columnOf(work, j);
    if (j < factor.rows) {
      const reflector = reflectorOf(column.subarray(j));
      reflect(work, reflector, j + 1);
      column[j] = reflector.head;
    }
    columnOf(factor, j).set(column.subarray(0, Math.min(j + 1, factor.rows)));
  }
  return factor;
}
