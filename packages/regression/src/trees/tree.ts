import type { Matrix } from "@foresail/linalg";

/** Stands for the column of a node that does not split. */
export const LEAF = -1;

/** A regression tree as plain data: one entry in each array for each node, the root first. */
export interface Tree {
  /** The column that the node splits on, or `LEAF`. */
  readonly columns: Int32Array;
  /** A leaf's prediction, or the largest value that a split sends to the left. */
  readonly values: Float64Array;
  /** The node to the left of a split. The one to its right comes next. */
  readonly leftChildren: Int32Array;
}

export function predictRow(
  { columns, values, leftChildren }: Tree,
  x: Matrix,
  row: number,
): number {
  let node = 0;
  while (columns[node] !== LEAF) {
    const goesRight = x.data[columns[node] * x.rows + row] > values[node];
    node = leftChildren[node] + Number(goesRight);
  }
  return values[node];
}
