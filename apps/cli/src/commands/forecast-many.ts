import { type AnyForecaster, type AnyPanelForecaster, PanelForecast, save } from "@foresail/core";
import { type ForecastConfig, type PanelResult, runPanelForecast } from "@foresail/forecast";
import { type ReadResult, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { listAddresses } from "../output/addresses.js";
import { explain, noSharedModel } from "../output/explain.js";
import { writeHtmlReport } from "../output/html-report.js";
import { summarizePanel } from "../output/panel-summary.js";
import { plainParams } from "../output/params.js";
import { outputFormat } from "../output/print.js";
import { printForecast } from "../output/print-forecast.js";
import { withSeries } from "../output/rows.js";
import { runOnWorkers } from "../run-on-workers.js";
import type { RunnerFlags } from "../runner.js";
import type { SharedFlags } from "./prepare.js";

/** The forecast command, for a long table of many series. */
export async function forecastMany(
  table: ReadResult,
  config: ForecastConfig,
  flags: SharedFlags & RunnerFlags,
): Promise<void> {
  if (flags.summary && !config.pooled) throw noSharedModel();
  const keepModels = flags.save !== undefined || flags.components || flags.params;
  const result = await runOnWorkers(flags, config, (options) =>
    runPanelForecast(table.columns, config, { ...options, keepModels }),
  );
  const { model, backtest } = result;
  const explicable =
    model && flags.components ? withComponents(result.forecast, model, config) : null;
  // The addresses that --set takes are those of the pipeline that each series is given.
  const additions = model
    ? [explain(model, flags), listAddresses(model.params.forecaster as AnyForecaster, flags)]
    : [];
  if (model && flags.save !== undefined) await writeAtomically(flags.save, save(model));
  if (flags.scores !== undefined) await writeScores(flags.scores, result);
  const warnings = [...table.warnings, ...result.warnings, ...(explicable?.warnings ?? [])];
  await writeHtmlReport(flags, (plot) => plot.reportPanel({ ...result, warnings }));

  const series = result.series.map(({ cv, ...rest }) => ({
    ...rest,
    cv: cv && { ...cv, params: plainParams(cv.params) },
  }));
  await printForecast(
    {
      forecast: explicable ?? result.forecast,
      warnings,
      details: { backtest: backtest ?? undefined, series },
      summary: summarizePanel(result),
      additions,
    },
    flags,
  );
}

/** The same forecasts with their components, and with any warning about those alone. */
function withComponents(
  { series, failures }: PanelForecast,
  model: AnyPanelForecaster,
  { quantiles }: ForecastConfig,
): PanelForecast {
  // A series whose regressors end early has a shorter forecast than the others.
  const lengths = new Set(series.map(({ forecast }) => forecast.length));
  const horizons = [...lengths].sort((a, b) => a - b);
  const predicted = horizons.map((horizon) =>
    model.predict({ horizon, quantiles, components: { detailed: true } }),
  );
  return new PanelForecast({
    series: series.map((each) => ({
      ...each,
      forecast: predicted[horizons.indexOf(each.forecast.length)].get(each.name),
    })),
    failures,
    warnings: predicted[0].warnings.filter(({ code }) => code === "NO_COMPONENTS"),
  });
}

async function writeScores(
  path: string,
  { series, backtest: overall }: PanelResult,
): Promise<void> {
  const metrics = Object.keys(overall?.test ?? {});
  const rows = series.map(({ name, keys, template, backtest }) => {
    const scores = Object.fromEntries(metrics.map((id) => [id, backtest?.test[id] ?? null]));
    const id = { series: name, keys: Object.keys(keys).length > 1 ? keys : {} };
    return withSeries(id, { template, ...scores });
  });
  await writeAtomically(path, await writeTable(rows, outputFormat(path, "--scores")));
}
