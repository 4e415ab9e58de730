// For forecasters that take parts out of a series, and leave the rest to an inner one.

import type { Forecast, InSampleRequest, OutputOptions, Prediction } from "@foresail/core";
import { inStep } from "@foresail/core/internal";
import { componentsOf, type Part } from "./explain/seasonal-parts.js";
import { askInner, withComponentsIfAny } from "./inner-forecaster.js";
import { addTo } from "./stl/multiple-stl.js";

/** The inner forecaster's prediction of the rest. It has components only if that one has any. */
export function predictRest(
  request: InSampleRequest,
  predict: (outputs: OutputOptions) => Forecast,
): Forecast {
  return withComponentsIfAny(request, (each) =>
    inStep("forecaster", () => askInner(each, predict)),
  );
}

/** Adds the parts back. */
export function withParts(
  adjusted: Forecast,
  parts: readonly Part[],
  { components }: InSampleRequest,
): Prediction {
  const restored = (column: Float64Array): Float64Array => {
    const sums = column.slice();
    for (const { values } of parts) addTo(sums, values);
    return sums;
  };
  return {
    values: restored(adjusted.values),
    lower: adjusted.lower && restored(adjusted.lower),
    upper: adjusted.upper && restored(adjusted.upper),
    components: components ? componentsOf(adjusted, parts, components) : undefined,
  };
}
