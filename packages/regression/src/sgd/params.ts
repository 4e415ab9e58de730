import { floatRange, type ParamValues, param } from "@foresail/core";
import { fitInterceptParam } from "../linear-regressor.js";
import { randomStateParam } from "../sampling.js";
import { type LossName, sgdLosses } from "./losses.js";

export const sgdParams = {
  /** What an error costs. */
  loss: param.oneOf(...(Object.keys(sgdLosses) as LossName[])).default("squared_error"),
  /** Where `huber` turns linear, and the error that the insensitive losses ignore. */
  epsilon: param.number({ min: 0 }).default(0.1),
  /** ‖β‖²/2, ‖β‖₁, a mix of the two, or none. */
  penalty: param.oneOf("l2", "l1", "elasticnet", null).default("l2"),
  /** The weight of the penalty beside the mean loss. */
  alpha: param
    .number({ min: 0 })
    .default(1e-4)
    .tune(floatRange(1e-6, 1, { log: true })),
  /** The share of ‖β‖₁ in the `elasticnet` penalty. */
  l1Ratio: param.number({ min: 0, max: 1 }).default(0.15),
  /** The step: eta0/t^powerT, eta0, 1/(alpha·(t + t₀)), or eta0 cut to a fifth at each stall. */
  learningRate: param.oneOf("invscaling", "constant", "optimal", "adaptive").default("invscaling"),
  /** The first step. */
  eta0: param.number({ above: 0 }).default(0.01),
  /** How fast the `invscaling` step shrinks. */
  powerT: param.number({ min: 0 }).default(0.25),
  /** The most passes over the rows. */
  maxIter: param.integer({ min: 1 }).default(1000),
  /** The fall in the mean loss that counts as progress. Null makes all `maxIter` passes. */
  tol: param.number({ min: 0 }).orNull().default(1e-3),
  /** How many passes without progress make a stall, which ends the fit. */
  nIterNoChange: param.integer({ min: 1 }).default(5),
  /** Whether each pass takes the rows in a new random order. */
  shuffle: param.boolean().default(true),
  /** The seed of those orders. Null is 0. */
  randomState: randomStateParam,
  /** Whether to fit an intercept, which is not penalised. */
  fitIntercept: fitInterceptParam,
};

export type SgdSettings = ParamValues<typeof sgdParams>;
