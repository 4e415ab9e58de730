import { ForesailError, floatRange, type ParamValues, param } from "@foresail/core";
import { LinearRegressor } from "../linear-regressor.js";
import type { TrainingData } from "../read-input.js";
import { fitNet, type NetFit, netParams } from "./net-search.js";

const ratioParam = param.number({ min: 0, max: 1 });

const elasticNetParams = {
  /** ρ, the lasso's share of the penalty, or a list of shares to search. */
  l1Ratio: ratioParam
    .or(param.list(ratioParam).check("have at least one value", (ratios) => ratios.length > 0))
    .default(0.5)
    .tune(floatRange(0.1, 1)),
  ...netParams,
};

/** Minimises Σr²/(2n) + αρ‖β‖₁ + α(1 − ρ)‖β‖²/2, and chooses α and ρ by cross-validation. */
export class ElasticNet extends LinearRegressor<typeof elasticNetParams, NetFit> {
  static readonly id = "ElasticNet";
  static readonly params = elasticNetParams;

  /** The penalty of the last fit. */
  get chosenAlpha(): number {
    return this.learned.alpha;
  }

  /** The lasso's share of that penalty. */
  get chosenL1Ratio(): number {
    return this.learned.l1Ratio;
  }

  protected override validate(params: ParamValues<typeof elasticNetParams>): void {
    const { l1Ratio, alpha, alphas } = params;
    if (alpha !== null || alphas !== null || ![l1Ratio].flat().includes(0)) return;
    throw new ForesailError(
      "INVALID_PARAMETER",
      "ElasticNet cannot make a grid of penalties for an l1Ratio of 0. Give alphas, or use Ridge.",
    );
  }

  protected learn(data: TrainingData): NetFit {
    return fitNet(data, [this.params.l1Ratio].flat(), this.params);
  }
}
