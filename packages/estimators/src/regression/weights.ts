import { ForesailError, type Frame } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { columnOrTimeFeature } from "./column-or-time.js";

/** The weight of each row, as a column or a time feature gives it. */
export function readWeights(history: Frame, name: string, origin: number): Float64Array {
  const weights = history.with([[name, columnOrTimeFeature(history, name, origin)]]).numbers(name);
  const row = weights.findIndex((weight) => weight < 0);
  if (row < 0 && weights.some((weight) => weight > 0)) return weights;
  const finding = row < 0 ? "are all zero" : `are ${weights[row]} on ${history.timestamp(row)}`;
  throw new ForesailError(
    "INVALID_DATA",
    `The weights in ${quote(name)} ${finding}. None may be negative, and some must be above zero.`,
  );
}

/** So that a penalty means the same with weights as without. */
export function withMeanOne(weights: Float64Array): Float64Array {
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / weights.length;
  if (mean !== 0) return weights.map((weight) => weight / mean);
  const reason =
    "Every training row without a missing value has the weight 0. Raise some above it.";
  throw new ForesailError("INVALID_DATA", reason);
}
