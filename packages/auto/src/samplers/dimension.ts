import { ForesailError, type Tuning } from "@foresail/core";
import { canonicalJson, NumberRange, quote } from "@foresail/core/internal";
import type { SearchSpace } from "./sampler.js";

/** How far from a step, as a share of it, a value may lie and still count as on it. */
const STEP_TOLERANCE = 1e-9;

/** One address of a space. */
export interface Dimension {
  readonly address: string;
  readonly values: Tuning;
  /** The number of values: Infinity if they are continuous. */
  readonly size: number;
  /** The value at this place, if the size is finite. */
  at(index: number): unknown;
  /** A value's index or, if the size is infinite, the value itself. Null if it is not one of these. */
  locate(value: unknown): number | null;
}

/** Sorted by address, so that the order of the space's keys does not matter. */
export function dimensionsOf(space: SearchSpace): Dimension[] {
  return Object.keys(space)
    .sort()
    .map((address) => {
      const values = space[address];
      return values instanceof NumberRange ? ofRange(address, values) : ofList(address, values);
    });
}

function ofRange(address: string, range: NumberRange): Dimension {
  const { low, high, step, size } = range;
  const locate = (value: unknown): number | null => {
    if (typeof value !== "number" || !(value >= low && value <= high)) return null;
    if (step === null) return size === 1 ? 0 : value;
    const index = Math.round((value - low) / step);
    const isOnStep = Math.abs((value - low) / step - index) < STEP_TOLERANCE;
    return isOnStep || range.at(index) === value ? index : null;
  };
  return { address, values: range, size, at: (index) => range.at(index), locate };
}

function ofList(address: string, list: readonly unknown[]): Dimension {
  if (!Array.isArray(list) || list.length === 0) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `${address} must be a range or a list of one choice or more, but got ${quote(list)}.`,
    );
  }
  const byText = new Map(list.map((choice) => [canonicalJson(choice), choice]));
  const values = [...byText.values()];
  const indexOfText = new Map([...byText.keys()].map((text, index) => [text, index]));
  // Most values are met many times, and writing out a step is slow.
  const met = new Map<unknown, number | null>(values.map((choice, index) => [choice, index]));
  const locate = (value: unknown): number | null => {
    if (!met.has(value)) met.set(value, indexOfText.get(canonicalJson(value)) ?? null);
    return met.get(value) ?? null;
  };
  return { address, values, size: values.length, at: (index) => values[index], locate };
}
