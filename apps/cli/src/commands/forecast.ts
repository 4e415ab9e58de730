import { save } from "@foresail/core";
import { type ForecastResult, runForecast } from "@foresail/forecast";
import type { CsvOptions } from "@foresail/io";
import { type ConfigFlags, configFrom } from "../config.js";
import { checkWritable, readTable, writeAtomically } from "../files.js";
import { type ExplainFlags, explain } from "../output/explain.js";
import { withProgress } from "../output/progress.js";
import { forecastRows, printReport } from "../output/report.js";
import { summarizeRun } from "../output/summary.js";

export interface ForecastFlags extends ConfigFlags, CsvOptions, ExplainFlags {
  readonly save?: string;
  readonly json?: boolean;
}

export async function forecastCommand(file: string, flags: ForecastFlags): Promise<void> {
  const config = await configFrom(flags);
  const dateFormat = flags.dateFormat ?? config.metadataParam?.dateFormat ?? undefined;
  const table = await readTable(file, { ...flags, dateFormat });
  if (flags.save !== undefined) await checkWritable(flags.save);

  const result = await withProgress((onProgress) =>
    runForecast(table.columns, config, { onProgress }),
  );
  const { model, nullForecast } = result;
  const forecast = flags.components
    ? model.predict({ horizon: result.forecast.length, components: { detailed: true } })
    : result.forecast;
  const explained = explain(model, flags);
  if (flags.save !== undefined) await writeAtomically(flags.save, save(model));
  printReport(
    {
      forecast,
      nullForecast,
      warnings: [...table.warnings, ...result.warnings],
      details: { ...detailsOf(result), ...explained.details },
      summary: [...summarizeRun(result), ...explained.paragraphs],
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
          candidates: cv.candidates,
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
