import {
  type Forecast,
  ForesailError,
  type InSampleRequest,
  type OutputOptions,
  type Prediction,
} from "@foresail/core";
import { collectWarnings, inStep, repeatWarnings } from "@foresail/core/internal";
import { componentsOf, type SeasonalPart } from "../explain/seasonal-parts.js";
import { addTo } from "./multiple-stl.js";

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

export function withSeasons(
  adjusted: Forecast,
  seasonals: readonly SeasonalPart[],
  { components }: InSampleRequest,
): Prediction {
  const seasoned = (column: Float64Array): Float64Array => {
    const sums = column.slice();
    for (const { values } of seasonals) addTo(sums, values);
    return sums;
  };
  return {
    values: seasoned(adjusted.values),
    lower: adjusted.lower && seasoned(adjusted.lower),
    upper: adjusted.upper && seasoned(adjusted.upper),
    components: components ? componentsOf(adjusted, seasonals, components) : undefined,
  };
}
