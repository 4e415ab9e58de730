import {
  type AnyForecaster,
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
import {
  concatRows,
  defaultHorizon,
  FINAL_STEP,
  innerSettings,
  inStep,
} from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { predictRest, withParts } from "../adjusted-forecast.js";
import { FROM_ORIGINS, forecastFromOrigins, type ManyOrigins } from "../backtests/many-origins.js";
import { fitInner } from "../inner-forecaster.js";
import { paddedPrediction } from "../join-predictions.js";
import { checkFutureRegressors } from "../regressor-checks.js";
import { addTo } from "../stl/multiple-stl.js";
import { type EffectsFit, fitEffects, separateEffects } from "./fit.js";
import { effectParams } from "./params.js";

type Declaration<Inner> = typeof effectParams & {
  /** Forecasts the series without the effects: any forecaster, or a pipeline that ends in one. */
  readonly forecaster: Param<Inner, AnyForecaster>;
};

export type WithEffectsOptions<Inner> = { readonly forecaster: Inner } & ParamInputs<
  typeof effectParams & ForecasterParams
>;

/**
 * Gives any forecaster regressors, holidays and a yearly curve. It finds their effects by a robust
 * regression, has the forecaster forecast the series without them, and adds them back.
 */
export class WithEffects<Inner extends AnyForecaster = AnyForecaster> extends Forecaster<
  Declaration<Inner>,
  EffectsFit
> {
  static readonly id = "WithEffects";
  static readonly params = { forecaster: param.step<AnyForecaster>("forecaster"), ...effectParams };
  static readonly uses = [OneHot];

  // Spelled out so that the compiler infers the type of the forecaster, and so its addresses.
  constructor(options: WithEffectsOptions<Inner>) {
    super(options as never);
  }

  /** Whether the last fit found a yearly curve. */
  get hasYearlyCurve(): boolean {
    return this.learned.yearly !== null;
  }

  /** None: the inner forecaster's floor and cap are for the adjusted series, and stay with it. */
  get [FINAL_STEP](): undefined {
    return undefined;
  }

  override get horizon(): number | null {
    return this.params.horizon ?? this.params.forecaster.horizon;
  }

  [FROM_ORIGINS]({ frame, origins, horizon }: ManyOrigins): Float64Array[] | null {
    const { parts, rest } = separateEffects(frame, this.learned, this.params);
    const places = origins.map((origin) => origin - (frame.length - rest.length));
    const request = { frame: rest, origins: places, horizon };
    const paths = forecastFromOrigins(this.params.forecaster, request);
    for (const [index, path] of paths?.entries() ?? []) {
      for (const { values } of parts) addTo(path, values.subarray(places[index]));
      this.clipAll(path);
    }
    return paths;
  }

  protected override get defaultCoverage(): number | null {
    return this.params.coverage ?? innerSettings(this.params.forecaster).coverage;
  }

  protected override learn(history: Frame): EffectsFit {
    const fit = fitEffects(history, this.params);
    const { rest } = separateEffects(history, fit, this.params);
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    inStep("forecaster", () => fitInner(this.params.forecaster, rest, horizon));
    return fit;
  }

  protected forecast(request: ForecastRequest, fit: EffectsFit): Prediction {
    const { history, future, imputeFuture } = request;
    const { forecaster, regressorCols } = this.params;
    checkFutureRegressors(future, regressorCols ?? []);
    const { parts, rest } = separateEffects(concatRows(history, future), fit, this.params);
    const past = rest.slice(0, rest.length - future.length);
    const rows = { history: past, origin: past.time.at(-1), future, imputeFuture };
    const inner = predictRest(request, (outputs) => forecaster.predict({ ...outputs, ...rows }));
    const ahead = parts.map((part) => ({ ...part, values: part.values.subarray(past.length) }));
    return withParts(inner, ahead, request);
  }

  protected override fittedValues(request: InSampleRequest, fit: EffectsFit): Prediction {
    const { history } = request;
    const { forecaster } = this.params;
    const inner = predictRest(request, (outputs) => forecaster.predictInSample(outputs));
    const { parts } = separateEffects(history, fit, this.params);
    return paddedPrediction(history, withParts(inner, parts, request));
  }
}
