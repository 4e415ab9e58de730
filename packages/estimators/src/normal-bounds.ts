import type { Prediction } from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";

/** Adds the bounds of normal errors with this standard deviation, if a coverage is asked for. */
export function withNormalBounds(
  values: Float64Array,
  sigmaAt: (row: number) => number,
  coverage: number | null,
): Prediction {
  if (coverage === null) return { values };
  const z = normalQuantile((1 + coverage) / 2);
  return {
    values,
    lower: values.map((value, row) => value - z * sigmaAt(row)),
    upper: values.map((value, row) => value + z * sigmaAt(row)),
  };
}
