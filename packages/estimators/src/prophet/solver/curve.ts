import { hinge } from "@foresail/features/internal";
import { addScaled } from "@foresail/linalg/internal";
import { type Column, weighted } from "./columns.js";

export type Growth = "linear" | "logistic" | "flat";

/** Where a trend is wanted. Time runs from 0 to 1 over the training rows. */
export interface Positions {
  /** In order. */
  readonly t: Float64Array;
  /** The level that logistic growth tends to on each row. Other growths do not read it. */
  readonly capacity: Float64Array;
}

/** The trend, with the paper's k, m, s and δ. */
export interface Curve {
  readonly growth: Growth;
  readonly rate: number;
  /** The value at time 0 or, for logistic growth, the time of the midpoint at the first rate. */
  readonly offset: number;
  /** In order. */
  readonly changepoints: Float64Array;
  readonly rateChanges: Float64Array;
}

/** The bent line behind the trend: the trend itself, or the logit of its share of the capacity. */
export function lineOf(curve: Curve, t: Float64Array): Float64Array {
  const { changepoints, rateChanges } = curve;
  const line = new Float64Array(t.length);
  let slope = curve.rate;
  let intercept = curve.growth === "logistic" ? -curve.rate * curve.offset : curve.offset;
  let next = 0;
  for (let row = 0; row < t.length; row++) {
    for (; next < changepoints.length && changepoints[next] <= t[row]; next++) {
      slope += rateChanges[next];
      intercept -= rateChanges[next] * changepoints[next];
    }
    line[row] = slope * t[row] + intercept;
  }
  return line;
}

export function saturate(logit: number, capacity: number): number {
  return capacity / (1 + Math.exp(-logit));
}

export function trendOf(curve: Curve, { t, capacity }: Positions): Float64Array {
  const line = lineOf(curve, t);
  if (curve.growth !== "logistic") return line;
  return line.map((logit, row) => saturate(logit, capacity[row]));
}

/** The derivatives of the trend by its rate, its offset and each change of rate. */
export function trendDerivatives(curve: Curve, positions: Positions): Column[] {
  const { t, capacity } = positions;
  const constant = (value: number): Column => ({ values: new Float64Array(t.length).fill(value) });
  const hinges = Array.from(curve.changepoints, (knot) => ({ values: hinge(t, knot) }));
  if (curve.growth === "flat") return [constant(0), constant(1)];
  if (curve.growth === "linear") return [{ values: t }, constant(1), ...hinges];

  const sinceMidpoint = constant(-curve.offset);
  addScaled(sinceMidpoint.values, 1, t);
  const slopes = trendOf(curve, positions).map((g, row) => g * (1 - g / capacity[row]));
  return [sinceMidpoint, constant(-curve.rate), ...hinges].map((each) => weighted(each, slopes));
}

/** The rate and the offset of the curve through the first and the last value. */
export function startingCurve(
  growth: Growth,
  y: Float64Array,
  capacity: Float64Array,
): [rate: number, offset: number] {
  const last = y.length - 1;
  if (growth === "flat") return [0, y.reduce((sum, value) => sum + value) / y.length];
  if (growth === "linear") return [y[last] - y[0], y[0]];

  const [first, final] = [0, last].map(
    (row) => 1 / Math.min(Math.max(y[row] / capacity[row], 0.01), 0.99),
  );
  // Equal ends would give a rate of 0, at which the offset is not defined.
  const opening = Math.log((Math.abs(first - final) <= 0.01 ? 1.05 * first : first) - 1);
  const rate = opening - Math.log(final - 1);
  return [rate, opening / rate];
}
