import { product } from "./lag-polynomial.js";
import type { Process } from "./model.js";
import { StateCovariance } from "./state-covariance.js";

/** Predictions one step ahead, with NaN on the rows that only serve to start the differences. */
export interface Filtered {
  /** For each column. Over missing rows they run on, and so are forecasts. */
  readonly predictions: readonly Float64Array[];
  /** The variance of a prediction's error, in units of the innovations' variance. */
  readonly variances: Float64Array;
}

/** A smaller effect of an unknown starting value on a row is rounding error. */
const LEAST_EFFECT = 1e-6;

export function spaceToFilter(columns: readonly Float64Array[]): Filtered {
  const blank = (): Float64Array => new Float64Array(columns[0].length).fill(NaN);
  return { predictions: columns.map(blank), variances: blank() };
}

export function stateSize({ ar, ma, differencing }: Process): number {
  return Math.max(ar.length + differencing.length - 2, ma.length);
}

/**
 * The exact Kalman filter of an ARIMA process, run on columns that are missing on the same rows.
 *
 * It conditions on as many rows as the differences take, from the first known one. Any of those
 * that is missing has a flat prior, and uses up the first later row that it affects (Durbin and
 * Koopman, Time Series Analysis by State Space Methods, chapter 5).
 */
export function kalmanFilter(
  process: Process,
  columns: readonly Float64Array[],
  into: Filtered = spaceToFilter(columns),
): Filtered {
  const { predictions, variances } = into;
  const [series] = columns;
  const size = stateSize(process);
  const ar = product(process.differencing, process.ar, size + 1);
  const covariance = new StateCovariance(process, size);

  const first = series.findIndex((value) => !Number.isNaN(value));
  const start = first + process.differencing.length - 1;
  const states = columns.map((column) => stateAfter(process, carried(column.slice(first, start))));
  const unknowns = effectsOfMissing(process, series.subarray(first, start));

  for (let row = start; row < series.length; row++) {
    const isMissing = Number.isNaN(series[row]);
    const resolved = isMissing || unknowns.length === 0 ? undefined : takeStrongest(unknowns);
    const gain = resolved ?? covariance.column;
    variances[row] = resolved ? NaN : gain[0];
    for (let j = 0; j < states.length; j++) {
      const state = states[j];
      predictions[j][row] = resolved ? NaN : state[0];
      advance(state, isMissing ? state[0] : columns[j][row], gain, ar);
    }
    for (let j = 0; j < unknowns.length; j++) {
      advance(unknowns[j], isMissing ? unknowns[j][0] : 0, gain, ar);
    }
    if (isMissing) covariance.passWithGain(ar);
    else if (resolved) covariance.passWithGain(resolved);
    else covariance.observe();
  }
  return into;
}

/** Corrects a state, along `gain`, so that its first entry is `value`, and moves it on a row. */
function advance(state: Float64Array, value: number, gain: Float64Array, ar: Float64Array): void {
  const correction = (value - state[0]) / gain[0];
  for (let i = 1; i < state.length; i++) {
    state[i - 1] = state[i] + correction * gain[i] - value * ar[i];
  }
}

/** The expected state after the rows that start the differences. */
function stateAfter(process: Process, head: Float64Array): Float64Array {
  const carriedOver = product(process.differencing, head).subarray(head.length);
  return product(process.ar, carriedOver, stateSize(process) + 1).map((value) => -value);
}

/** For each missing row of the head, what a unit of its value adds to the state. */
function effectsOfMissing(process: Process, head: Float64Array): Float64Array[] {
  const missing = [...head.keys()].filter((row) => Number.isNaN(head[row]));
  return missing.map((row) => stateAfter(process, new Float64Array(head.length).with(row, 1)));
}

/** Removes the unknown that most affects the present row, and scales it to an effect of 1. */
function takeStrongest(unknowns: Float64Array[]): Float64Array | undefined {
  let strongest = 0;
  for (let j = 1; j < unknowns.length; j++) {
    if (Math.abs(unknowns[j][0]) > Math.abs(unknowns[strongest][0])) strongest = j;
  }
  const effect = unknowns[strongest][0];
  if (Math.abs(effect) < LEAST_EFFECT) return undefined;
  return unknowns.splice(strongest, 1)[0].map((value) => value / effect);
}

/** Fills gaps in place with the value before. It shows only in a phase that is never observed. */
function carried(head: Float64Array): Float64Array {
  for (let row = 1; row < head.length; row++) {
    if (Number.isNaN(head[row])) head[row] = head[row - 1];
  }
  return head;
}
