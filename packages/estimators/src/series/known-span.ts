import type { Frame } from "@foresail/core";

/** The target from a fit's first known value up to the last known one. */
interface KnownSpan {
  readonly y: Float64Array;
  /** The rows of the history before those, and after. */
  readonly before: number;
  readonly after: number;
}

/** The time of the first known value. Initial states belong to it, whatever history comes later. */
export function firstKnownTime(history: Frame): number {
  return history.time[history.targetValues().findIndex(isKnown)];
}

export function knownSpan(history: Frame, start: number): KnownSpan {
  const target = history.targetValues();
  const before = history.time.findIndex((time) => time >= start);
  const y = target.subarray(before, target.findLastIndex(isKnown) + 1);
  return { y, before, after: target.length - before - y.length };
}

/** Puts missing values before some, to make `length` in all. */
export function padded(values: Float64Array, length: number): Float64Array {
  const all = new Float64Array(length).fill(NaN);
  all.set(values, length - values.length);
  return all;
}

export function isKnown(value: number): boolean {
  return !Number.isNaN(value);
}
