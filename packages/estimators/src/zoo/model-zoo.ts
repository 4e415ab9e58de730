import {
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type ParamValues,
  type Prediction,
} from "@foresail/core";
import { defaultHorizon, quote } from "@foresail/core/internal";
import { hasDailyCycle } from "./data/daily-cycle.js";
import type { Dataset } from "./data/dataset.js";
import { type Answer, Dispatcher } from "./dispatch.js";
import { checkKnownUntil, forecastingData, trainingData } from "./estimator/datasets.js";
import { modelZooParams } from "./estimator/params.js";
import { predictionOf } from "./estimator/prediction.js";
import { USUAL_CONFIDENCE } from "./jobs.js";
import { ModelReader } from "./model-reader.js";
import { addModels, type Building, buildModel, rulesFor, type ZooModel } from "./models.js";
import { summarize, type ZooSummary } from "./outputs/summary.js";
import { rowsPerDay } from "./rows-per-day.js";
import { type Rolling, type Slot, schedule } from "./schedule.js";
import { checkModelSettings } from "./settings/conflicts.js";
import { keyOf, offsetsAt, type Situation, situationOf } from "./situation.js";
import { variablesOf, type ZooModels } from "./zoo-state.js";

interface ZooFit extends ZooModels {
  readonly horizon: number;
}

/** The models of a fit by their situation, with those that were first needed after it. */
const MODELS_BY_KEY = new WeakMap<ZooFit, Map<string, ZooModel>>();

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
      confidenceLevel: coverage === null ? USUAL_CONFIDENCE : 100 * coverage,
      boundaries: predictionBoundaries,
    });
  }

  protected override validate(params: ParamValues<typeof modelZooParams & ForecasterParams>): void {
    super.validate(params);
    checkModelSettings(params);
    checkKnownUntil(params);
  }

  protected override learn(history: Frame): ZooFit {
    const horizon = this.horizon ?? defaultHorizon(history.frequency, history.length);
    const dataset = trainingData(history, this.params, horizon);
    const dailyCycle = hasDailyCycle(dataset, this.params.dailyCycle);
    const slots = schedule(dataset, rollingBy(horizon, horizon, []));
    const models = addModels(slots, this.#building(dataset, dailyCycle), {
      kept: [],
      lastIndex: 0,
    });
    const profiles = dataset.series.map(({ profile }) => profile);
    return { horizon, models, dailyCycle, profiles, variables: variablesOf(dataset) };
  }

  protected forecast(request: ForecastRequest, fit: ZooFit): Prediction {
    const { history, future } = request;
    const dataset = forecastingData(request, this.params, fit.profiles);
    const training = trainingData(this.state.history, this.params, fit.horizon);
    const building = this.#building(training, fit.dailyCycle);
    const answers = schedule(dataset, rollingBy(future.length, future.length, [])).map((slot) => {
      // A shorter horizon keeps the situations of the one that was fitted.
      const to = Math.max(slot.to, fit.horizon);
      const situation = situationOf({ ...slot, to }, { ...building, dataset });
      return answerOf(modelFor(situation, fit, building), slot, dataset);
    });
    return predictionOf(
      { rows: future, start: history.length, answers, dataset },
      request,
      this.params,
    );
  }

  /** Forecasts from origins a horizon apart, or whole days apart under a daily cycle. */
  protected override fittedValues(request: InSampleRequest, fit: ZooFit): Prediction {
    const { history } = request;
    const dataset = trainingData(history, this.params, fit.horizon);
    const unit = fit.dailyCycle ? rowsPerDay(history.frequency) : 1;
    const rolling = rollingBy(fit.horizon, Math.ceil(fit.horizon / unit) * unit, ["inSample"]);
    const dispatcher = new Dispatcher(fit.models, dataset);
    const answers = new Array<Answer | undefined>(history.length).fill(undefined);
    for (const slot of schedule(dataset, rolling)) {
      if (slot.type === "inSample")
        answers[slot.origin + slot.step] = dispatcher.answer(dataset.series[0], slot);
    }
    return predictionOf({ rows: history, start: 0, answers, dataset }, request, this.params);
  }

  #building(dataset: Dataset, dailyCycle: boolean): Building {
    return {
      dataset,
      rules: rulesFor(dataset, this.params, this.params.holidayColumn),
      dailyCycle,
    };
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

/** A situation that the fit did not foresee gets its model now, from the training rows alone. */
function modelFor(situation: Situation, fit: ZooFit, building: Building): ZooModel {
  const models =
    MODELS_BY_KEY.get(fit) ?? new Map(fit.models.map((model) => [keyOf(model), model]));
  MODELS_BY_KEY.set(fit, models);
  const key = keyOf(situation);
  const model = models.get(key) ?? buildModel(situation, building);
  if (!model) {
    const reason =
      "A time of day to forecast has no training row. Give more, or set dailyCycle to false.";
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  models.set(key, model);
  return model;
}

function answerOf(model: ZooModel, { origin, step }: Slot, dataset: Dataset): Answer {
  const reader = new ModelReader(model.equation, dataset.series[0].known, offsetsAt(step, dataset));
  const row = origin + step;
  const missing = reader.missingInput(row);
  if (!missing) return { model, reader, value: reader.valueAt(row) };
  throw new ForesailError(
    "MISSING_VALUE",
    `The model needs ${quote(missing.column)} on ${dataset.axis.timestamp(row - missing.nearest)}, ` +
      "but has no value for it. Give future rows with it filled in, or say in knownUntil where it ends.",
  );
}
