import { pickColumns } from "@foresail/linalg/internal";
import { Glm, workingWeights } from "../glm/glm.js";
import type { Problem } from "../problem.js";
import type { AnyRegressor } from "../regressor.js";
import { bootstrapFigures } from "./bootstrap.js";
import { Geometry } from "./geometry.js";
import type { Method } from "./method.js";
import type { Resampling } from "./resampling.js";
import { splitFigures } from "./splits.js";
import type { TermFigures } from "./term-figures.js";
import { waldFigures } from "./wald.js";
import { byWeights, type Whiten, whitenDesign } from "./whitening.js";

interface LinearFitted {
  readonly regressor: AnyRegressor;
  readonly method: Method;
  readonly problem: Problem;
  readonly whiten: Whiten;
  /** The coefficients and then the intercept. */
  readonly estimates: Float64Array;
}

/** The statistics of a model with coefficients. */
export class LinearTerms {
  readonly df: number;
  readonly conditionNumber: number;
  readonly #fitted: LinearFitted;
  readonly #geometry: Geometry;

  constructor(fitted: LinearFitted) {
    const { regressor, method, problem, estimates } = fitted;
    const { x, fitIntercept } = problem;
    // Under least squares, a coefficient that comes out as 0 was estimated all the same.
    const usesAll = method.inference === "t" || method.inference === "z";
    const used = [...estimates.slice(0, -1).keys()].filter((j) => usesAll || estimates[j] !== 0);
    const whiten =
      regressor instanceof Glm ? byWeights(workingWeights(regressor, x)) : fitted.whiten;
    this.#fitted = fitted;
    this.#geometry = new Geometry(whitenDesign(pickColumns(x, used), whiten, fitIntercept));
    this.df = Number(fitIntercept) + this.#geometry.degreesOfFreedom(method.l2);
    this.conditionNumber = this.#geometry.conditionNumber(method.l2);
  }

  /** How uncertain each estimate is, or nothing if the method has no way to tell. */
  uncertainties(squaredError: number, resampling: Resampling): TermFigures[] {
    const { regressor, method, problem, estimates } = this.#fitted;
    if (method.inference === null) return [];
    if (method.inference === "splits") {
      const positive = Reflect.get(regressor.params, "positive") === true;
      return splitFigures(problem, { alpha: method.alpha ?? 0, positive }, resampling);
    }
    if (method.inference === "bootstrap") {
      return bootstrapFigures(problem, { estimates, l2: method.l2 }, resampling);
    }
    const left = problem.x.rows - this.df;
    const [noise, df] =
      regressor instanceof Glm ? [regressor.dispersion, Infinity] : [squaredError / left, left];
    const variances = this.#geometry.variances().map((variance) => noise * variance);
    return waldFigures(estimates, variances, df);
  }
}
