import { save } from "@foresail/core";
import { type ForecastResult, runForecast } from "@foresail/forecast";
import type { CsvOptions } from "@foresail/io";
import { type ConfigFlags, configFrom } from "../config.js";
import { checkWritable, readTable, writeAtomically } from "../files.js";
import { withProgress } from "../output/progress.js";
import { printReport } from "../output/report.js";
import { summarizeRun } from "../output/summary.js";

export interface ForecastFlags extends ConfigFlags, CsvOptions {
  readonly save?: string;
  readonly json?: boolean;
}

export async function forecastCommand(file: string, flags: ForecastFlags): Promise<void> {
  const config = await configFrom(flags);
  const table = await readTable(file, flags);
  if (flags.save !== undefined) await checkWritable(flags.save);

  const result = await withProgress((onProgress) =>
    runForecast(table.columns, config, { onProgress }),
  );
  if (flags.save !== undefined) await writeAtomically(flags.save, save(result.model));
  printReport(
    {
      forecast: result.forecast,
      warnings: [...table.warnings, ...result.warnings],
      details: detailsOf(result),
      summary: summarizeRun(result),
    },
    flags,
  );
}

/** The result as plain data, without the models. */
function detailsOf({ template, test, cv, backtest }: ForecastResult): object {
  return {
    template,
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
          forecast: backtest.forecast
            .toRows()
            .map((row, index) => ({ ...row, actual: backtest.actual[index] })),
        }
      : undefined,
  };
}
