import { param } from "@foresail/core";
import { meanOver } from "./averages.js";
import { defineMetric } from "./define-metric.js";
import type { Metric } from "./metric.js";
import { withRecipe } from "./recipe.js";

const quantileParam = param.number({ above: 0, below: 1 });

/** The pinball loss of the forecast, taken as a quantile of the outcome. At 0.9 its id is `Q90`. */
export function pinballLoss(quantile: number): Metric<`Q${number}`, `Quantile${number}`> {
  quantileParam.parse(quantile, "The quantile of a pinball loss");
  // 100 × 0.07 is 7.000000000000001.
  const percent = Number((100 * quantile).toPrecision(15));
  const score: Metric["score"] = (actual, { values }) => meanPinballLoss(actual, values, quantile);
  return withRecipe(
    { maker: "pinballLoss", inner: [], settings: quantile },
    defineMetric(`Q${percent}`, score, { name: `Quantile${percent}` }),
  );
}

export function meanPinballLoss(
  actual: Float64Array,
  predicted: Float64Array,
  quantile: number,
): number {
  return meanOver(actual, predicted, (y, x) => (y - x) * (y < x ? quantile - 1 : quantile));
}
