import { columnOf, fromColumns, gram, type Matrix, zeros } from "@foresail/linalg";
import { addScaled, dot } from "@foresail/linalg/internal";

/** A column of a design. A sparse one holds only the values of its `rows`, and is 0 elsewhere. */
export interface Column {
  readonly values: Float64Array;
  readonly rows?: Int32Array;
}

/** Adds `factor` times the column to `target`, in place. */
export function addColumn(target: Float64Array, factor: number, { values, rows }: Column): void {
  if (!rows) addScaled(target, factor, values);
  else for (let i = 0; i < rows.length; i++) target[rows[i]] += factor * values[i];
}

export function dotColumn({ values, rows }: Column, vector: Float64Array): number {
  if (!rows) return dot(values, vector);
  let sum = 0;
  for (let i = 0; i < rows.length; i++) sum += values[i] * vector[rows[i]];
  return sum;
}

/** The column with each row multiplied by its weight. */
export function weighted({ values, rows }: Column, weights: Float64Array): Column {
  const products = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) products[i] = values[i] * weights[rows ? rows[i] : i];
  return { values: products, rows };
}

/**
 * XᵀX, for dense columns followed by sparse ones. The holidays of a few countries make hundreds of
 * columns with a handful of rows each, which cost next to nothing this way.
 */
export function gramOf(columns: readonly Column[]): Matrix {
  const dense = gram(fromColumns(columns.filter(({ rows }) => !rows).map(({ values }) => values)));
  const size = columns.length;
  if (dense.columns === size) return dense;

  const result = zeros(size, size);
  const spread = new Float64Array(columns[0].values.length);
  for (let j = 0; j < size; j++) {
    if (j < dense.columns) columnOf(result, j).set(columnOf(dense, j));
    addColumn(spread, 1, columns[j]);
    for (let i = Math.max(j, dense.columns); i < size; i++) {
      const product = dotColumn(columns[i], spread);
      result.data[j * size + i] = product;
      result.data[i * size + j] = product;
    }
    addColumn(spread, -1, columns[j]);
  }
  return result;
}
