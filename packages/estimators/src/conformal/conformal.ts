import {
  type AnyForecaster,
  type Forecast,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type Param,
  type ParamInputs,
  type Prediction,
  param,
} from "@foresail/core";
import { defaultHorizon, innerSettings, inStep } from "@foresail/core/internal";
import { backtestErrors } from "../backtests/errors.js";
import { planBacktests } from "../backtests/folds.js";
import { fitInner, predictInner } from "../inner-forecaster.js";
import { rowsFromFirstValue } from "../series/recent-rows.js";
import { type Calibration, calibrate, scalesAhead, scalesInSample } from "./calibration.js";
import { conformalParams } from "./params.js";
import { type Reach, reachAt } from "./scores.js";

type Declaration<Inner> = typeof conformalParams & {
  /** Makes the forecasts: any forecaster, or a pipeline that ends in one. */
  readonly forecaster: Param<Inner, AnyForecaster>;
};

export type ConformalOptions<Inner> = { readonly forecaster: Inner } & ParamInputs<
  typeof conformalParams & ForecasterParams
>;

/**
 * Gives any forecaster intervals that are as wide as its errors were in backtests. This is split
 * conformal prediction with scaled residuals (Lei et al. 2018, Distribution-Free Predictive
 * Inference for Regression), on rolling origins and with a scale for each step ahead.
 */
export class Conformal<Inner extends AnyForecaster = AnyForecaster> extends Forecaster<
  Declaration<Inner>,
  Calibration
> {
  static readonly id = "Conformal";
  static readonly params = {
    forecaster: param.step<AnyForecaster>("forecaster"),
    ...conformalParams,
  };

  // Spelled out so that the compiler infers the type of the forecaster, and so its addresses.
  constructor(options: ConformalOptions<Inner>) {
    super(options as never);
  }

  override get horizon(): number | null {
    return this.params.horizon ?? this.params.forecaster.horizon;
  }

  protected override get defaultCoverage(): number | null {
    return this.params.coverage ?? innerSettings(this.params.forecaster).coverage;
  }

  protected override learn(history: Frame): Calibration {
    const { forecaster, refits, origins, span } = this.params;
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    // Steps that the history is too short to backtest are widened by rule.
    const tested = Math.max(1, Math.min(horizon, Math.floor(rowsFromFirstValue(history) / 2)));
    const plan = planBacktests(history, { horizon: tested, refits, origins, span });
    // This fit comes first so that a mistake in the model is reported as itself, and at once.
    inStep("forecaster", () => fitInner(forecaster, history, horizon));
    return calibrate(backtestErrors(forecaster, history, plan), history, this.params);
  }

  protected forecast(request: ForecastRequest, calibration: Calibration): Prediction {
    const inner = this.#withoutBounds(request);
    if (request.coverage === null) return inner;
    const reach = reachAt(calibration, request.coverage, this.params.skew);
    return this.#withBounds(inner, scalesAhead(calibration, request.history, inner.length), reach);
  }

  /** Fitted values get the interval of the first step. */
  protected override fittedValues(request: InSampleRequest, calibration: Calibration): Prediction {
    const inner = this.#withoutBounds(request);
    if (request.coverage === null) return inner;
    const reach = reachAt(calibration, request.coverage, this.params.skew);
    return this.#withBounds(inner, scalesInSample(calibration, request.history), reach);
  }

  #withoutBounds(request: ForecastRequest | InSampleRequest): Forecast {
    const { forecaster } = this.params;
    return inStep("forecaster", () => predictInner(forecaster, { ...request, coverage: null }));
  }

  #withBounds(
    { values, components }: Prediction,
    scales: Float64Array,
    { below, above }: Reach,
  ): Prediction {
    const { floor, cap } = innerSettings(this.params.forecaster);
    return {
      values,
      components,
      lower: values.map((value, row) => Math.max(value - below * scales[row], floor)),
      upper: values.map((value, row) => Math.min(value + above * scales[row], cap)),
    };
  }
}
