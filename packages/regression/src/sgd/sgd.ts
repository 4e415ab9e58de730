import { ForesailError, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { dot } from "@foresail/linalg/internal";
import { mersenne } from "pure-rand/generator/mersenne";
import { applyModel, type LinearFit, LinearRegressor } from "../linear-regressor.js";
import type { TrainingData } from "../read-input.js";
import { drawNext, indices } from "../sampling.js";
import { GradientDescent } from "./gradient-descent.js";
import { type SgdSettings, sgdParams } from "./params.js";

/** A fit has diverged if its squared error is this many times that of predicting 0. */
const DIVERGED = 10;

/** Minimises the mean loss plus a penalty, by stochastic gradient descent. */
export class Sgd extends LinearRegressor<typeof sgdParams, LinearFit> {
  static readonly id = "Sgd";
  static readonly params = sgdParams;

  protected override validate({ learningRate, alpha }: SgdSettings): void {
    if (learningRate !== "optimal" || alpha > 0) return;
    const reason = 'Sgd.alpha must be above 0 for the learningRate "optimal", which divides by it.';
    throw new ForesailError("INVALID_PARAMETER", reason);
  }

  protected learn(data: TrainingData): LinearFit {
    const { x, y } = data;
    const descent = new GradientDescent(data, this.params);
    this.#train(descent, x.rows);
    const { model } = descent;
    const errors = applyModel(x, model).map((value, i) => value - y[i]);
    if (dot(errors, errors) <= DIVERGED * dot(y, y)) return { model, leverage: null };
    throw new ForesailError(
      "STEP_FAILED",
      "Sgd diverged: its steps are too long for these columns. Scale the columns to about 1, " +
        'lower eta0 (with a learningRate other than "optimal"), or use Ridge.',
    );
  }

  #train(descent: GradientDescent, rows: number): void {
    const { maxIter, tol, nIterNoChange, shuffle, randomState } = this.params;
    const random = mersenne(randomState ?? 0);
    const order = indices(rows);
    let leastLoss = Infinity;
    let idlePasses = 0;
    for (let passes = 0; passes < maxIter; passes++) {
      if (shuffle) for (const place of order.keys()) drawNext(order, place, random);
      const loss = descent.pass(order);
      if (!Number.isFinite(loss)) return;
      idlePasses = tol !== null && loss >= leastLoss - tol ? idlePasses + 1 : 0;
      leastLoss = Math.min(leastLoss, loss);
      if (idlePasses < nIterNoChange) continue;
      if (!descent.slowDown()) return;
      idlePasses = 0;
    }
    if (tol === null) return;
    const finding = `Sgd was still improving after ${countOf(maxIter, "epoch")}.`;
    warn("NOT_CONVERGED", `${finding} Raise maxIter or tol.`);
  }
}
