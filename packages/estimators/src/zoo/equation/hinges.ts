import type { AveragePart, Part, ValuePart } from "@foresail/features/internal";
import { sortedQuantile } from "@foresail/regression/internal";
import type { Sample } from "./sample.js";

const KNOT_LEVELS = [0.1, 0.3, 0.5, 0.7, 0.9];

/** Hinges on either side of knots at a part's quantiles. */
export function hingesOf(of: ValuePart | AveragePart, sample: Sample): Part[] {
  const sorted = sample
    .valuesOf(of)
    .filter((value) => !Number.isNaN(value))
    .sort();
  if (sorted.length === 0) return [];
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const quantiles = KNOT_LEVELS.map((level) => sortedQuantile(sorted, level));
  const spread = quantiles[quantiles.length - 1] - quantiles[0] || most - least;
  return [...new Set(quantiles.map((quantile) => readable(quantile, spread)))]
    .filter((knot) => knot > least && knot < most)
    .flatMap((knot): Part[] => [
      { kind: "hinge", of, knot, side: "above" },
      { kind: "hinge", of, knot, side: "below" },
    ]);
}

/** Rounds a value at the second significant digit of the spread of those like it. */
export function readable(value: number, spread: number): number {
  if (!(spread > 0)) return value;
  const exponent = Math.floor(Math.log10(spread)) - 1;
  return Number(`${Math.round(value / 10 ** exponent)}e${exponent}`) + 0;
}
