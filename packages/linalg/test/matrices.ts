import type { Matrix } from "@foresail/linalg";
import { Matrix as Oracle } from "ml-matrix";
import { expect } from "vitest";

export const asOracle = ({ rows, columns, data }: Matrix) =>
  Oracle.from1DArray(columns, rows, data).transpose();

export const asColumn = (data: Float64Array): Matrix => ({ rows: data.length, columns: 1, data });

export function expectSame(actual: Oracle, expected: Oracle) {
  const error = Oracle.sub(actual, expected).norm("frobenius");
  expect(error).toBeLessThanOrEqual(1e-12 * Math.max(1, expected.norm("frobenius")));
}

export function filled(rows: number, columns: number): Matrix {
  const data = Float64Array.from({ length: rows * columns }, (_, at) => Math.sin(at * at));
  return { rows, columns, data };
}

/** Columns from dense to constant, in no order. The usual value of every third is not zero. */
export function sparse(rows: number, columns: number): Matrix {
  const data = filled(rows, columns).data.map((value, at) => {
    const [i, j] = [at % rows, Math.floor(at / rows)];
    const period = [24, 1, 7, Infinity, 2, 300, 5][j % 7];
    const usual = j % 3 === 2 ? 0.3 : 0;
    return (i + j + 1) % period === 0 ? value : usual;
  });
  return { rows, columns, data };
}
