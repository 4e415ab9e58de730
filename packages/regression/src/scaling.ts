import type { Matrix } from "@foresail/linalg";

/** Multiplies each row by its factor. */
export function scaleRows(x: Matrix, factors: Float64Array): Matrix {
  const scaled = { ...x, data: x.data.slice() };
  scaleRowsInPlace(scaled, factors);
  return scaled;
}

export function scaleRowsInPlace({ rows, data }: Matrix, factors: Float64Array): void {
  for (let start = 0; start < data.length; start += rows) {
    for (let i = 0; i < rows; i++) data[start + i] *= factors[i];
  }
}

export function scaleColumnsInPlace({ rows, columns, data }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < columns; j++) {
    const factor = factors[j];
    for (let at = j * rows; at < (j + 1) * rows; at++) data[at] *= factor;
  }
}

/** Subtracts its mean from each column. */
export function centerColumns(x: Matrix, means: Float64Array): Matrix {
  const { rows, columns, data } = x;
  const centered = new Float64Array(data.length);
  for (let j = 0; j < columns; j++) {
    const mean = means[j];
    for (let at = j * rows; at < (j + 1) * rows; at++) centered[at] = data[at] - mean;
  }
  return { rows, columns, data: centered };
}
