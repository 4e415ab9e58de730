import { checkSize } from "./check-size.js";

/** A dense matrix as plain data. The entry in row i and column j is `data[j * rows + i]`. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

/** A view of one column: writing to it changes the matrix. */
export function columnOf({ rows, data }: Matrix, column: number): Float64Array {
  return data.subarray(column * rows, (column + 1) * rows);
}

/** Copies columns of one length into a matrix.  */
export function fromColumns(columns: readonly Float64Array[]): Matrix {
  const matrix = zeros(columns[0]?.length ?? 0, columns.length);
  for (const [j, column] of columns.entries()) {
    checkSize("The length of each column", column.length, matrix.rows);
    columnOf(matrix, j).set(column);
  }
  return matrix;
}

export function pickColumns(matrix: Matrix, columns: readonly number[]): Matrix {
  const picked = zeros(matrix.rows, columns.length);
  for (const [place, column] of columns.entries()) {
    picked.data.set(columnOf(matrix, column), place * matrix.rows);
  }
  return picked;
}

export function transpose({ rows, columns, data }: Matrix): Matrix {
  const result = zeros(columns, rows);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) result.data[i * columns + j] = data[j * rows + i];
  }
  return result;
}
