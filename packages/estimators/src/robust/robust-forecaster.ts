import {
  Forecaster,
  type ForecastRequest,
  type Frame,
  type Frequency,
  type InSampleRequest,
  type Prediction,
} from "@foresail/core";
import { defaultHorizon, joinNumbers, resize } from "@foresail/core/internal";
import { FROM_ORIGINS, type ManyOrigins } from "../backtests/many-origins.js";
import { padded } from "../series/known-span.js";
import { rowsFrom, startOfRecent } from "../series/recent-rows.js";
import { coveredSeasons, seasonsParam } from "../series/seasons.js";
import { inUnits, type Units, unitsOf } from "../series/units.js";
import { ClockGrid } from "./clock-grid.js";
import { movingParts } from "./moving-parts.js";
import { type Cleaning, learnAgility, type Observed, observe } from "./observed.js";
import { keepPlausible } from "./plausible-range.js";

const params = {
  /** The rows in each cycle: none, one or two. By default the usual ones that the history covers twice. */
  seasons: seasonsParam,
};

/** What a model is fitted for. */
export interface Task {
  readonly seasons: readonly number[];
  readonly horizon: number;
  readonly frequency: Frequency;
}

/** Forecasts of equal length, each from the rows before its origin. */
export interface PathRequest {
  readonly series: Observed;
  readonly seasons: readonly number[];
  /** In rising order, and above 0. */
  readonly origins: readonly number[];
  readonly steps: number;
}

interface RobustFit<Model> extends Units, Cleaning {
  /** The time of the first row that the model reads. */
  readonly start: number;
  readonly model: Model;
}

/**
 * What the members of the automatic forecast share. They read the target alone, in units of its
 * usual change and across its gaps, and never run far beyond its range. They give no intervals.
 */
export abstract class RobustForecaster<Model> extends Forecaster<typeof params, RobustFit<Model>> {
  static readonly params = params;

  /** The seasons of the last fit. */
  get seasons(): number[] {
    return [...this.learned.seasons];
  }

  [FROM_ORIGINS]({ frame, origins, horizon }: ManyOrigins): Float64Array[] {
    return this.#pathsFrom(frame, origins, horizon).map((path) => this.clipAll(path));
  }

  protected abstract train(series: Observed, task: Task): Model;

  protected abstract paths(model: Model, request: PathRequest): Float64Array[];

  protected override learn(history: Frame): RobustFit<Model> {
    const { frequency } = history;
    const seasons = coveredSeasons(history, this.params.seasons);
    const start = startOfRecent(history, seasons);
    const rows = rowsFrom(history, start);
    const values = new ClockGrid(rows).spread(rows.targetValues());
    const units = unitsOf(values, seasons[0] ?? 1);
    const horizon = this.horizon ?? defaultHorizon(frequency, history.length);
    const scaled = inUnits(values, units);
    const cleaning = { seasons, agility: learnAgility(scaled, seasons) };
    const model = this.train(observe(scaled, cleaning), { seasons, horizon, frequency });
    return { ...units, ...cleaning, start, model };
  }

  protected forecast(request: ForecastRequest, { seasons }: RobustFit<Model>): Prediction {
    const { history, future, components } = request;
    // The moving means of the components reach a cycle to either side.
    const margin = components ? (seasons.at(-1) ?? 0) : 0;
    const past = rowsFrom(history, this.learned.start);
    const steps = future.length + margin;
    const [path] = this.#pathsFrom(resize(past, past.length + steps), [past.length], steps);
    const values = path.subarray(0, future.length);
    if (!components) return { values };

    const { grid, series } = this.#observe(past);
    const filled = this.#inOwnUnits(grid.gather(series.filled, 0, past.length));
    const stretch = { values: joinNumbers(filled, path), first: past.length, seasons };
    return { values, components: movingParts(future, stretch, components) };
  }

  /** Each row as forecast from the one before, once the longest season has passed. */
  protected override fittedValues(request: InSampleRequest, fit: RobustFit<Model>): Prediction {
    const { history, components } = request;
    const { seasons } = fit;
    const first = history.length - rowsFrom(history, fit.start).length + (seasons.at(-1) ?? 1);
    const origins = Array.from({ length: history.length - first }, (_, row) => first + row);
    const fitted = Float64Array.from(this.#pathsFrom(history, origins, 1), (path) => path[0]);
    const stretch = { values: fitted, first: -first, seasons };
    return {
      values: padded(fitted, history.length),
      components: components ? movingParts(history, stretch, components) : undefined,
    };
  }

  #observe(rows: Frame): { grid: ClockGrid; series: Observed } {
    const fit = this.learned;
    const grid = new ClockGrid(rows);
    return { grid, series: observe(inUnits(grid.spread(rows.targetValues()), fit), fit) };
  }

  /** A forecast of `horizon` rows, or of as many as the frame has, from each of `firstRows`. */
  #pathsFrom(frame: Frame, firstRows: readonly number[], horizon: number): Float64Array[] {
    const rows = rowsFrom(frame, this.learned.start);
    const { grid, series } = this.#observe(rows);
    const starts = firstRows.map((row) => row - (frame.length - rows.length));
    const endOf = (start: number): number => Math.min(start + horizon, rows.length);
    const origins = starts.map((start) => grid.slotsBefore(start));
    const steps = starts.reduce(
      (most, start) => Math.max(most, grid.slotsBefore(endOf(start)) - grid.slotsBefore(start)),
      1,
    );
    const { model, seasons } = this.learned;
    const paths = this.paths(model, { series, seasons, origins, steps });
    keepPlausible(paths, series.filled, origins);
    return starts.map((start, i) => this.#inOwnUnits(grid.gather(paths[i], start, endOf(start))));
  }

  /** Converts in place. */
  #inOwnUnits(values: Float64Array): Float64Array {
    const { center, scale } = this.learned;
    for (let row = 0; row < values.length; row++) values[row] = center + scale * values[row];
    return values;
  }
}
