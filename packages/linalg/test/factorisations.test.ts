// Expected values come from ml-matrix, or from the identity that defines a factorisation.
import {
  Cholesky,
  fromColumns,
  gram,
  type Matrix,
  multiplyVector,
  symmetricEigen,
  zeros,
} from "@foresail/linalg";
import { maxAbs, solveShifted, svd, triangularFactor } from "@foresail/linalg/internal";
import fc from "fast-check";
import {
  EigenvalueDecomposition,
  Matrix as Oracle,
  SingularValueDecomposition,
  solve,
} from "ml-matrix";
import { expect, test } from "vitest";
import { asColumn, asOracle, expectSame, filled, sparse } from "./matrices.js";

/** Entries from -1 to 1 make zero columns, low rank and repeated eigenvalues common. */
function forSmallMatrices(holds: (a: Matrix) => void) {
  const size = fc.integer({ min: 1, max: 9 });
  const matrices = fc.tuple(size, size).chain(([rows, columns]) => {
    const lengths = { minLength: rows * columns, maxLength: rows * columns };
    const entries = fc.array(fc.integer({ min: -1, max: 1 }), lengths);
    return entries.map((data) => ({ rows, columns, data: Float64Array.from(data) }));
  });
  const examples = [[filled(20, 61)], [filled(45, 32)], [sparse(40, 33)]];
  fc.assert(fc.property(matrices, holds), { seed: 1, numRuns: 200, examples });
}

test("symmetricEigen gives ml-matrix's values, largest first, and orthonormal vectors", () => {
  forSmallMatrices((a) => {
    const symmetric = asOracle(gram(a));
    const { values, vectors } = symmetricEigen(gram(a));
    const expected = new EigenvalueDecomposition(symmetric).realEigenvalues;
    const [v, d] = [asOracle(vectors), Oracle.diag([...values])];
    expectSame(d, Oracle.diag(expected.toSorted((p, q) => q - p)));
    expectSame(v.transpose().mmul(v), Oracle.eye(a.columns));
    expectSame(v.mmul(d).mmul(v.transpose()), symmetric);
  });
});

test.each([1e-200, 1e200])("symmetricEigen copes with entries of %d", (scale) => {
  const data = Float64Array.of(2, 1, 1, 1, 2, 1, 1, 1, 2).map((entry) => entry * scale);
  const { values } = symmetricEigen({ rows: 3, columns: 3, data });
  expectSame(Oracle.diag([...values].map((value) => value / scale)), Oracle.diag([4, 1, 1]));
});

test("symmetricEigen throws on NaN and does not hang", () => {
  const data = Float64Array.of(1, NaN, NaN, 1);
  expect(() => symmetricEigen({ rows: 2, columns: 2, data })).toThrow("must be finite");
});

test("solveShifted matches a separate solve for each shift", () => {
  forSmallMatrices((a) => {
    const shifts = [0.5, 3, 1000];
    const b = filled(a.columns, 1).data.map((value) => value + 1);
    const solutions = asOracle(solveShifted(gram(a), b, shifts));
    for (const [k, shift] of shifts.entries()) {
      const shifted = asOracle(gram(a)).add(Oracle.eye(a.columns).mul(shift));
      expectSame(solutions.getColumnVector(k), solve(shifted, asOracle(asColumn(b))));
    }
  });
});

test("triangularFactor is zero below its diagonal, and RᵀR = AᵀA", () => {
  forSmallMatrices((a) => {
    const r = triangularFactor(a);
    expect(r.rows).toBe(Math.min(a.rows, a.columns));
    expect(r.data.every((entry, at) => entry === 0 || at % r.rows <= at / r.rows)).toBe(true);
    expectSame(asOracle(gram(r)), asOracle(gram(a)));
  });
});

test.each([
  [262, 7],
  [263, 7],
  [1000, 22],
])("triangularFactor takes a tall %i by %i matrix panel by panel", (rows, columns) => {
  for (const a of [filled(rows, columns), sparse(rows, columns)]) {
    const r = asOracle(triangularFactor(a));
    expect(
      r.isSquare() &&
        r.to2DArray().every((row, i) => row.slice(0, i).every((entry) => entry === 0)),
    ).toBe(true);
    expectSame(r.gram(), asOracle(a).gram());
  }
});

test("svd gives ml-matrix's values and orthonormal factors that multiply back", () => {
  forSmallMatrices((a) => {
    const { left, values, right } = svd(a);
    const size = Math.min(a.rows, a.columns);
    const expected = new SingularValueDecomposition(asOracle(a), { autoTranspose: true }).diagonal;
    const [u, d, v] = [asOracle(left), Oracle.diag([...values]), asOracle(right)];
    expectSame(d, Oracle.diag(expected.slice(0, size)));
    expectSame(u.gram(), Oracle.eye(size));
    expectSame(v.gram(), Oracle.eye(size));
    expectSame(u.mmul(d).mmul(v.transpose()), asOracle(a));
  });
});

test.each([1e-200, 1, 1e200])(
  "svd keeps a value that squaring would lose, at a scale of %d",
  (scale) => {
    // Läuchli's matrix, whose singular values are √(2 + ε²) and ε.
    const data = Float64Array.of(1, 1e-10, 0, 1, 0, 1e-10).map((entry) => entry * scale);
    const { values } = svd({ rows: 3, columns: 2, data });
    expect(values[0] / scale).toBeCloseTo(Math.SQRT2, 14);
    expect(values[1] / scale / 1e-10).toBeCloseTo(1, 10);
  },
);

test("svd throws on NaN and does not hang", () => {
  const data = Float64Array.of(1, NaN, 2, 1);
  expect(() => svd({ rows: 2, columns: 2, data })).toThrow("must be finite");
});

test("matrices with no rows or no columns are allowed", () => {
  expect(symmetricEigen(zeros(0, 0)).values).toHaveLength(0);
  expect(solveShifted(zeros(0, 0), new Float64Array(0), [1, 2])).toEqual(zeros(0, 2));
  expect(Cholesky.of(zeros(0, 0), 0).members).toEqual([]);
  expect(triangularFactor(zeros(0, 3))).toEqual(zeros(0, 3));
  expect(triangularFactor(zeros(300, 0))).toEqual(zeros(0, 0));
  expect(svd(zeros(3, 0)).left).toEqual(zeros(3, 0));
  expect(svd(zeros(0, 3)).right).toEqual(zeros(3, 0));
});

test("Cholesky admits as many columns as the rank, and solves a singular system", () => {
  forSmallMatrices((a) => {
    const symmetric = gram(a);
    const factor = Cholesky.of(symmetric, 1e-10);
    expect(factor.members).toHaveLength(svd(a).values.filter((value) => value > 1e-8).length);
    const b = multiplyVector(symmetric, filled(a.columns, 1).data);
    const errors = multiplyVector(symmetric, factor.solve(b)).map((value, i) => value - b[i]);
    expect(maxAbs(errors)).toBeLessThan(1e-9);
  });
});

test("removing a column from a Cholesky factor is like never having added it", () => {
  const symmetric = gram(filled(9, 5));
  const [reduced, fresh] = [Cholesky.of(symmetric, 0), new Cholesky(symmetric, 0)];
  reduced.remove(1);
  for (const column of [0, 2, 3, 4]) fresh.add(column);
  const b = Float64Array.of(1, 2, 3, 4, 5);
  const [actual, expected] = [reduced, fresh].map((factor) =>
    asOracle(fromColumns([factor.solve(b)])),
  );
  expectSame(actual, expected);
  expect(reduced.members).toEqual([0, 2, 3, 4]);
});
