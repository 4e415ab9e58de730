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
import { planBacktests, refitsParam } from "../backtests/folds.js";
import { fitInner, predictInner } from "../inner-forecaster.js";
import { type Calibration, calibrate, halfWidths } from "./calibration.js";

const conformalParams = {
  /** How many copies of the forecaster are fitted for the backtests. More reach further back. */
  refits: refitsParam.tune([2, 4, 8]),
};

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
    const { forecaster, refits } = this.params;
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    const plan = planBacktests(history.length, { horizon, refits });
    // This fit comes first so that a mistake in the model is reported as itself, and at once.
    inStep("forecaster", () => fitInner(forecaster, history, horizon));
    return calibrate(backtestErrors(forecaster, history, plan));
  }

  protected forecast(request: ForecastRequest, calibration: Calibration): Prediction {
    const inner = this.#withoutBounds(request);
    if (request.coverage === null) return inner;
    return this.#withBounds(inner, halfWidths(calibration, request.coverage, inner.length));
  }

  /** Fitted values get the interval of the first step. */
  protected override fittedValues(request: InSampleRequest, calibration: Calibration): Prediction {
    const inner = this.#withoutBounds(request);
    if (request.coverage === null) return inner;
    const [width] = halfWidths(calibration, request.coverage, 1);
    return this.#withBounds(inner, new Float64Array(inner.length).fill(width));
  }

  #withoutBounds(request: ForecastRequest | InSampleRequest): Forecast {
    const { forecaster } = this.params;
    return inStep("forecaster", () => predictInner(forecaster, { ...request, coverage: null }));
  }

  #withBounds({ values, components }: Prediction, widths: Float64Array): Prediction {
    const { floor, cap } = innerSettings(this.params.forecaster);
    return {
      values,
      components,
      lower: values.map((value, row) => Math.max(value - widths[row], floor)),
      upper: values.map((value, row) => Math.min(value + widths[row], cap)),
    };
  }
}
