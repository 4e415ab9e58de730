import { Glm } from "../glm/glm.js";
import { Lars, LassoLars } from "../lars/lars.js";
import { GeneralizedLeastSquares } from "../least-squares/generalized-least-squares.js";
import { LeastSquares } from "../least-squares/least-squares.js";
import { ElasticNet } from "../net/elastic-net.js";
import { Lasso } from "../net/lasso.js";
import { QuantileRegression } from "../quantile/quantile-regression.js";
import type { AnyRegressor } from "../regressor.js";
import { Ridge } from "../ridge/ridge.js";
import { Sgd } from "../sgd/sgd.js";

/** How the uncertainty of coefficients is found. */
export type Inference = "t" | "z" | "bootstrap" | "splits";

/** What sets one way of fitting apart, as far as its statistics go. */
export interface Method {
  /** The penalty, on the regressor's own scale. */
  readonly alpha: number | null;
  readonly l1Ratio: number | null;
  /** The ridge part of the penalty: what is added to the diagonal of XᵀX. */
  readonly l2: number;
  readonly inference: Inference | null;
}

const UNPENALIZED = { alpha: null, l1Ratio: null, l2: 0 };

export function methodOf(regressor: AnyRegressor, rows: number): Method {
  if (regressor instanceof LeastSquares || regressor instanceof GeneralizedLeastSquares) {
    return { ...UNPENALIZED, inference: "t" };
  }
  if (regressor instanceof Glm) return { ...UNPENALIZED, inference: "z" };
  if (regressor instanceof Ridge) return penalized(regressor.chosenAlpha, 0, 1);
  if (regressor instanceof Lasso || regressor instanceof Lars || regressor instanceof LassoLars) {
    return penalized(regressor.chosenAlpha, 1, rows);
  }
  if (regressor instanceof ElasticNet) {
    return penalized(regressor.chosenAlpha, regressor.chosenL1Ratio, rows);
  }
  if (regressor instanceof Sgd) return sgdMethod(regressor, rows);
  if (regressor instanceof QuantileRegression && regressor.params.alpha > 0) {
    return { ...penalized(regressor.params.alpha, 1, 1), inference: null };
  }
  return { ...UNPENALIZED, inference: null };
}

/** `divisor` is what the regressor divides its sum of losses by. */
function penalized(alpha: number, l1Ratio: number, divisor: number): Method {
  const method = { alpha, l1Ratio, l2: divisor * alpha * (1 - l1Ratio) };
  if (l1Ratio === 0) return { ...method, inference: "bootstrap" };
  return { ...method, inference: l1Ratio === 1 ? "splits" : null };
}

function sgdMethod({ params }: Sgd, rows: number): Method {
  const { penalty, alpha, l1Ratio, loss } = params;
  if (penalty === null || alpha === 0) return { ...UNPENALIZED, inference: null };
  const method = penalized(alpha, { l2: 0, l1: 1, elasticnet: l1Ratio }[penalty], rows);
  // The resamples are fitted by squared error, which says nothing of a fit by another loss.
  return loss === "squared_error" ? method : { ...method, inference: null };
}
