import { type AnyPanelForecaster, ForesailError, PanelForecast, save } from "@foresail/core";
import { type ForecastConfig, type PanelResult, runPanelForecast } from "@foresail/forecast";
import { type ReadResult, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { explain, noSharedModel } from "../output/explain.js";
import { writeHtmlReport } from "../output/html-report.js";
import { summarizePanel } from "../output/panel-summary.js";
import { plainParams } from "../output/plain-params.js";
import { outputFormat, printReport, withSeries } from "../output/report.js";
import type { RunnerFlags } from "../runner.js";
import type { SharedFlags } from "./prepare.js";
import { runOnWorkers } from "./run-on-workers.js";

/** The forecast command, for a long table of many series. */
export async function forecastMany(
  table: ReadResult,
  config: ForecastConfig,
  flags: SharedFlags & RunnerFlags,
): Promise<void> {
  if (flags.summary && !config.pooled) throw noSharedModel();
  if (flags.params) {
    const reason = "--params lists the addresses of one pipeline. Forecast one series to see them.";
    throw new ForesailError("UNSUPPORTED", reason);
  }
  const keepModels = flags.save !== undefined || flags.components;
  const result = await runOnWorkers(flags, config, (options) =>
    runPanelForecast(table.columns, config, { ...options, keepModels }),
  );
  const { model, backtest } = result;
  const explicable =
    model && flags.components ? withComponents(result.forecast, model, config) : null;
  const explained = model && explain(model, flags);
  if (model && flags.save !== undefined) await writeAtomically(flags.save, save(model));
  if (flags.scores !== undefined) await writeScores(flags.scores, result);
  const warnings = [...table.warnings, ...result.warnings, ...(explicable?.warnings ?? [])];
  await writeHtmlReport(flags, (plot) => plot.reportPanel({ ...result, warnings }));

  const series = result.series.map(({ cv, ...rest }) => ({
    ...rest,
    cv: cv && { ...cv, params: plainParams(cv.params) },
  }));
  await printReport(
    {
      forecast: explicable ?? result.forecast,
      warnings,
      details: { backtest: backtest ?? undefined, series, ...explained?.details },
      summary: [...summarizePanel(result), ...(explained?.paragraphs ?? [])],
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
  const horizons = [...new Set(series.map(({ forecast }) => forecast.length))].sort(
    (a, b) => a - b,
  );
  const predicted = horizons.map((horizon) =>
    model.predict({ horizon, quantiles, components: { detailed: true } }),
  );
  return new PanelForecast({
    series: series.map((each) => {
      return {
        ...each,
        forecast: predicted[horizons.indexOf(each.forecast.length)].get(each.name),
      };
    }),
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
