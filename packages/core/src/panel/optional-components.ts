import { ForesailError } from "../errors.js";
import type { Forecast } from "../forecaster/forecast.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import type { PredictOptions } from "../forecaster/predict-options.js";
import { warn } from "../warnings.js";
import { nameSeries } from "./outcomes.js";
import type { SeriesForecast } from "./panel-forecast.js";

/** The models of a panel may differ, and one that has no components still owes its forecast. */
export function predictWithAnyComponents(model: AnyForecaster, options: PredictOptions): Forecast {
  try {
    return model.predict(options);
  } catch (error) {
    const hasNone =
      error instanceof ForesailError &&
      error.code === "UNSUPPORTED" &&
      error.option === "components";
    if (!hasNone) throw error;
    return model.predict({ ...options, components: false });
  }
}

/** Warns of the series that have no components, and throws if none has any. */
export function reportMissingComponents(series: readonly SeriesForecast[]): void {
  const lacking = series.filter(({ forecast }) => !forecast.components);
  if (lacking.length === 0) return;
  if (lacking.length === series.length) {
    const reason = "No series has a model with components. Ask for none, or use another model.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "components" });
  }
  const subject = nameSeries(lacking[0].name, lacking.length);
  warn("NO_COMPONENTS", `There are no components for ${subject}.`);
}
