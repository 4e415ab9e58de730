import {
  Cholesky,
  gram,
  type Matrix,
  multiply,
  multiplyVector,
  transposeTimesVector,
  zeros,
} from "@foresail/linalg";
import { modelThrough } from "./linear-regressor.js";
import { decompose } from "./minimum-norm.js";
import { momentsOf } from "./moments.js";
import type { Problem } from "./problem.js";
import type { LinearModel } from "./regressor.js";
import { centerColumns, scaleRows } from "./scaling.js";

/** A direction is left alone if weights bring its pivot below this share of its diagonal entry. */
const LOST_IN_ROUNDING = 1e-15;

/**
 * An orthonormal basis of all that a linear model can predict on some rows. Methods that solve one
 * weighted fit after another work in its coordinates, and so meet dependent columns only once.
 */
export class ColumnSpace {
  /** With an intercept, its last column is constant. */
  readonly #basis: Matrix;
  /** Turns the other coordinates into the coefficients of least norm. */
  readonly #toCoefficients: Matrix;
  readonly #means: Float64Array;

  constructor(problem: Problem) {
    const { x, fitIntercept } = problem;
    const unweighted = { ...problem, weights: null };
    const moments = momentsOf(unweighted);
    const { values, vectors } = decompose(unweighted, moments);
    const data = vectors.data.map(
      (entry, at) => entry / Math.sqrt(values[Math.floor(at / vectors.rows)]),
    );
    this.#toCoefficients = { ...vectors, data };
    this.#means = moments.means.x;
    this.#basis = zeros(x.rows, values.length + Number(fitIntercept));
    this.#basis.data.fill(1 / Math.sqrt(x.rows));
    this.#basis.data.set(multiply(centerColumns(x, this.#means), this.#toCoefficients).data);
  }

  /** The rank of the design, the intercept included. */
  get rank(): number {
    return this.#basis.columns;
  }

  /** The prediction for each row. */
  valuesAt(coordinates: Float64Array): Float64Array {
    return multiplyVector(this.#basis, coordinates);
  }

  modelAt(coordinates: Float64Array): LinearModel {
    const { columns } = this.#toCoefficients;
    const level = this.rank > columns ? coordinates[columns] / Math.sqrt(this.#basis.rows) : 0;
    const coefficients = multiplyVector(this.#toCoefficients, coordinates.subarray(0, columns));
    return modelThrough({ x: this.#means, y: level }, coefficients);
  }

  /** The coordinates of the least-squares fit to `target`. */
  project(target: Float64Array): Float64Array {
    return transposeTimesVector(this.#basis, target);
  }

  /** Like `project`, with weights. The work that depends on them alone is done once. */
  projectorFor(weights: Float64Array): (target: Float64Array) => Float64Array {
    const products = gram(scaleRows(this.#basis, weights.map(Math.sqrt)));
    const factor = Cholesky.of(products, LOST_IN_ROUNDING);
    return (target) => factor.solve(this.project(target.map((value, i) => value * weights[i])));
  }
}
