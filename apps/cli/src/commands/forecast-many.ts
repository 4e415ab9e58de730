import { ForesailError, save } from "@foresail/core";
import { type ForecastConfig, type PanelResult, runPanelForecast } from "@foresail/forecast";
import { type ReadResult, writeTable } from "@foresail/io";
import { writeAtomically } from "../files.js";
import { explain } from "../output/explain.js";
import { summarizePanel } from "../output/panel-summary.js";
import { plainParams } from "../output/plain-params.js";
import { withProgress } from "../output/progress.js";
import { outputFormat, printReport, withSeries } from "../output/report.js";
import type { SharedFlags } from "./prepare.js";

/** The forecast command, for a long table of many series. */
export async function forecastMany(
  table: ReadResult,
  config: ForecastConfig,
  flags: SharedFlags,
): Promise<void> {
  if (flags.summary && !config.pooled) {
    const reason =
      "Each series has a model of its own. Leave --summary out, or forecast one series.";
    throw new ForesailError("UNSUPPORTED", reason);
  }
  const keepModels = flags.save !== undefined || flags.components;
  const result = await withProgress((onProgress) =>
    runPanelForecast(table.columns, config, { onProgress, keepModels }),
  );
  const { model, backtest } = result;
  const horizon = result.forecast.series[0].forecast.length;
  const forecast =
    model && flags.components
      ? model.predict({ horizon, components: { detailed: true } })
      : result.forecast;
  const explained = model && explain(model, flags);
  if (model && flags.save !== undefined) await writeAtomically(flags.save, save(model));
  if (flags.scores !== undefined) await writeScores(flags.scores, result);

  const series = result.series.map(({ cv, ...rest }) => ({
    ...rest,
    cv: cv && { ...cv, params: plainParams(cv.params) },
  }));
  await printReport(
    {
      forecast,
      warnings: [...table.warnings, ...result.warnings],
      details: { backtest: backtest ?? undefined, series, ...explained?.details },
      summary: [...summarizePanel(result), ...(explained?.paragraphs ?? [])],
    },
    flags,
  );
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
