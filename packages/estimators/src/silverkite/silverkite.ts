import {
  type BreakdownOptions,
  type Data,
  type FitOptions,
  Forecaster,
  type ForecastRequest,
  ForesailError,
  Frame,
  type InSampleRequest,
  type Prediction,
  type Tuning,
} from "@foresail/core";
import { rowsUpToOrigin } from "@foresail/core/internal";
import type { ModelSummary, SummaryOptions } from "../explain/summary.js";
import { checkCalendarCovers } from "../holiday-calendar.js";
import { joinPredictions } from "../join-predictions.js";
import { RegressionForecaster } from "../regression/regression-forecaster.js";
import { impliedCoverage } from "../uncertainty-dict.js";
import { seriesFacts } from "./constants.js";
import { createEngine, type Engine } from "./engine.js";
import { usesHolidayWindows } from "./events.js";
import { enabledSets, type FeatureSetName } from "./feature-sets.js";
import { checkFitSettings, FIT_REGRESSORS } from "./fit-algorithm.js";
import { blockEnds } from "./one-by-one.js";
import { type SilverkiteSettings, silverkiteParams } from "./params.js";
import { RECIPE_BLOCKS, type Recipe, silverkiteRecipe } from "./recipe.js";
import { readTerm } from "./terms.js";

/** The model for the steps up to `lastStep`. There are several only with `forecastOneByOne`. */
interface Block extends Omit<Recipe, "features"> {
  readonly engine: Engine;
  readonly lastStep: number;
}

/**
 * One regression on growth, changepoints, seasonal waves, events, lags, regressors and their
 * interactions: the model of Greykite (Hosseini et al. 2021). It is a recipe for a
 * RegressionForecaster, and has no numerics of its own.
 */
export class Silverkite extends Forecaster<typeof silverkiteParams, readonly Block[]> {
  static readonly id = "Silverkite";
  static readonly params = silverkiteParams;
  static readonly uses = [RegressionForecaster, ...RECIPE_BLOCKS, ...FIT_REGRESSORS];

  /** The columns of the design, in order. */
  get featureNames(): readonly string[] {
    return this.#furthest.engine.featureNames;
  }

  /** Where the fitted trend bends, as ISO times on the series' own clock. */
  get changepoints(): readonly string[] {
    return this.#furthest.changepoints;
  }

  /** The harmonics of each cycle in the last fit, 0 for one that is off. */
  get seasonalityOrders(): Recipe["seasonalityOrders"] {
    return this.#furthest.seasonalityOrders;
  }

  /** Where each seasonal pattern was found to change, by its name: `weekly`, `yearly`. */
  get seasonalityChangepoints(): Recipe["seasonalityChangepoints"] {
    return this.#furthest.seasonalityChangepoints;
  }

  /** The trend behind detected changepoints, for each training row. Null if none were sought. */
  detectedTrend(): Float64Array | null {
    return this.#furthest.detector?.trend(this.state.history) ?? null;
  }

  /** The coefficients with their standard errors, and how well the model fits its training rows. */
  summary(options?: SummaryOptions): ModelSummary {
    return this.#furthest.engine.summary(options);
  }

  /** The sets of interactions that a fit to `data` would use. */
  featureSets(data: Data, { origin, ...options }: FitOptions = {}): FeatureSetName[] {
    const frame = Frame.from(data, options);
    const history = frame.slice(0, rowsUpToOrigin(frame, origin));
    return enabledSets(this.params.featureSetsEnabled, seriesFacts(history, this.params));
  }

  /** The days around holidays are left out where they would change nothing. */
  override searchSpace(): Record<string, Tuning> {
    const space = super.searchSpace();
    if (usesHolidayWindows(this.params)) return space;
    const { holidayPreNumDays: _before, holidayPostNumDays: _after, ...others } = space;
    return others;
  }

  protected override get defaultCoverage(): number | null {
    return impliedCoverage(this.params.uncertaintyDict, this.params.coverage);
  }

  protected override validate(params: SilverkiteSettings): void {
    super.validate(params);
    checkFitSettings(params, params.regressionWeightCol !== null);
    for (const term of [...(params.extraPredCols ?? []), ...(params.explicitPredCols ?? [])]) {
      readTerm(term);
    }
  }

  protected override learn(history: Frame): Block[] {
    const { params } = this;
    checkCalendarCovers(history, params);
    return blockEnds(params, seriesFacts(history, params)).map((lastStep) => {
      const { features, ...findings } = silverkiteRecipe(history, { ...params, horizon: lastStep });
      const engine = createEngine(features, params, history);
      asOwnWork(() => engine.fit(history, { origin: history.time.at(-1) }));
      return { ...findings, engine, lastStep };
    });
  }

  protected forecast(request: ForecastRequest, blocks: readonly Block[]): Prediction {
    const { history, future, coverage } = request;
    checkCalendarCovers(future, this.params);
    const options = { history, future, coverage, origin: history.time.at(-1) };
    const parts: Prediction[] = [];
    let done = 0;
    for (const block of blocks) {
      if (done === future.length) break;
      const horizon = Math.min(block === this.#furthest ? Infinity : block.lastStep, future.length);
      const components = groupingOf(request);
      parts.push(
        asOwnWork(() => block.engine.predict({ ...options, horizon, components })).slice(done),
      );
      done = horizon;
    }
    return joinPredictions(future, parts);
  }

  protected override fittedValues(request: InSampleRequest): Prediction {
    const options = { coverage: request.coverage, components: groupingOf(request) };
    return asOwnWork(() => this.#furthest.engine.predictInSample(options));
  }

  get #furthest(): Block {
    return this.learned[this.learned.length - 1];
  }
}

/** Centring and rescaling are left out, since Silverkite's own base class does them. */
function groupingOf({ components }: InSampleRequest): BreakdownOptions | false {
  return components === null ? false : { detailed: components.detailed, groups: components.groups };
}

/** The engine's steps have no address that a user could set, so errors should not name them. */
function asOwnWork<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ForesailError ? error.with({ step: undefined }) : error;
  }
}
