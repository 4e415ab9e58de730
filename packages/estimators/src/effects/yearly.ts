import type { Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { waves } from "@foresail/features/internal";
import { columnOf, type Matrix, multiplyVector } from "@foresail/linalg";
import { dot } from "@foresail/linalg/internal";
import { robustRidge } from "../optimize/robust-ridge.js";
import { hasLooseYear } from "../series/seasons.js";
import { surprises } from "./surprises.js";

const YEAR = 365.2425 * DAY;
const WEEK = 7 * DAY;
const YEARS_NEEDED = 1.5;
const HARMONICS = 10;
/** A week is compared with the quarter before it, so that the trend drops out. */
const WEEKS_COMPARED = 13;
/** That of harmonic k is k times as large, which keeps the curve smooth. */
const PENALTY = 0.3;
const WEEKS_PER_YEAR = 52;
/** The share of a curve that must hold in years it was not fitted to. */
const LEAST_TRUST = 0.2;
const MOST_FOLDS = 5;

/** The coefficients of a yearly curve, or null if the history is too short or shows none. */
export function learnYearly(rows: Frame, values: Float64Array): Float64Array | null {
  const { time, frequency } = rows;
  const duration = time[time.length - 1] - time[0];
  if (!hasLooseYear(frequency) || duration < YEARS_NEEDED * YEAR) return null;
  const { times, means } = weeklyMeans(rows, values);
  const isKnown = (week: number): boolean => !Number.isNaN(means[week]);
  const drift = Float64Array.from(means.keys(), (week) => week / WEEKS_COMPARED);
  const columns = [...waves(times, YEAR, HARMONICS), drift, means];
  const table = surprises(columns, isKnown, { lag: 1, count: WEEKS_COMPARED });
  if (table.rows < WEEKS_PER_YEAR) return null;
  return trustIn(table) > LEAST_TRUST ? fitCurve(table).slice(0, -1) : null;
}

/** Each harmonic is the one before it turned once more, which saves taking its sine and cosine. */
export function yearlyEffect(coefficients: Float64Array, { time }: Frame): Float64Array {
  const effect = new Float64Array(time.length);
  for (let row = 0; row < time.length; row++) {
    const angle = (2 * Math.PI * time[row]) / YEAR;
    const firstSin = Math.sin(angle);
    const firstCos = Math.cos(angle);
    let sin = firstSin;
    let cos = firstCos;
    for (let term = 0; term < coefficients.length; term += 2) {
      effect[row] += coefficients[term] * sin + coefficients[term + 1] * cos;
      const turned = sin * firstCos + cos * firstSin;
      cos = cos * firstCos - sin * firstSin;
      sin = turned;
    }
  }
  return effect;
}

/** Whole weeks back from the last row. One that has mostly gaps is missing. */
function weeklyMeans(rows: Frame, values: Float64Array): Record<"times" | "means", Float64Array> {
  const { alias, typicalStep } = rows.frequency;
  const size = alias === "B" ? 5 : Math.max(1, Math.round(WEEK / typicalStep));
  const count = Math.floor(values.length / size);
  const times = new Float64Array(count);
  const means = new Float64Array(count);
  for (let week = 0; week < count; week++) {
    const start = values.length - (count - week) * size;
    const known = values.subarray(start, start + size).filter(Number.isFinite);
    const sum = known.reduce((total, value) => total + value, 0);
    means[week] = 2 * known.length > size ? sum / known.length : NaN;
    times[week] = (rows.time[start] + rows.time[start + size - 1]) / 2;
  }
  return { times, means };
}

function fitCurve(table: Matrix, weights?: Float64Array): Float64Array {
  const penalties = Float64Array.from({ length: table.columns - 1 }, (_, term) =>
    term < 2 * HARMONICS ? PENALTY * (Math.floor(term / 2) + 1) : 0,
  );
  return robustRidge({ table, penalties, weights, rounds: 1 });
}

/**
 * The share of the curve that holds in a year that it was not fitted to. A random walk has a fine
 * curve in hindsight, which this finds out.
 */
function trustIn(table: Matrix): number {
  const years = Math.max(2, Math.round(table.rows / WEEKS_PER_YEAR));
  const folds = Math.min(years, MOST_FOLDS);
  const foldOf = (week: number): number => Math.floor((week * years) / table.rows) % folds;
  const predicted = new Float64Array(table.rows);
  for (let fold = 0; fold < folds; fold++) {
    const weights = predicted.map((_, week) => Number(foldOf(week) !== fold));
    const curve = fitCurve(table, weights).subarray(0, -1);
    const fitted = multiplyVector(table, Float64Array.of(...curve, 0, 0));
    for (const [week, value] of fitted.entries()) if (weights[week] === 0) predicted[week] = value;
  }
  const actual = columnOf(table, table.columns - 1);
  return dot(predicted, actual) / dot(predicted, predicted);
}
