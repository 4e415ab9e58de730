import { Matrix as RowMatrix, SingularValueDecomposition } from "ml-matrix";
import { columnOf, type Matrix, transpose, zeros } from "./matrix.js";

/** A = left·diag(values)·rightᵀ, with min(rows, columns) values from the largest down. */
export interface Svd {
  readonly left: Matrix;
  readonly values: Float64Array;
  readonly right: Matrix;
}

/** The thin singular value decomposition. Reduce a tall matrix with `triangularFactor` first. */
export function svd(a: Matrix): Svd {
  if (a.rows < a.columns) {
    const { left, values, right } = svd(transpose(a));
    return { left: right, values, right: left };
  }
  if (a.columns === 0) {
    return { left: zeros(a.rows, 0), values: new Float64Array(0), right: zeros(0, 0) };
  }
  const byRow = RowMatrix.from1DArray(a.rows, a.columns, transpose(a).data);
  const result = new SingularValueDecomposition(byRow);
  return {
    left: fromRowMatrix(result.leftSingularVectors),
    values: Float64Array.from(result.diagonal),
    right: fromRowMatrix(result.rightSingularVectors),
  };
}

function fromRowMatrix(source: RowMatrix): Matrix {
  const matrix = zeros(source.rows, source.columns);
  for (let j = 0; j < source.columns; j++) columnOf(matrix, j).set(source.getColumn(j));
  return matrix;
}
