import { readFileSync } from "node:fs";
import { generated } from "./series.js";

/** What R's forecast 8.20 gives, as recorded by oracles/exponential_smoothing.R. */
export const oracle = JSON.parse(
  readFileSync(new URL("oracles/exponential_smoothing.json", import.meta.url), "utf8"),
);

/** One of R's data sets, at its own frequency. */
export function dataSet(name: string) {
  const { y, season } = oracle.fitted[name];
  return generated({ 12: "MS", 4: "QS", 1: "AS" }[season], y.length, (row) => y[row]);
}

/** The largest difference, as a share of the expected value. */
export function relativeGap(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  return Math.max(...Array.from(expected, (value, row) => Math.abs(actual[row] / value - 1)));
}
