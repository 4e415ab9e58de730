import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";
import type { ForecastFlags } from "./commands/forecast.js";
import type { HolidaysFlags } from "./commands/holidays.js";
import type { PredictFlags } from "./commands/predict.js";

const FORECAST_EXAMPLES = `
Examples:
  foresail forecast sales.csv --horizon 30 --coverage 0.95
  foresail forecast sales.csv --set estimator__yearlySeasonality=[5,10,20]
  foresail forecast sales.csv --config greykite.yaml --save model.json > forecast.csv`;

/** The commands and their flags. Each command loads its code only when it runs. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json");
  const program = new Command("foresail")
    .description("Forecast a time series from a CSV file.")
    .version(version)
    .exitOverride();

  const forecast = program
    .command("forecast")
    .description("cross-validate, backtest and forecast a series")
    .argument("<file>", "a CSV file with a time column and a value column")
    .option("--horizon <steps>", "steps to forecast (default: by the frequency)", parseWhole)
    .option("--coverage <share>", "add intervals that hold this share, such as 0.95", parseShare)
    .option("--template <name>", "the model and its defaults, such as SILVERKITE_MONTHLY")
    .option("--config <file>", "a JSON or YAML config; flags win over it")
    .option("--set <address=value>", "set a step__param; a list is searched (repeatable)", append)
    .option("--time <column>", "the time column, where it is not plain")
    .option("--value <column>", "the column to forecast, where it is not plain")
    .option("--freq <alias>", "the frequency, such as H, D, B, W-MON or MS")
    .option("--timezone <zone>", "the series' IANA zone, such as Europe/Paris")
    .option("--save <file>", "save the fitted model, for foresail predict")
    .addHelpText("after", FORECAST_EXAMPLES)
    .action(async (file: string, flags: ForecastFlags) => {
      await (await import("./commands/forecast.js")).forecastCommand(file, flags);
    });

  const predict = program
    .command("predict")
    .description("forecast with a saved model, without fitting")
    .argument("[file]", "newer rows of the series, and future values of its regressors")
    .requiredOption("--model <file>", "a model saved by foresail forecast --save")
    .option("--horizon <steps>", "steps to forecast (default: as when it was fitted)", parseWhole)
    .option("--coverage <share>", "the intervals' coverage (default: as when fitted)", parseShare)
    .action(async (file: string | undefined, flags: PredictFlags) => {
      await (await import("./commands/predict.js")).predictCommand(file, flags);
    });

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

  for (const command of [forecast, predict]) addSharedFlags(command);
  return program;
}

function addSharedFlags(command: Command): void {
  command
    .option("--components", "add the trend, seasonalities and so on, which sum to the forecast")
    .option("--summary", "add the model's coefficients with their standard errors")
    .option("--json", "print the whole result as JSON")
    .optionsGroup("Where the file does not settle it:")
    .option("--encoding <name>", "its text encoding, such as windows-1252")
    .option("--delimiter <character>", "the character between its cells, or tab", parseDelimiter)
    .option("--date-format <pattern>", "a strftime pattern for its times, such as %d.%m.%Y")
    .addOption(new Option("--decimal <mark>", "its decimal mark").choices([".", ","]))
    .addOption(new Option("--date-order <order>", "day or month first").choices(["dmy", "mdy"]));
}

function parseWhole(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of at least 1.");
}

function parseShare(text: string): number {
  const share = Number(text);
  if (share > 0 && share < 1) return share;
  throw new InvalidArgumentError("Give a number between 0 and 1, such as 0.95.");
}

/** A tab is hard to type in a shell. */
function parseDelimiter(text: string): string {
  return text === "tab" || text === "\\t" ? "\t" : text;
}

function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
