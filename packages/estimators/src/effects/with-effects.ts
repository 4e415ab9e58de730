import {
  type AnyForecaster,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  ForesailError,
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
  isMissingAt,
  quote,
} from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { askInner, withParts } from "../adjusted-forecast.js";
import { FROM_ORIGINS, forecastFromOrigins, type ManyOrigins } from "../backtests/many-origins.js";
import type { Part } from "../explain/seasonal-parts.js";
import { fitInner } from "../inner-forecaster.js";
import { paddedPrediction } from "../join-predictions.js";
import { missingInput } from "../missing-input.js";
import { rowsFrom, startOfRecent } from "../recent-rows.js";
import { coveredSeasons, seasonsParam } from "../robust/seasons.js";
import { checkCalendarCovers, lookUpHolidays } from "../silverkite/holidays.js";
import { addTo } from "../stl/multiple-stl.js";
import { type Effects, effectsOn, learnEffects, without } from "./effects.js";
import { holidayDaysOf } from "./holiday-terms.js";
import { causeParams } from "./params.js";
import { shapeOf } from "./regressor-terms.js";

/** The rarer levels of a regressor share one effect. */
const MOST_LEVELS = 30;

const ownParams = {
  ...causeParams,
  /** The cycles that are not to be taken for effects. By default the usual ones that are covered twice. */
  seasons: seasonsParam,
};

type Declaration<Inner> = typeof ownParams & {
  /** Forecasts the series without the effects: any forecaster, or a pipeline that ends in one. */
  readonly forecaster: Param<Inner, AnyForecaster>;
};

export type WithEffectsOptions<Inner> = { readonly forecaster: Inner } & ParamInputs<
  typeof ownParams & ForecasterParams
>;

interface EffectsFit extends Effects {
  /** The time of the first row that is read. */
  readonly start: number;
  readonly encoder: OneHot;
}

/**
 * Gives any forecaster regressors, holidays and a yearly curve. It finds their effects by a robust
 * regression, has the forecaster forecast the series without them, and adds them back.
 */
export class WithEffects<Inner extends AnyForecaster = AnyForecaster> extends Forecaster<
  Declaration<Inner>,
  EffectsFit
> {
  static readonly id = "WithEffects";
  static readonly params = { forecaster: param.step<AnyForecaster>("forecaster"), ...ownParams };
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
    const rows = rowsFrom(frame, this.learned.start);
    const parts = this.#effectsOn(rows, this.learned);
    const places = origins.map((origin) => origin - (frame.length - rows.length));
    const request = { frame: adjusted(rows, parts), origins: places, horizon };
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
    const { forecaster, yearly } = this.params;
    checkIsNotTarget(history, this.#regressors);
    const seasons = coveredSeasons(history, this.params.seasons);
    const start = startOfRecent(history, seasons);
    const rows = rowsFrom(history, start);
    const encoder = new OneHot({ maxLevels: MOST_LEVELS });
    const numbers = encoder.fitTransform(rows.select(this.#regressors));
    const regressors = numbers.names.map((name) => shapeOf(numbers, name));
    const holidays = holidayDaysOf(lookUpHolidays(this.params));
    const settings = { regressors, holidays, seasons, yearly };
    const fit = { ...learnEffects(rows.with(numbers.entries()), settings), start, encoder };

    const rest = adjusted(rows, this.#effectsOn(rows, fit));
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    inStep("forecaster", () => fitInner(forecaster, rest, horizon));
    return fit;
  }

  protected forecast(request: ForecastRequest, fit: EffectsFit): Prediction {
    const { future, imputeFuture } = request;
    checkIsKnown(future, this.#regressors);
    const past = rowsFrom(request.history, fit.start);
    const parts = this.#effectsOn(concatRows(past, future), fit);
    const timeline = { history: adjusted(past, parts), origin: past.time.at(-1) };
    const rest = askInner(request, (outputs) =>
      this.params.forecaster.predict({ ...outputs, ...timeline, future, imputeFuture }),
    );
    const ahead = parts.map((part) => ({ ...part, values: part.values.subarray(past.length) }));
    return withParts(rest, ahead, request);
  }

  protected override fittedValues(request: InSampleRequest, fit: EffectsFit): Prediction {
    const { history } = request;
    const rows = rowsFrom(history, fit.start);
    const rest = askInner(request, (outputs) => this.params.forecaster.predictInSample(outputs));
    const recent = withParts(rest, this.#effectsOn(rows, fit), request);
    return paddedPrediction(history, recent);
  }

  get #regressors(): readonly string[] {
    return this.params.regressorCols ?? [];
  }

  #effectsOn(rows: Frame, fit: EffectsFit): Part[] {
    checkCalendarCovers(rows, this.params);
    if (fit.regressors.length === 0) return effectsOn(rows, fit);
    return effectsOn(fit.encoder.transform(rows.select(this.#regressors)), fit);
  }
}

function adjusted(rows: Frame, parts: readonly Part[]): Frame {
  return rows.mapNumbers((values, name) =>
    name === rows.target ? without(values, parts) : values,
  );
}

function checkIsNotTarget({ target }: Frame, regressors: readonly string[]): void {
  if (target === null || !regressors.includes(target)) return;
  const reason = `regressorCols has ${quote(target)}, the column to forecast. Remove it.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function checkIsKnown(future: Frame, regressors: readonly string[]): void {
  for (const name of regressors) {
    const column = future.has(name) ? future.column(name) : null;
    const row = future.time.findIndex((_, each) => column === null || isMissingAt(column, each));
    if (row >= 0) throw missingInput(name, future.timestamp(row));
  }
}
