import type { Command } from "commander";
import type { ZooFlags, ZooJob } from "../commands/zoo.js";
import { addInputFlags, REPORT_FLAG } from "./shared.js";
import { appendNames, parseShare, parseWhole } from "./values.js";

const EXAMPLES = `
Examples:
  foresail zoo build load.csv --value load --horizon 24 --save zoo.json
  foresail zoo build load.csv --config tim.json --save zoo.json --summary
  foresail zoo predict today.csv --model zoo.json --explain 2024-06-01T18:00
  foresail zoo rebuild load.csv --model zoo.json --config older-than.json --save zoo.json`;

const MODEL_FLAG = ["--model <file>", "a zoo saved by --save"] as const;

/** The zoo's three jobs and their flags. */
export function addZoo(program: Command): void {
  const zoo = program
    .command("zoo")
    .description("build a small, readable model for each forecasting situation, and use them")
    .addHelpText("after", EXAMPLES);
  const build = zoo
    .command("build")
    .description("build the models, backtest them and forecast")
    .option("--value <column>", "the column to forecast (default: the first after the time)")
    .option("--group-by <columns>", "the columns that tell series apart, with commas", appendNames)
    .option("--coverage <share>", "the intervals' coverage (default: 0.9)", parseShare)
    .option("--timezone <zone>", "the series' IANA zone, such as Europe/Paris");
  const rebuild = zoo
    .command("rebuild")
    .description("build a saved zoo's models anew, or add to them")
    .requiredOption(...MODEL_FLAG);
  const predict = zoo
    .command("predict")
    .description("forecast with a saved zoo as it is")
    .requiredOption(...MODEL_FLAG);
  for (const job of [build, rebuild, predict]) addJobFlags(job);
}

function addJobFlags(command: Command): void {
  command
    .argument("<file>", "a table with a time column (- for standard input)")
    .option("--config <file>", "TIM's configuration and data, as JSON or YAML; flags win over it")
    .option("--horizon <samples>", "predictionTo, in samples", parseWhole)
    .option("--time <column>", "the time column, where it is not plain");
  addInputFlags(command)
    .optionsGroup("The result:")
    .option("--save <file>", "save the zoo")
    .option("--output <file>", "write every forecast to a .csv, .json or .parquet file")
    .option(...REPORT_FLAG)
    .option("--summary", "add each model's formula")
    .option("--explain <time>", "break the forecast for this time down by term and by column")
    .option("--origin <time>", "for that: the origin, if not the latest")
    .option("--series <name>", "for that: the series, in a panel")
    .option("--json", "print the whole result as JSON")
    .action(async (file: string, flags: ZooFlags) => {
      await (await import("../commands/zoo.js")).zooCommand(command.name() as ZooJob, file, flags);
    });
}
