// For forecasters that take parts out of a series, and leave the rest to an inner one.

import {
  type Forecast,
  ForesailError,
  type InSampleRequest,
  type OutputOptions,
  type Prediction,
} from "@foresail/core";
import { collectWarnings, inStep, repeatWarnings } from "@foresail/core/internal";
import { componentsOf, type Part } from "./explain/seasonal-parts.js";
import { addTo } from "./stl/multiple-stl.js";

/** Asks for what the request wants, but does without components if the forecaster has none. */
export function askInner(
  { coverage, components }: InSampleRequest,
  predict: (outputs: OutputOptions) => Forecast,
): Forecast {
  const ask = (outputs: OutputOptions): Forecast => {
    const { value, warnings } = collectWarnings(() => inStep("forecaster", () => predict(outputs)));
    // The sign of the adjusted series says nothing of the forecast's.
    repeatWarnings(warnings.filter(({ code }) => code !== "NEGATIVE_FORECAST"));
    return value;
  };
  if (components === null) return ask({ coverage });
  try {
    // Centring and rescaling are left to the base class.
    return ask({ coverage, components: { ...components, center: false, denominator: null } });
  } catch (error) {
    if (error instanceof ForesailError && error.code === "UNSUPPORTED") return ask({ coverage });
    throw error;
  }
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
