import { type Declaration, param } from "@foresail/core";
import { type Matrix, multiplyVector } from "@foresail/linalg";
import { dot } from "@foresail/linalg/internal";
import { errorFactors, type Leverage } from "./leverage.js";
import type { Means } from "./moments.js";
import { type LinearModel, Regressor } from "./regressor.js";

export const fitInterceptParam = param.boolean().default(true);

export const penaltyParam = param.number({ above: 0 });

export const penaltiesParam = param
  .list(penaltyParam)
  .check("have at least one value", (alphas) => alphas.length > 0);

export interface LinearFit {
  readonly model: LinearModel;
  /** Null for a method with no formula for the variance of its predictions. */
  readonly leverage: Leverage | null;
}

export interface PenalizedFit extends LinearFit {
  readonly alpha: number;
}

/** What the linear regressors share: all but `learn`. */
export abstract class LinearRegressor<
  D extends Declaration,
  Learned extends LinearFit,
> extends Regressor<D, Learned> {
  override get linearModel(): LinearModel {
    return this.learned.model;
  }

  protected apply(x: Matrix, { model }: Learned): Float64Array {
    return applyModel(x, model);
  }

  protected override scaleErrors(x: Matrix, learned: Learned): Float64Array {
    return learned.leverage ? errorFactors(x, learned.leverage) : super.scaleErrors(x, learned);
  }
}

export function applyModel(x: Matrix, { coefficients, intercept }: LinearModel): Float64Array {
  const values = multiplyVector(x, coefficients);
  for (let row = 0; row < values.length; row++) values[row] += intercept;
  return values;
}

/** The model with these coefficients that passes through the means. */
export function modelThrough(means: Means, coefficients: Float64Array): LinearModel {
  return { coefficients, intercept: means.y - dot(means.x, coefficients) };
}
