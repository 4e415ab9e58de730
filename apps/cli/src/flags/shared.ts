// The flags that several commands take.
import { type Command, Option } from "commander";
import {
  addLimit,
  append,
  appendLevels,
  appendNames,
  parseDelimiter,
  parseNumber,
  parseShare,
  parseWhole,
} from "./values.js";

export const REPORT_FLAG = [
  "--report <file.html>",
  "write a page with charts, and how far to trust the forecast",
] as const;

export function moduleFlag(): Option {
  const help = "a module that exports steps of your own (repeatable)";
  return new Option("--module <path>", help).argParser(append);
}

export function quantilesFlag(): Option {
  const help = "add these quantiles, such as 0.1,0.5,0.9";
  return new Option("--quantiles <levels>", help).argParser(appendLevels);
}

/** With no file and no pipe, the command would seem to hang. */
export function addTableArgument(command: Command): Command {
  return command
    .argument("[file]", "a table with a time column and a value column (default: standard input)")
    .hook("preAction", ({ args }) => {
      if (args.length === 0 && process.stdin.isTTY) command.error("error: name a file to forecast");
    });
}

/** What is asked of the forecast, whichever model makes it. */
export function addForecastFlags(command: Command): Command {
  return command
    .option("--coverage <share>", "add intervals that hold this share, such as 0.95", parseShare)
    .addOption(quantilesFlag())
    .option("--regressors <columns>", "columns that explain the value, with commas", appendNames)
    .option("--holidays <countries>", "whose holidays count, with commas, or none", appendNames)
    .option("--floor <number>", "the lowest value that the forecast may take", parseNumber)
    .option("--cap <number>", "the highest", parseNumber);
}

/** How a table becomes a series, or many. Flags that follow join the group for many. */
export function addSeriesFlags(command: Command): Command {
  return command
    .optionsGroup("The series:")
    .option("--time <column>", "the time column, where it is not plain")
    .option("--value <column>", "the column to forecast, where it is not plain")
    .option("--freq <alias>", "the frequency, such as H, D, B, W-MON or MS")
    .option("--timezone <zone>", "the series' IANA zone, such as Europe/Paris")
    .option("--duplicates <how>", "for rows with one time: first, last, sum or mean")
    .option("--time-scale <alias>", "put irregular or finer rows into periods of this frequency")
    .option("--aggregation <how>", "for those: mean, sum, min, max, median, first or last")
    .option("--absent <as>", "the value at a time with no row: missing or zero")
    .optionsGroup("Many series:")
    .option(
      "--group-by <columns>",
      "the columns that tell the series apart, with commas",
      appendNames,
    );
}

export function addRunnerFlags(command: Command): Command {
  const redis = new Option("--redis <url>", "fit on the machines that run foresail worker");
  return command
    .optionsGroup("Where the fits run:")
    .option("--workers <count>", "threads (default: all cores, if the work repays it)", parseWhole)
    .addOption(redis.env("FORESAIL_REDIS"))
    .option("--queue <name>", "the queue of those workers, if they were given one")
    .addOption(moduleFlag())
    .hook("preAction", preferStatedWorkers);
}

/** A flag wins over the environment, so `--workers` keeps the fits here despite FORESAIL_REDIS. */
function preferStatedWorkers(command: Command): void {
  const isStated = command.getOptionValue("workers") !== undefined;
  if (isStated && command.getOptionValueSource("redis") === "env") {
    command.setOptionValue("redis", undefined);
  }
}

/** The flags of every command that reads a table. */
export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup("The file, where it leaves something open:")
    .option("--sheet <name>", "the sheet of a workbook, by name or number")
    .option("--format <name>", "csv, xlsx, json, jsonl, parquet or arrow")
    .option("--encoding <name>", "its text encoding, such as windows-1252")
    .option("--delimiter <character>", "the character between its cells, or tab", parseDelimiter)
    .addOption(new Option("--decimal <mark>", "its decimal mark").choices([".", ","]))
    .addOption(new Option("--date-order <order>", "day or month first").choices(["dmy", "mdy"]))
    .option("--date-format <pattern>", "a strftime pattern for its times, such as %d.%m.%Y")
    .addOption(new Option("--stray <as>", "a word among numbers").choices(["error", "missing"]))
    .option("--limit <name=number>", "change a limit on size, such as rows (repeatable)", addLimit);
}

/** The flags of every command that reads a table and prints a forecast. */
export function addSharedFlags(command: Command): Command {
  return addInputFlags(command)
    .optionsGroup("The result:")
    .option("--output <file>", "write the forecast to a .csv, .json or .parquet file")
    .option("--components", "add the trend, seasonalities and so on, which sum to the forecast")
    .option("--summary", "add what the model learned, such as its coefficients")
    .option("--json", "print the whole result as JSON");
}
