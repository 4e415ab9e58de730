import {
  type AnyForecaster,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type Param,
  type ParamInputs,
  type ParamValues,
  type Prediction,
  param,
} from "@foresail/core";
import { FINAL_STEP, innerSettings, inStep } from "@foresail/core/internal";
import { withPinnedHorizon } from "@foresail/model-selection/internal";
import { predictRest, withParts } from "../adjusted-forecast.js";
import { ExponentialSmoothing } from "../ets/exponential-smoothing.js";
import type { SeasonalPart } from "../explain/seasonal-parts.js";
import { withTarget } from "../series/with-target.js";
import { decomposeAcrossGaps } from "./across-gaps.js";
import { checkWindowCount, chooseSeasons, settingsFor, stlParams } from "./params.js";

type Declaration<Inner> = typeof stlParams & {
  /** Forecasts the seasonally adjusted series. The default is non-seasonal exponential smoothing. */
  readonly forecaster: Param<Inner, AnyForecaster, true>;
};

export type MstlOptions<Inner> = { readonly forecaster?: Inner } & ParamInputs<
  typeof stlParams & ForecasterParams
>;

interface MstlFit {
  /** The last cycle of each seasonal part of the training rows. Its length is its season. */
  readonly lastCycles: readonly Float64Array[];
}

interface Split {
  /** The history, with the seasonal parts taken out of its target. */
  readonly adjusted: Frame;
  readonly seasonals: readonly SeasonalPart[];
}

/**
 * Takes the seasons out by MSTL (Bandara, Hyndman and Bergmeir 2021), forecasts what is left with
 * another forecaster, and adds the last cycle of each season back.
 */
export class Mstl<Inner extends AnyForecaster = ExponentialSmoothing> extends Forecaster<
  Declaration<Inner>,
  MstlFit
> {
  static readonly id = "Mstl";
  static readonly params = {
    forecaster: param
      .step<AnyForecaster>("forecaster")
      .default(() => new ExponentialSmoothing({ season: 1 })),
    ...stlParams,
  };
  static readonly uses = [ExponentialSmoothing];

  // Spelled out so that the compiler infers the type of the forecaster, and so its addresses.
  constructor(options?: MstlOptions<Inner>) {
    super(options as never);
  }

  /** The seasons that the fit took out. */
  get seasons(): number[] {
    return this.learned.lastCycles.map((cycle) => cycle.length);
  }

  /** None: the inner forecaster's floor and cap are for the adjusted series, and stay with it. */
  get [FINAL_STEP](): undefined {
    return undefined;
  }

  override get horizon(): number | null {
    return this.params.horizon ?? this.params.forecaster.horizon;
  }

  protected override get defaultCoverage(): number | null {
    return this.params.coverage ?? innerSettings(this.params.forecaster).coverage;
  }

  protected override validate(params: ParamValues<Declaration<Inner> & ForecasterParams>): void {
    super.validate(params);
    checkWindowCount(params);
  }

  protected override learn(history: Frame): MstlFit {
    const { forecaster, seasons, horizon } = this.params;
    const { adjusted, seasonals } = this.#split(history, chooseSeasons(history, seasons));
    const fit = (): unknown =>
      inStep("forecaster", () => forecaster.fit(adjusted, { origin: history.time.at(-1) }));
    if (horizon === null) fit();
    else withPinnedHorizon(forecaster, horizon, fit);
    return { lastCycles: seasonals.map(lastCycleOf) };
  }

  protected forecast(request: ForecastRequest, fit: MstlFit): Prediction {
    const { history, future, imputeFuture } = request;
    const newer = history === this.state.history ? undefined : this.#split(history, this.seasons);
    const cycles = newer?.seasonals.map(lastCycleOf) ?? fit.lastCycles;
    const seasonals = cycles.map((cycle) => ({
      season: cycle.length,
      values: future.time.map((_, step) => cycle[step % cycle.length]),
    }));
    const timeline = newer && { history: newer.adjusted, origin: history.time.at(-1) };
    const options = { ...timeline, future, imputeFuture };
    const adjusted = predictRest(request, (outputs) =>
      this.params.forecaster.predict({ ...outputs, ...options }),
    );
    return withParts(adjusted, seasonals, request);
  }

  protected override fittedValues(request: InSampleRequest): Prediction {
    const adjusted = predictRest(request, (outputs) =>
      this.params.forecaster.predictInSample(outputs),
    );
    return withParts(adjusted, this.#split(request.history, this.seasons).seasonals, request);
  }

  #split(history: Frame, seasons: readonly number[]): Split {
    if (seasons.length === 0) return { adjusted: history, seasonals: [] };
    const parts = decomposeAcrossGaps(history.targetValues(), settingsFor(seasons, this.params));
    return {
      adjusted: withTarget(history, parts.adjusted),
      seasonals: seasons.map((season, rank) => ({ season, values: parts.seasonals[rank] })),
    };
  }
}

function lastCycleOf({ season, values }: SeasonalPart): Float64Array {
  return values.slice(-season);
}
