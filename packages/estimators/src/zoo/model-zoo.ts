import {
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type ParamValues,
  type Prediction,
} from "@foresail/core";
import { defaultHorizon } from "@foresail/core/internal";
import { missingInput } from "../missing-input.js";
import { rowsPerDay } from "../rows-per-day.js";
import { hasDailyCycle } from "./data/daily-cycle.js";
import type { Dataset } from "./data/dataset.js";
import { type Answer, Dispatcher } from "./dispatch.js";
import {
  checkKnownUntil,
  checkPredictors,
  forecastingData,
  trainingData,
} from "./estimator/datasets.js";
import { ModelStock, type ZooFit } from "./estimator/model-stock.js";
import { modelZooParams } from "./estimator/params.js";
import { predictionOf } from "./estimator/prediction.js";
import { USUAL_CONFIDENCE } from "./jobs.js";
import { ModelReader } from "./model-reader.js";
import { addModels, rulesFor, type ZooModel } from "./models.js";
import { seenLevels, warnOfNewLevels } from "./new-levels.js";
import { summarize, type ZooSummary } from "./outputs/summary.js";
import { type Rolling, type Slot, schedule } from "./schedule.js";
import { checkModelSettings } from "./settings/conflicts.js";
import { offsetsAt, type Situation, situationOf } from "./situation.js";
import { variablesOf } from "./zoo-state.js";

/** Kept apart from the fits, since what is saved must not depend on what has been predicted. */
const STOCKS = new WeakMap<ZooFit, ModelStock>();

/**
 * A small regression for each forecasting situation: the time of day, the steps ahead, and how far
 * each column is known. It follows the design of Tangent Works' TIM, as a step of a pipeline.
 */
export class ModelZoo extends Forecaster<typeof modelZooParams, ZooFit> {
  static readonly id = "ModelZoo";
  static readonly params = modelZooParams;

  /** Each model as a formula, and how much each term and column matters. */
  summary(): ZooSummary {
    const { history } = this.state;
    const { holidayColumn, coverage, predictionBoundaries } = this.params;
    return summarize(this.learned, {
      schema: history,
      targetName: history.target ?? "",
      holidayName: holidayColumn,
      groupKeys: [],
      confidenceLevel: coverage === null ? USUAL_CONFIDENCE : Number((100 * coverage).toFixed(10)),
      boundaries: predictionBoundaries,
    });
  }

  protected override validate(params: ParamValues<typeof modelZooParams & ForecasterParams>): void {
    super.validate(params);
    checkModelSettings(params);
    checkKnownUntil(params);
  }

  protected override learn(history: Frame): ZooFit {
    checkPredictors(history, this.params);
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    const dataset = trainingData(history, { settings: this.params, horizon });
    const dailyCycle = hasDailyCycle(dataset, this.params.dailyCycle);
    const slots = schedule(dataset, rollingBy(horizon, horizon, []));
    const rules = rulesFor(dataset, this.params, this.params.holidayColumn);
    const models = addModels(slots, { dataset, rules, dailyCycle }, { kept: [], lastIndex: 0 });
    const profiles = dataset.series.map(({ profile }) => profile);
    const levels = seenLevels(dataset, models);
    return { horizon, models, dailyCycle, profiles, levels, variables: variablesOf(dataset) };
  }

  protected forecast(request: ForecastRequest, fit: ZooFit): Prediction {
    const { history, future } = request;
    // A shorter horizon keeps the situations of the one that was fitted.
    const horizon = Math.max(future.length, fit.horizon);
    const dataset = forecastingData(request, { settings: this.params, horizon }, fit.profiles);
    warnOfNewLevels(dataset, fit.levels);
    const stock = this.#stockOf(fit);
    const situating = { dataset, rules: stock.rules, dailyCycle: fit.dailyCycle };
    const slots = schedule(dataset, rollingBy(future.length, future.length, []));
    const needed = slots.map((slot) => {
      const situation = situationOf({ ...slot, to: horizon }, situating);
      const model = stock.modelFor(withinFuture(situation, slot));
      checkInputs(model, slot, dataset);
      return model;
    });
    const dispatcher = new Dispatcher(numbered([...fit.models, ...needed]), dataset);
    const answers = slots.map((slot) => dispatcher.answer(dataset.series[0], slot));
    return predictionOf(
      { rows: future, start: history.length, answers, dataset },
      request,
      this.params,
    );
  }

  /** Forecasts from origins a horizon apart, or whole days apart under a daily cycle. */
  protected override fittedValues(request: InSampleRequest, fit: ZooFit): Prediction {
    const { history } = request;
    const dataset = trainingData(history, { settings: this.params, horizon: fit.horizon });
    const unit = fit.dailyCycle ? rowsPerDay(history.frequency) : 1;
    const rolling = rollingBy(fit.horizon, Math.ceil(fit.horizon / unit) * unit, ["inSample"]);
    const dispatcher = new Dispatcher(fit.models, dataset);
    const answers = new Array<Answer | undefined>(history.length).fill(undefined);
    for (const slot of schedule(dataset, rolling)) {
      if (slot.type !== "inSample") continue;
      answers[slot.origin + slot.step] = dispatcher.answer(dataset.series[0], slot);
    }
    return predictionOf({ rows: history, start: 0, answers, dataset }, request, this.params);
  }

  #stockOf(fit: ZooFit): ModelStock {
    const stock = STOCKS.get(fit) ?? new ModelStock(fit, this.state.history, this.params);
    STOCKS.set(fit, stock);
    return stock;
  }
}

function rollingBy(horizon: number, window: number, types: Rolling["types"]): Rolling {
  return {
    predictionFrom: null,
    predictionTo: { baseUnit: "Sample", value: horizon },
    window: { baseUnit: "Sample", value: window },
    types,
  };
}

/** The future rows end with the horizon, so its last day cannot tell whether a holiday follows. */
function withinFuture({ dayTime, offsets }: Situation, { step, to }: Slot): Situation {
  return {
    dayTime,
    offsets: offsets.map(([column, offset]) => [column, step - offset > to ? 0 : offset]),
  };
}

function numbered(models: readonly ZooModel[]): ZooModel[] {
  return [...new Set(models)].map((model, place) => ({ ...model, index: place + 1 }));
}

/** A missing regressor is an error, even where some weaker model could do without it. */
function checkInputs(model: ZooModel, { origin, step }: Slot, dataset: Dataset): void {
  const reader = new ModelReader(model.equation, dataset.series[0].known, offsetsAt(step, dataset));
  const row = origin + step;
  const missing = reader.missingInput(row);
  if (!missing) return;
  const remedy = "Give future rows with it filled in, or say in knownUntil where it ends.";
  throw missingInput(missing.column, dataset.axis.timestamp(row - missing.nearest), remedy);
}
