import { columnOf, type Matrix } from "@foresail/linalg";
import { addScaled, dot, transpose } from "@foresail/linalg/internal";
import type { TrainingData } from "../read-input.js";
import type { LinearModel } from "../regressor.js";
import { type Loss, sgdLosses } from "./losses.js";
import type { SgdSettings } from "./params.js";

/** Slopes are cut to this size, so that steps that start too long can recover as they shrink. */
const STEEPEST = 1e12;

/** The `adaptive` step is cut by this factor, until it is no longer above `SHORTEST_STEP`. */
const STEP_CUT = 5;
const SHORTEST_STEP = 1e-6;

/** A linear model that learns from one row at a time, by scikit-learn's rules. */
export class GradientDescent {
  /** A column for each row of x. */
  readonly #rows: Matrix;
  readonly #y: Float64Array;
  readonly #settings: SgdSettings;
  readonly #loss: Loss;
  readonly #l1: number;
  readonly #l2: number;
  readonly #beta: Float64Array;
  #intercept = 0;
  #steps = 0;
  #baseStep: number;
  /** How far the L1 penalty could have moved any coefficient, and how far it has moved each. */
  #allowance = 0;
  readonly #moved: Float64Array;

  constructor({ x, y }: TrainingData, settings: SgdSettings) {
    const { penalty, alpha, l1Ratio } = settings;
    const l1Share = penalty === "elasticnet" ? l1Ratio : Number(penalty === "l1");
    this.#rows = transpose(x);
    this.#y = y;
    this.#settings = settings;
    this.#loss = sgdLosses[settings.loss];
    this.#l1 = alpha * l1Share;
    this.#l2 = penalty === null ? 0 : alpha * (1 - l1Share);
    this.#beta = new Float64Array(x.columns);
    this.#moved = new Float64Array(x.columns);
    this.#baseStep = settings.eta0;
  }

  get model(): LinearModel {
    return { coefficients: this.#beta, intercept: this.#intercept };
  }

  /** Takes a step for each row. Returns the mean of their losses, each from before its step. */
  pass(order: Int32Array): number {
    const { epsilon, fitIntercept } = this.#settings;
    const beta = this.#beta;
    let total = 0;
    for (const i of order) {
      const row = columnOf(this.#rows, i);
      const error = dot(row, beta) + this.#intercept - this.#y[i];
      total += this.#loss.value(error, epsilon);

      const step = this.#nextStep();
      const slope = Math.min(Math.max(this.#loss.slope(error, epsilon), -STEEPEST), STEEPEST);
      addScaled(beta, -Math.min(step * this.#l2, 1), beta);
      addScaled(beta, -step * slope, row);
      if (fitIntercept) this.#intercept -= step * slope;
      if (this.#l1 > 0) this.#truncate(step * this.#l1);
    }
    return total / order.length;
  }

  /** Shortens the step if its schedule answers a stall so, and says whether it did. */
  slowDown(): boolean {
    if (this.#settings.learningRate !== "adaptive" || this.#baseStep <= SHORTEST_STEP) return false;
    this.#baseStep /= STEP_CUT;
    return true;
  }

  #nextStep(): number {
    const { learningRate, powerT, alpha } = this.#settings;
    this.#steps++;
    if (learningRate === "invscaling") return this.#baseStep / this.#steps ** powerT;
    // Bottou's schedule, which starts at alpha^−¼, the size to expect of a coefficient.
    if (learningRate === "optimal") return 1 / (alpha ** 0.25 + alpha * (this.#steps - 1));
    return this.#baseStep;
  }

  /** The cumulative L1 penalty of Tsuruoka, Tsujii and Ananiadou (2009), which gives exact zeros. */
  #truncate(amount: number): void {
    const beta = this.#beta;
    const moved = this.#moved;
    this.#allowance += amount;
    for (let j = 0; j < beta.length; j++) {
      const old = beta[j];
      if (old > 0) beta[j] = Math.max(0, old - (this.#allowance + moved[j]));
      else if (old < 0) beta[j] = Math.min(0, old + (this.#allowance - moved[j]));
      moved[j] += beta[j] - old;
    }
  }
}
