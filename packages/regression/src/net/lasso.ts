import { LinearRegressor, type PenalizedFit } from "../linear-regressor.js";
import type { TrainingData } from "../read-input.js";
import { fitNet, netParams } from "./net-search.js";

/** Minimises Σr²/(2n) + α‖β‖₁, and chooses α by cross-validation unless it is given. */
export class Lasso extends LinearRegressor<typeof netParams, PenalizedFit> {
  static readonly id = "Lasso";
  static readonly params = netParams;

  /** The penalty of the last fit. */
  get chosenAlpha(): number {
    return this.learned.alpha;
  }

  protected learn(data: TrainingData): PenalizedFit {
    return fitNet(data, [1], this.params);
  }
}
