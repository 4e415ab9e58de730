import {
  Forecaster,
  type ForecastRequest,
  ForesailError,
  type Frame,
  floatRange,
  type InSampleRequest,
  type Prediction,
  param,
} from "@foresail/core";
import { quote } from "@foresail/core/internal";
import {
  bestSmoothing,
  type DemandMethod,
  demandChances,
  expectedSizes,
  type Smoothing,
  USUAL_CONSTANTS,
} from "./demand.js";
import { Outcomes } from "./outcomes.js";

const constant = param
  .number({ above: 0, max: 1 })
  .or(param.oneOf("auto"))
  .tune(floatRange(0.01, 0.5, { log: true }));

const params = {
  /** How fast the size of a demand is updated. "auto" fits it. */
  alpha: constant.default(0.1),
  /** How fast the interval between demands, or their chance, is updated. Null is `alpha`. */
  beta: constant.orNull(),
};

/** A fitted Croston, Sba or Tsb, as plain data. */
export interface IntermittentSummary {
  /** Given to a new forecaster of the same class, these make the same model. */
  readonly params: { readonly alpha: number; readonly beta: number };
}

/** Forecasts demand as its chance times its size. The methods differ in how they find the chance. */
export abstract class IntermittentForecaster extends Forecaster<typeof params, Smoothing> {
  static readonly params = params;
  protected abstract readonly method: DemandMethod;

  /** The smoothing constants in use, whether stated or fitted. */
  summary(): IntermittentSummary {
    return { params: { ...this.learned } };
  }

  protected override learn(history: Frame): Smoothing {
    const choices = (stated: number | "auto"): readonly number[] =>
      stated === "auto" ? USUAL_CONSTANTS : [stated];
    const candidates = choices(this.params.alpha).flatMap((alpha) =>
      choices(this.params.beta ?? alpha).map((beta) => ({ alpha, beta })),
    );
    return bestSmoothing(demandOf(history), this.method, candidates);
  }

  protected forecast(request: ForecastRequest, smoothing: Smoothing): Prediction {
    const { history, future } = request;
    return this.#predict(request, smoothing, (path) =>
      new Float64Array(future.length).fill(path[history.length]),
    );
  }

  protected override fittedValues(request: InSampleRequest, smoothing: Smoothing): Prediction {
    const prediction = this.#predict(request, smoothing, (path) => path.subarray(0, -1));
    const unfitted = request.history.targetValues().findIndex(Number.isFinite) + 1;
    for (const column of Object.values(prediction)) column.fill(NaN, 0, unfitted);
    return prediction;
  }

  /** `pick` takes the rows to predict from a state's path through the history. */
  #predict(
    { history, coverage }: InSampleRequest,
    { alpha, beta }: Smoothing,
    pick: (path: Float64Array) => Float64Array,
  ): Prediction {
    const y = demandOf(history);
    const pathOfSizes = expectedSizes(y, alpha);
    const sizes = pick(pathOfSizes);
    const chances = pick(demandChances(y, this.method, beta));
    const values = chances.map((chance, row) => chance * sizes[row]);
    if (coverage === null) return { values };

    const outcomes = new Outcomes(y, pathOfSizes);
    const quantileAt = (row: number, level: number): number =>
      outcomes.quantile(level, chances[row], sizes[row]);
    // Where demand is rare enough, both quantiles are 0. The bounds still hold the forecast.
    return {
      values,
      lower: values.map((value, row) => Math.min(value, quantileAt(row, (1 - coverage) / 2))),
      upper: values.map((value, row) => Math.max(value, quantileAt(row, (1 + coverage) / 2))),
    };
  }
}

function demandOf(history: Frame): Float64Array {
  const y = history.targetValues();
  const row = y.findIndex((value) => value < 0);
  if (row < 0) return y;
  throw new ForesailError(
    "INVALID_DATA",
    `Column ${quote(history.target)} is ${y[row]} at ${history.timestamp(row)}, but a demand ` +
      "cannot be negative. Replace such values by 0, or use another forecaster.",
  );
}
