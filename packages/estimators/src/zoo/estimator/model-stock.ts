import { ForesailError, type Frame } from "@foresail/core";
import { usualSeason } from "@foresail/core/internal";
import type { Dataset } from "../data/dataset.js";
import { buildModel, type ZooModel } from "../models.js";
import { type Rules, rulesOf } from "../settings/rules.js";
import { keyOf, type Situation } from "../situation.js";
import type { ZooModels } from "../zoo-state.js";
import { trainingData } from "./datasets.js";
import type { ModelZooSettings } from "./params.js";

export interface ZooFit extends ZooModels {
  readonly horizon: number;
}

/** The models of a fit by their situation, with those that were first needed after it. */
export class ModelStock {
  readonly rules: Rules;
  readonly #fit: ZooFit;
  readonly #history: Frame;
  readonly #settings: ModelZooSettings;
  readonly #models: Map<string, ZooModel>;
  #training: Dataset | undefined;

  constructor(fit: ZooFit, history: Frame, settings: ModelZooSettings) {
    this.#fit = fit;
    this.#history = history;
    this.#settings = settings;
    this.#models = new Map(fit.models.map((model) => [keyOf(model), model]));
    this.rules = rulesOf(settings, {
      target: history.target ?? "",
      holidayColumn: settings.holidayColumn,
      season: usualSeason(history.frequency),
      inSampleLength: history.length - history.targetValues().findIndex(Number.isFinite),
    });
  }

  /** A situation that the fit did not foresee gets its model now, from the training rows alone. */
  modelFor(situation: Situation): ZooModel {
    const key = keyOf(situation);
    const model = this.#models.get(key) ?? this.#build(situation);
    this.#models.set(key, model);
    return model;
  }

  #build(situation: Situation): ZooModel {
    const { horizon, dailyCycle } = this.#fit;
    this.#training ??= trainingData(this.#history, { settings: this.#settings, horizon });
    const model = buildModel(situation, { dataset: this.#training, rules: this.rules, dailyCycle });
    if (model) return model;
    const reason =
      "A time of day to forecast has no training row. Give more, or set dailyCycle to false.";
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
}
