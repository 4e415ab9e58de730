import type { Dataset, ZooSeries } from "./data/dataset.js";
import { inputsOf, ModelReader } from "./model-reader.js";
import type { ZooModel } from "./models.js";
import type { Slot } from "./schedule.js";
import { offsetsAt } from "./situation.js";

/** A model's forecast, as the models see the target and before any boundary. */
export interface Answer {
  readonly model: ZooModel;
  readonly reader: ModelReader;
  readonly value: number;
}

/** Picks the model for each forecast: of those whose inputs are all there, the one that erred least. */
export class Dispatcher {
  readonly #models: readonly ZooModel[];
  readonly #dataset: Dataset;
  readonly #usable = new Map<string, readonly ZooModel[]>();
  #readers = new Map<string, ModelReader>();
  #series: ZooSeries | undefined;

  constructor(models: readonly ZooModel[], dataset: Dataset) {
    this.#models = models.toSorted(
      (a, b) => a.equation.error - b.equation.error || a.index - b.index,
    );
    this.#dataset = dataset;
  }

  /** It is quickest to ask for all of one series before the next. */
  answer(series: ZooSeries, slot: Slot): Answer | undefined {
    for (const model of this.usableAt(slot)) {
      const reader = this.reader(series, model, slot.step);
      const value = reader.valueAt(slot.origin + slot.step);
      if (!Number.isNaN(value)) return { model, reader, value };
    }
    return undefined;
  }

  /** The models for a slot's time of day that read no column past its end, the best first. */
  usableAt({ origin, step }: Slot): readonly ZooModel[] {
    const dayTime = this.#dataset.dayTimes[origin + step];
    const key = `${step} ${dayTime}`;
    const known = this.#usable.get(key);
    if (known) return known;
    const offsets = offsetsAt(step, this.#dataset);
    const usable = this.#models.filter(
      (model) =>
        (model.dayTime ?? dayTime) === dayTime &&
        inputsOf(model.equation.terms).every(
          ({ column, nearest }) => nearest >= (offsets.get(column) ?? Infinity),
        ),
    );
    this.#usable.set(key, usable);
    return usable;
  }

  reader(series: ZooSeries, model: ZooModel, step: number): ModelReader {
    if (series !== this.#series) [this.#series, this.#readers] = [series, new Map()];
    const key = `${model.index} ${step}`;
    const reader =
      this.#readers.get(key) ??
      new ModelReader(model.equation, series.known, offsetsAt(step, this.#dataset));
    this.#readers.set(key, reader);
    return reader;
  }
}
