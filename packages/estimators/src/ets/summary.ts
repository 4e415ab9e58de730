import type { Estimate } from "./estimation.js";
import { type Form, nameOf } from "./model.js";

/** A fitted exponential smoothing model, as plain data. What its form lacks is null. */
export interface ExponentialSmoothingSummary {
  /** The form's error, trend and seasonality in the usual letters, such as `ETS(M,Ad,M)`. */
  readonly model: string;
  /** Given to a new ExponentialSmoothing, these make the same model. */
  readonly params: Form & {
    readonly alpha: number;
    readonly beta: number | null;
    readonly gamma: number | null;
    readonly phi: number | null;
    readonly initialLevel: number;
    readonly initialSlope: number | null;
    readonly initialSeasonal: readonly number[] | null;
  };
  /** The standard deviation of the errors. Multiplicative ones are shares of the forecast. */
  readonly sigma: number;
  readonly logLikelihood: number;
  /** Null if there are too few values for it. */
  readonly aicc: number | null;
  /** The training rows that had a value. */
  readonly rowCount: number;
}

export function summarize(estimate: Estimate): ExponentialSmoothingSummary {
  const { form, smoothing, state, sigma, logLikelihood, aicc, rowCount } = estimate;
  const [hasTrend, isSeasonal] = [form.trend !== "none", form.seasonality !== "none"];
  const params = {
    ...form,
    alpha: smoothing.alpha,
    beta: hasTrend ? smoothing.beta : null,
    gamma: isSeasonal ? smoothing.gamma : null,
    phi: form.damped ? smoothing.phi : null,
    initialLevel: state.level,
    initialSlope: hasTrend ? state.slope : null,
    initialSeasonal: isSeasonal ? [...state.seasonal] : null,
  };
  return { model: nameOf(form), params, sigma, logLikelihood, aicc, rowCount };
}
