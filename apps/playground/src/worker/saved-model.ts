import { ForesailError, isForecaster, load, type PredictOptions } from "@foresail/core";
import { builtInEntries } from "@foresail/forecast";
import { decodeText } from "@foresail/io";
import type { ForecastJob, ForecastView } from "../messages.js";
import { savedModelScript } from "./scripts.js";
import { downloadsOf, lineOf, outlookOf, reasonsOf } from "./views.js";

const OPENING_BYTES = 256;

/** Goes by the opening alone, so that a model which was cut short is refused as a model. */
export async function isSavedModel(file: File): Promise<boolean> {
  const opening = await file.slice(0, OPENING_BYTES).text();
  return /^\s*\{.*"format"\s*:\s*"foresail"/s.test(opening);
}

export async function predictSaved({ source, horizon }: ForecastJob): Promise<ForecastView> {
  const document = decodeText(new Uint8Array(await source.file.arrayBuffer()));
  const model = load(document, builtInEntries);
  if (!isForecaster(model)) {
    const reason = "This page opens only a forecaster of one series. Use the foresail command.";
    throw new ForesailError("UNSUPPORTED", reason);
  }
  const options = { horizon } as PredictOptions;
  const forecast = model.predict(options);
  const fitted = model.predictInSample({ coverage: null });
  const script = savedModelScript(source.path, options);
  return {
    ...outlookOf(forecast),
    subject: "Fitted values",
    columns: null,
    past: lineOf(fitted.index, fitted.values),
    reasons: reasonsOf(model),
    backtest: null,
    params: [],
    warnings: [...model.warnings, ...forecast.warnings],
    downloads: downloadsOf(forecast, { model: document, script }),
  };
}
