import { loadForecaster, save } from "@foresail/core";
import { builtInEntries, type ForecastResult, parseConfig, runForecast } from "@foresail/forecast";
import type { BacktestView, ForecastJob, ForecastView, Overrides, Report } from "../messages.js";
import { readSeries } from "./read-series.js";
import { tableScript } from "./scripts.js";
import { downloadsOf, lineOf, outlookOf, paramsOf, reasonsOf } from "./views.js";

export async function forecastTable(job: ForecastJob, report: Report): Promise<ForecastView> {
  const { series, frameOptions, warnings } = await readSeries(job.source, report);
  const config = configOf(job);
  const overrides = asGrid(job.overrides);
  const result = await runForecast(
    series,
    parseConfig({ ...config, overrides: { ...winnersSteps(job), ...overrides } }),
  );
  const { history, forecast, model, pipeline } = result;
  const target = history.target ?? "";
  const script = tableScript({
    source: { ...job.source, frameOptions },
    config,
    overrides,
    searchHorizon: typeof job.model === "string" ? null : job.model.horizon,
  });
  return {
    ...outlookOf(forecast),
    subject: target,
    columns: { time: history.timeName, target },
    past: lineOf(history, history.targetValues()),
    reasons: reasonsOf(model),
    backtest: backtestOf(result),
    params: paramsOf(pipeline),
    warnings: [...warnings, ...result.warnings],
    downloads: downloadsOf(forecast, { model: save(model), script }),
  };
}

function configOf({ model, horizon, coverage }: ForecastJob): object {
  return {
    modelTemplate: typeof model === "string" ? model : undefined,
    forecastHorizon: horizon,
    coverage,
    // With one candidate, cross-validation has nothing to choose and would only delay the chart.
    evaluationPeriodParam: { cvMaxSplits: 0 },
  };
}

/** In a grid a list may stand for several values to try. Inside another list it is one. */
function asGrid(overrides: Overrides): Overrides {
  return Object.fromEntries(
    Object.entries(overrides).map(([address, value]) => [
      address,
      Array.isArray(value) ? [value] : value,
    ]),
  );
}

function winnersSteps({ model }: ForecastJob): Overrides {
  if (typeof model === "string") return {};
  const { input, estimator } = loadForecaster(model.document, builtInEntries).getParams();
  return { input, estimator };
}

function backtestOf({ backtest }: ForecastResult): BacktestView | null {
  if (backtest === null) return null;
  return { rows: backtest.forecast.length, model: backtest.test, baseline: backtest.baseline };
}
