import { createRequire } from "node:module";
import { Command } from "commander";
import { addAuto } from "./auto-program.js";
import type { ForecastFlags } from "./commands/forecast.js";
import type { HolidaysFlags } from "./commands/holidays.js";
import type { PredictFlags } from "./commands/predict.js";
import {
  append,
  appendLevels,
  appendNames,
  parseNumber,
  parseShare,
  parseWhole,
} from "./flag-values.js";
import { addRunnerFlags, addSeriesFlags, addSharedFlags, REPORT_FLAG } from "./shared-flags.js";
import { addWorker } from "./worker-program.js";
import { addZoo } from "./zoo-program.js";

const FORECAST_EXAMPLES = `
Examples:
  foresail forecast sales.csv --horizon 30 --coverage 0.95 --floor 0 --report sales.html
  foresail forecast orders.xlsx --time-scale W-MON --aggregation sum --holidays DE
  foresail forecast sales.csv --template ETS,ARIMA,PROPHET --transform log
  foresail forecast shops.csv --group-by shop --template MSTL --fallback NAIVE
  foresail forecast sales.csv --template SILVERKITE --set 'estimator__yearlySeasonality=[5,10,20]'
  foresail forecast sales.csv --config greykite.yaml --save model.json > forecast.csv`;

/** The commands and their flags. Each command loads its code only when it runs. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json");
  const program = new Command("foresail")
    .description("Forecast a time series from a CSV, Excel, JSON, Parquet or Arrow file.")
    .version(version)
    .configureOutput({ outputError: (text, write) => write(withoutUrls(text)) })
    .exitOverride();
  addForecast(program);
  addPredict(program);
  addAuto(program);
  addZoo(program);
  addHolidays(program);
  addWorker(program);
  return program;
}

function addForecast(program: Command): void {
  const command = program
    .command("forecast")
    .description("cross-validate, backtest and forecast a series, or many")
    .argument("[file]", "a table with a time column and a value column (default: standard input)")
    .optionsGroup("The model:")
    .option("--horizon <steps>", "steps to forecast (default: by the frequency)", parseWhole)
    .option("--coverage <share>", "add intervals that hold this share, such as 0.95", parseShare)
    .option("--quantiles <levels>", "add these quantiles, such as 0.1,0.5,0.9", appendLevels)
    .option("--calibrate", "size the intervals by errors on held-out rows")
    .option("--regressors <columns>", "columns that explain the value, with commas", appendNames)
    .option("--holidays <countries>", "whose holidays count, with commas, or none", appendNames)
    .option("--floor <number>", "the lowest value that the forecast may take", parseNumber)
    .option("--cap <number>", "the highest", parseNumber)
    .option(
      "--template <names>",
      "the model, such as ETS or PROPHET; several are compared",
      appendNames,
    )
    .option("--combine <how>", "combine them instead: mean, median or weighted")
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
    .addHelpText("after", FORECAST_EXAMPLES)
    .action(async (file: string | undefined, flags: ForecastFlags) => {
      if (file === undefined && process.stdin.isTTY)
        command.error("error: name a file to forecast");
      await (await import("./commands/forecast.js")).forecastCommand(file, flags);
    });
}

function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("forecast with a saved model, without fitting")
    .argument("[file]", "newer rows, and future values of the regressors (- for standard input)")
    .requiredOption("--model <file>", "a model saved by foresail forecast --save")
    .option("--horizon <steps>", "steps to forecast (default: as when it was fitted)", parseWhole)
    .option("--coverage <share>", "the intervals' coverage (default: as when fitted)", parseShare)
    .option("--quantiles <levels>", "add these quantiles, such as 0.1,0.5,0.9", appendLevels)
    .option("--module <path>", "a module that exports steps of your own (repeatable)", append);
  addSharedFlags(command).action(async (file: string | undefined, flags: PredictFlags) => {
    await (await import("./commands/predict.js")).predictCommand(file, flags);
  });
}

function addHolidays(program: Command): void {
  program
    .command("holidays")
    .description("list the countries, or the holidays of some")
    .argument("[countries...]", "names or codes, such as France, US or US-CA")
    .option("--from <year>", "the first year (default: this one)", parseWhole)
    .option("--to <year>", "the last year (default: the first)", parseWhole)
    .option("--subdivisions", "list states and provinces with the countries")
    .option("--json", "print JSON")
    .action(async (countries: string[], flags: HolidaysFlags) => {
      await (await import("./commands/holidays.js")).holidaysCommand(countries, flags);
    });
}

/** Commander quotes an argument that it refuses, and a URL may hold a password. */
function withoutUrls(message: string): string {
  return message.replace(/(?<=:\/\/).*(?=')/s, "…").replace(/(?<='--[\w-]+=).*(?=')/s, "…");
}
