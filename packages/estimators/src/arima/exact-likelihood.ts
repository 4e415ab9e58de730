import { Cholesky, columnOf, gram, type Matrix, zeros } from "@foresail/linalg";
import { addScaled, dot } from "@foresail/linalg/internal";
import { type Filtered, kalmanFilter, spaceToFilter } from "./kalman-filter.js";
import { type Arma, processOf } from "./model.js";
import { DEPENDENT, type Sample } from "./sample.js";

/** The likelihood at its best over the variance and the regression. */
interface Profile {
  /** What is to be minimised: the log of a typical error's size. NaN if not stationary. */
  readonly logError: number;
  /** The rows that the likelihood is of. */
  readonly rows: number;
  /** The sum of the squared innovations. */
  readonly squares: number;
  /** The generalised least squares coefficients of the sample's first column on the others. */
  readonly weights: Float64Array;
}

/** The exact Gaussian likelihood of one sample, by the errors of the Kalman filter's predictions. */
export class ExactLikelihood {
  readonly #sample: Sample;
  readonly #filtered: Filtered;
  readonly #errors: Float64Array;
  readonly #regressorErrors: Matrix;
  /** The errors of all columns: views of the two above. */
  readonly #innovations: Float64Array[];

  constructor(sample: Sample) {
    const [first, ...others] = sample.exact.columns;
    this.#sample = sample;
    this.#filtered = spaceToFilter(sample.exact.columns);
    this.#errors = new Float64Array(first.length);
    this.#regressorErrors = zeros(first.length, others.length);
    this.#innovations = [this.#errors, ...others.map((_, j) => columnOf(this.#regressorErrors, j))];
  }

  at(arma: Arma): Profile {
    const { exact, season, leastVariance } = this.#sample;
    kalmanFilter(processOf(arma, season, exact.differencing), exact.columns, this.#filtered);
    const { rows, logDeterminant } = this.#standardise();
    const weights = this.#regress();
    const squares = dot(this.#errors, this.#errors);
    const logVariance = Math.log(Math.max(leastVariance, squares / rows));
    return { logError: (logVariance + logDeterminant / rows) / 2, rows, squares, weights };
  }

  /** Writes each error over its standard deviation, or 0 where there is none. */
  #standardise(): { rows: number; logDeterminant: number } {
    const { columns } = this.#sample.exact;
    const { predictions, variances } = this.#filtered;
    const innovations = this.#innovations;
    let rows = 0;
    let logDeterminant = 0;
    // A logarithm costs as much as a step of the filter, so one is taken of many variances at once.
    let pending = 1;
    for (let row = 0; row < variances.length; row++) {
      const isCounted = !Number.isNaN(columns[0][row] - predictions[0][row]);
      const weight = 1 / Math.sqrt(variances[row]);
      for (let j = 0; j < columns.length; j++) {
        innovations[j][row] = isCounted ? weight * (columns[j][row] - predictions[j][row]) : 0;
      }
      if (!isCounted) continue;
      rows++;
      pending *= variances[row];
      if (pending < 1e100) continue;
      logDeterminant += Math.log(pending);
      pending = 1;
    }
    return { rows, logDeterminant: logDeterminant + Math.log(pending) };
  }

  /** Takes out of the first column's errors what those of the others explain. */
  #regress(): Float64Array {
    const [errors, ...others] = this.#innovations;
    if (others.length === 0) return new Float64Array(0);
    const products = Float64Array.from(others, (column) => dot(column, errors));
    const weights = Cholesky.of(gram(this.#regressorErrors), DEPENDENT).solve(products);
    for (const [j, column] of others.entries()) addScaled(errors, -weights[j], column);
    return weights;
  }
}
