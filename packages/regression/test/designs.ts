// Designs that explain Seattle's daily high. oracles/designs.py builds the same ones.
import { readFileSync } from "node:fs";
import fc from "fast-check";

const AHEAD = 4;

const file = new URL(
  "../../../node_modules/vega-datasets/data/seattle-weather.csv",
  import.meta.url,
);
const weather = readFileSync(file, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => {
    const [, rain, high, low, wind] = line.split(",").map(Number);
    return { rain, high, low, wind };
  });

export function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

function waves(t: number, period: number, order: number) {
  const angles = times(order, (k) => (2 * Math.PI * (k + 1) * t) / period);
  return angles.flatMap((angle) => [Math.sin(angle), Math.cos(angle)]);
}

function design(rows: number, rowAt: (t: number, day: (typeof weather)[number]) => number[]) {
  const all = times(rows + AHEAD, (t) => rowAt(t, weather[t]));
  return {
    x: all.slice(0, rows),
    y: times(rows, (t) => weather[t].high),
    weights: times(rows, (t) => 0.5 * (t % 4)),
    ahead: all.slice(rows),
  };
}

export const designs = {
  independent: design(203, (t, day) => [day.low, day.wind, day.rain, t / 100]),
  /** A constant, a hinge that is zero in four blocks of five, and the weekday said three ways. */
  dependent: design(733, (t) => [
    1,
    t / 733,
    Math.max(0, t - 650) / 83,
    ...times(7, (day) => Number(t % 7 === day)),
    ...waves(t % 7, 7, 4),
    ...waves(t, 365, 3),
  ]),
  /** Yearly waves on five months: independent, but only just. */
  weak: design(150, (t) => [1, ...waves(t, 365, 6)]),
  wide: design(12, (t) => times(20, (j) => Math.sin((t + 1) ** 2 * (j + 1)))),
  unscaled: design(203, (t, day) => [day.low * 1e8, day.wind, t % 2, t / 100]),
  /** So nearly collinear that coordinate descent runs out of sweeps. */
  hinges: design(400, (t) => times(40, (j) => Math.max(0, t - 10 * j) / 365)),
};

/** Small problems of any shape in whole numbers, full of ties and dependent columns. */
export const smallProblems = fc
  .integer({ min: 1, max: 9 })
  .chain((length) => {
    const row = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: length, maxLength: length });
    return fc.array(row, { minLength: 1, maxLength: 12 });
  })
  .map((rows) => ({ x: rows.map((row) => row.slice(1)), y: rows.map((row) => row[0]) }));
