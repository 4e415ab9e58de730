import type { Command } from "commander";
import type { ForecastFlags } from "../commands/forecast.js";
import {
  addForecastFlags,
  addRunnerFlags,
  addSeriesFlags,
  addSharedFlags,
  addTableArgument,
  REPORT_FLAG,
} from "./shared.js";
import { append, appendNames, parseWhole } from "./values.js";

const EXAMPLES = `
Examples:
  foresail forecast sales.csv --horizon 30 --coverage 0.95 --floor 0 --report sales.html
  foresail forecast orders.xlsx --time-scale W-MON --aggregation sum --holidays DE
  foresail forecast sales.csv --template ETS,ARIMA,PROPHET --transform log
  foresail forecast shops.csv --group-by shop --template MSTL --fallback NAIVE
  foresail forecast sales.csv --template SILVERKITE --set 'estimator__yearlySeasonality=[5,10,20]'
  foresail forecast sales.csv --config greykite.yaml --save model.json > forecast.csv`;

export function addForecast(program: Command): void {
  const command = program
    .command("forecast")
    .description("cross-validate, backtest and forecast a series, or many");
  addTableArgument(command)
    .optionsGroup("The model:")
    .option("--horizon <steps>", "steps to forecast (default: by the frequency)", parseWhole);
  addForecastFlags(command)
    .option("--calibrate", "size the intervals by errors on held-out rows")
    .option(
      "--template <names>",
      "the model, such as ETS or PROPHET; several are compared",
      appendNames,
    )
    .option("--metric <name>", "the metric to choose by (default: MAPE, MAE or RMSE, to suit)")
    .option("--combine <how>", "combine the models instead: mean, median or weighted")
    .option(
      "--transform <names>",
      "log, log1p, boxcox, standardize, difference or detrend",
      appendNames,
    )
    .option("--config <file>", "a JSON or YAML config; flags win over it")
    .option("--set <address=value>", "set a step__param; a list is searched (repeatable)", append);
  addSeriesFlags(command)
    .option("--pooled", "fit one regression to them all, and not a model to each")
    .option("--fallback <template>", "the model for a series that fails, such as NAIVE")
    .option("--scores <file>", "write each series' backtest to a .csv, .json or .parquet file");
  addRunnerFlags(command);
  addSharedFlags(command)
    .option("--params", "list the pipeline's addresses for --set, with their values")
    .option(...REPORT_FLAG)
    .option("--save <file>", "save the fitted model, for foresail predict")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string | undefined, flags: ForecastFlags) => {
      await (await import("../commands/forecast.js")).forecastCommand(file, flags);
    });
}
