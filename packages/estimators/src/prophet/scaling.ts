import { ForesailError } from "@foresail/core";
import type { ProphetSettings } from "./params.js";
import type { Rows } from "./rows.js";
import type { Positions } from "./solver/curve.js";

/** The model fits (y − floor) / unit against a time that runs from 0 at `start` to 1 at `end`. */
export interface Scaling {
  readonly start: number;
  readonly end: number;
  readonly unit: number;
  /** In units of y: a number, or the name of a column. */
  readonly floor: number | string;
  /** Likewise. Null unless growth is logistic. */
  readonly capacity: number | string | null;
}

export interface ScaledRows extends Positions {
  /** In units of y. */
  readonly floor: Float64Array;
}

type Settings = Pick<ProphetSettings, "growth" | "capacity" | "saturationFloor" | "scaling">;

export function learnScaling(settings: Settings, training: Rows): Scaling {
  const y = training.targetValues();
  const isLogistic = settings.growth === "logistic";
  const isMinMax = settings.scaling === "minmax";
  const capacity = isLogistic ? settings.capacity : null;
  const statedFloor = isLogistic ? settings.saturationFloor : null;
  const floor = statedFloor ?? (isMinMax ? lowest(y) : 0);
  const floors = levelsOn(training, floor);

  let unit = 0;
  if (isMinMax && capacity !== null && statedFloor !== null) {
    unit = highest(levelsOn(training, capacity)) - lowest(floors);
  } else {
    for (let row = 0; row < y.length; row++) unit = Math.max(unit, Math.abs(y[row] - floors[row]));
  }
  const [start, end] = [training.time[0], training.time[training.length - 1]];
  return { start, end, unit: unit > 0 ? unit : 1, floor, capacity };
}

export function scaleTimes({ start, end }: Scaling, times: Float64Array): Float64Array {
  return times.map((time) => (time - start) / (end - start));
}

export function scaleRows(scaling: Scaling, rows: Rows): ScaledRows {
  const t = scaleTimes(scaling, rows.time);
  const floor = levelsOn(rows, scaling.floor);
  if (scaling.capacity === null) return { t, floor, capacity: new Float64Array(0) };

  const capacity = levelsOn(rows, scaling.capacity);
  const low = capacity.findIndex((level, row) => level <= floor[row]);
  if (low >= 0) {
    throw new ForesailError(
      "INVALID_DATA",
      `The capacity on ${rows.timestamp(low)}, ${capacity[low]}, is not above the trend's floor, ` +
        `${floor[low]}. Raise capacity, or set a lower saturationFloor.`,
    );
  }
  return { t, floor, capacity: capacity.map((level, row) => (level - floor[row]) / scaling.unit) };
}

function levelsOn(rows: Rows, level: number | string): Float64Array {
  return typeof level === "string"
    ? rows.numbers(level)
    : new Float64Array(rows.length).fill(level);
}

function lowest(values: Float64Array): number {
  return values.reduce((least, value) => Math.min(least, value));
}

function highest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value));
}
