import { type Command, Option } from "commander";
import { append, appendNames, parseWhole } from "./flag-values.js";
import { addInputFlags } from "./input-flags.js";

export const REPORT_FLAG = [
  "--report <file.html>",
  "write a page with charts, and how far to trust the forecast",
] as const;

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
    .option("--module <path>", "a module that exports steps of your own (repeatable)", append);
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
