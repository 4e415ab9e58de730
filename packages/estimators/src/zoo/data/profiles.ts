import { mean, standardDeviation } from "simple-statistics";
import type { ModelSettings } from "../settings/configuration.js";

/** What a zoo knows of one series' target, from its in-sample rows. */
export interface Profile {
  readonly name: string;
  /** Models see the target less `center` and over `spread`. Those are 0 and 1 for a lone series. */
  readonly center: number;
  readonly spread: number;
  readonly min: number;
  readonly max: number;
}

export interface Boundaries {
  readonly lower: number;
  readonly upper: number;
}

/** `values` are known, and there is at least one. */
export function profileOf(name: string, values: number[], standardizes: boolean): Profile {
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  if (!standardizes) return { name, center: 0, spread: 1, min, max };
  const spread = min < max ? standardDeviation(values) : 1;
  return { name, center: mean(values), spread, min, max };
}

export function boundariesOf(
  { min, max }: Profile,
  stated: ModelSettings["predictionBoundaries"],
): Boundaries {
  if (stated?.type === "None") return { lower: -Infinity, upper: Infinity };
  const margin = (max - min) / 2;
  const { minValue = null, maxValue = null } = stated ?? {};
  const lower = min < 0 ? min - margin : Math.max(0, min - margin);
  // Where only one end is stated, it wins over an automatic one that would cross it.
  return {
    lower: minValue ?? Math.min(lower, maxValue ?? Infinity),
    upper: maxValue ?? Math.max(max + margin, minValue ?? -Infinity),
  };
}
