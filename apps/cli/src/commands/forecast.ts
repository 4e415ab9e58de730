import { ForesailError, save } from "@foresail/core";
import { type ForecastConfig, type ForecastResult, runForecast } from "@foresail/forecast";
import type { ReadResult } from "@foresail/io";
import { STANDARD_INPUT, writeAtomically } from "../files.js";
import { type ConfigFlags, configFrom } from "../forecast-config.js";
import { readInput, usedColumns } from "../input.js";
import { listAddresses } from "../output/addresses.js";
import { explain } from "../output/explain.js";
import { writeHtmlReport } from "../output/html-report.js";
import { plainParams } from "../output/params.js";
import { printForecast } from "../output/print-forecast.js";
import { forecastRows } from "../output/rows.js";
import { summarizeRun } from "../output/run-summary.js";
import { runOnWorkers } from "../run-on-workers.js";
import type { RunnerFlags } from "../runner.js";
import { forecastMany } from "./forecast-many.js";
import { prepare, type SharedFlags } from "./prepare.js";

export interface ForecastFlags extends ConfigFlags, SharedFlags, RunnerFlags {}

export async function forecastCommand(
  file: string | undefined,
  flags: ForecastFlags,
): Promise<void> {
  await prepare(flags, [file, flags.config]);
  const config = await configFrom(flags);
  const metadata = config.metadataParam ?? {};
  const dateFormat = flags.dateFormat ?? metadata.dateFormat ?? undefined;
  const table = await readInput(
    file ?? STANDARD_INPUT,
    { ...flags, dateFormat },
    {
      numbers: usedColumns(metadata.valueCol, config.regressors),
      labels: [metadata.groupBy ?? []].flat(),
    },
  );
  const metadataParam = { ...metadata, timeZone: metadata.timeZone ?? table.timeZone };
  const forecastTable = (metadata.groupBy ?? null) === null ? forecastOne : forecastMany;
  await forecastTable(table, { ...config, metadataParam }, flags);
}

async function forecastOne(
  table: ReadResult,
  config: ForecastConfig,
  flags: ForecastFlags,
): Promise<void> {
  if (flags.scores !== undefined) {
    const reason = "--scores is for many series. Those of one are in the result of --json.";
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "groupBy" });
  }
  const result = await runOnWorkers(flags, config, (options) =>
    runForecast(table.columns, config, options),
  );
  const { model, nullForecast } = result;
  const { quantiles } = config;
  const forecast = flags.components
    ? model.predict({ horizon: result.forecast.length, quantiles, components: { detailed: true } })
    : result.forecast;
  const additions = [explain(model, flags), listAddresses(result.pipeline, flags)];
  if (flags.save !== undefined) await writeAtomically(flags.save, save(model));
  const warnings = [...table.warnings, ...result.warnings];
  await writeHtmlReport(flags, (plot) => plot.reportForecast({ ...result, forecast, warnings }));
  await printForecast(
    {
      forecast,
      history: result.history,
      nullForecast,
      warnings,
      details: detailsOf(result),
      summary: summarizeRun(result, flags),
      additions,
    },
    flags,
  );
}

/** The result as plain data, without the models. */
function detailsOf({ template, singleTemplate, test, cv, backtest }: ForecastResult): object {
  return {
    template,
    singleTemplate,
    test: test ?? undefined,
    cv: cv
      ? {
          metric: cv.metric,
          folds: cv.folds,
          best: cv.candidates.indexOf(cv.best),
          candidates: cv.candidates.map((each) => ({ ...each, params: plainParams(each.params) })),
        }
      : undefined,
    backtest: backtest
      ? {
          train: backtest.train,
          test: backtest.test,
          baseline: backtest.baseline,
          forecast: forecastRows(backtest.forecast, backtest.nullForecast).map((row, index) => ({
            ...row,
            actual: backtest.actual[index],
          })),
        }
      : undefined,
  };
}
