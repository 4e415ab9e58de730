import {
  Cholesky,
  columnOf,
  fromColumns,
  gram,
  type Matrix,
  multiply,
  symmetricEigen,
  transposeTimesVector,
} from "@foresail/linalg";
import { dot, pickColumns, solveShifted, transpose } from "@foresail/linalg/internal";
import type { Fold } from "./folds.js";
import { centerAndWeigh, type Moments } from "./moments.js";
import type { Problem } from "./problem.js";
import { scaleColumnsInPlace } from "./scaling.js";
import { type Spectrum, withoutResidue } from "./spectrum.js";
import { VaryingColumns } from "./varying-columns.js";

/** The smaller of the two symmetric systems that give a ridge fit. Neither refers to the design. */
export function normalEquations({ moments, rows }: Fold): ColumnEquations | RowEquations {
  const isWide = moments.rows < new VaryingColumns(moments).indices.length;
  return isWide ? new RowEquations(rows()) : new ColumnEquations(moments);
}

/** (XᵀX + αI)β = Xᵀy, with an equation for each column that varies. */
export class ColumnEquations {
  readonly #varying: VaryingColumns;
  readonly #xx: Matrix;
  readonly #xy: Float64Array;

  constructor(moments: Moments) {
    this.#varying = new VaryingColumns(moments);
    this.#xx = this.#varying.pickSquare(moments.xx);
    this.#xy = this.#varying.pick(moments.xy);
  }

  /** A column of coefficients for each penalty. */
  solve(alphas: readonly number[]): Matrix {
    return this.#varying.expand(solveEach(this.#xx, this.#xy, alphas));
  }

  spectrum(): Spectrum {
    const { values, vectors } = symmetricEigen(this.#xx);
    return {
      values: withoutResidue(values),
      vectors: this.#varying.expand(vectors),
      projection: transposeTimesVector(vectors, this.#xy),
    };
  }
}

/** (XXᵀ + αI)a = y, with an equation for each row. Then β = Xᵀa. */
export class RowEquations {
  /** XXᵀ, for the centred and weighted rows. */
  readonly products: Matrix;
  readonly y: Float64Array;
  readonly #transposed: Matrix;

  constructor(problem: Problem) {
    const { x, y } = centerAndWeigh(problem);
    this.#transposed = transpose(x);
    this.products = gram(this.#transposed);
    this.y = y;
  }

  /** A column of coefficients for each penalty. */
  solve(alphas: readonly number[]): Matrix {
    return this.combineRows(solveEach(this.products, this.y, alphas));
  }

  /** Xᵀa for each column a. */
  combineRows(multipliers: Matrix): Matrix {
    return multiply(this.#transposed, multipliers);
  }

  /** XXᵀ = UΛUᵀ has the positive eigenvalues of XᵀX, whose vectors are then XᵀU/√Λ. */
  spectrum(): Spectrum {
    const eigen = symmetricEigen(this.products);
    const directions = this.combineRows(eigen.vectors);
    // ‖Xᵀu‖² is the eigenvalue again, but it has far less residue where that should be 0.
    const squares = withoutResidue(
      eigen.values.map((_, k) => dot(columnOf(directions, k), columnOf(directions, k))),
    );
    const kept = Array.from(squares.keys())
      .filter((k) => squares[k] > 0)
      .sort((a, b) => squares[b] - squares[a]);
    const values = Float64Array.from(kept, (k) => squares[k]);
    const vectors = pickColumns(directions, kept);
    scaleColumnsInPlace(
      vectors,
      values.map((value) => 1 / Math.sqrt(value)),
    );
    const rotatedY = transposeTimesVector(eigen.vectors, this.y);
    return { values, vectors, projection: values.map((v, k) => rotatedY[kept[k]] * Math.sqrt(v)) };
  }
}

/** Cholesky's method takes a quarter of the work of the reduction that several shifts share. */
function solveEach(symmetric: Matrix, b: Float64Array, shifts: readonly number[]): Matrix {
  if (shifts.length > 1) return solveShifted(symmetric, b, shifts);
  const data = symmetric.data.slice();
  for (let at = 0; at < data.length; at += symmetric.rows + 1) data[at] += shifts[0];
  return fromColumns([Cholesky.of({ ...symmetric, data }, 0).solve(b)]);
}
