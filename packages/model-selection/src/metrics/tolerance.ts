import { param } from "@foresail/core";
import { meanOver } from "./averages.js";
import { defineMetric } from "./define-metric.js";
import type { Metric } from "./metric.js";
import { withRecipe } from "./recipe.js";

export function shareOutside(fraction: number): Metric["score"] {
  return (actual, { values }) =>
    meanOver(actual, values, (y, x) => Number(Math.abs(y - x) > fraction * Math.abs(y)));
}

/** The share of rows whose error is more than `fraction` of the actual value: 0.1 is 10%. */
export function outsideTolerance(fraction: number): Metric {
  param.number({ min: 0 }).parse(fraction, "The tolerance");
  const name = "Outside Tolerance (fraction)";
  return withRecipe(
    { maker: "outsideTolerance", inner: [], settings: fraction },
    defineMetric("OutsideTolerance", shareOutside(fraction), { name }),
  );
}
