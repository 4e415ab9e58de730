import { type ParamInputs, param } from "@foresail/core";
import { parseFields } from "@foresail/core/internal";
import { meanAbsoluteError } from "./averages.js";
import { defineMetric } from "./define-metric.js";
import type { Metric, TrainingRows } from "./metric.js";
import { withRecipe } from "./recipe.js";

const maseParams = {
  /** The rows in one cycle. By default, what is usual for the frequency, or 1 on a short history. */
  season: param.integer({ min: 1 }).orNull(),
};

export type MaseOptions = ParamInputs<typeof maseParams>;

type Suffix = "" | number;

/**
 * The mean absolute error, over that of a seasonal naive forecast of the training rows (Hyndman and
 * Koehler 2006, Another look at measures of forecast accuracy). A stated season ends the id: `MASE12`.
 */
export function mase(
  options: MaseOptions = {},
): Metric<`MASE${Suffix}`, `MeanAbsoluteScaledError${Suffix}`> {
  const { season } = parseFields(maseParams, options, "mase");
  const score: Metric["score"] = (actual, { values }, training) => {
    const scale = training ? scaleOf(training, season) : null;
    return scale ? meanAbsoluteError(actual, values) / scale : null;
  };
  const suffix = season ?? "";
  return withRecipe(
    { maker: "mase", inner: [], settings: { season } },
    defineMetric(`MASE${suffix}`, score, {
      name: `MeanAbsoluteScaledError${suffix}`,
      nullWhen: "no training value differs from the one a season before it",
    }),
  );
}

function scaleOf({ values, season }: TrainingRows, stated: number | null): number | null {
  if (stated !== null) return meanChange(values, stated);
  return meanChange(values, season) ?? meanChange(values, 1);
}

/** The mean distance between known values that are `lag` rows apart, or null if none are. */
function meanChange(values: Float64Array, lag: number): number | null {
  let sum = 0;
  let count = 0;
  for (let row = lag; row < values.length; row++) {
    const change = Math.abs(values[row] - values[row - lag]);
    if (!Number.isFinite(change)) continue;
    sum += change;
    count += 1;
  }
  return count > 0 ? sum / count : null;
}
