import { type Command, Option } from "commander";
import { addLimit, parseDelimiter } from "./flag-values.js";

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
