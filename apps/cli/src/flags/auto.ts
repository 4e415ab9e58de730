import { type Command, Option } from "commander";
import type { AutoFlags } from "../commands/auto.js";
import {
  addForecastFlags,
  addRunnerFlags,
  addSeriesFlags,
  addSharedFlags,
  addTableArgument,
  REPORT_FLAG,
} from "./shared.js";
import { append, appendNames, parseCount, parseSeconds, parseWhole } from "./values.js";

const EXAMPLES = `
Examples:
  foresail auto sales.csv --horizon 30 --coverage 0.9 --save best.json
  foresail auto sales.csv --horizon 30 --tune-size 3 --timeout 120
  foresail auto shops.csv --horizon 14 --group-by shop --metric WAPE
  foresail auto sales.csv --tune best.json --range estimator__yearlySeasonality=0..20 --trials 15

Every trial is stored, so the same command carries on where it was stopped.`;

const POOL_FLAGS = ["template", "regressors", "holidays"];

export function addAuto(program: Command): void {
  const command = program
    .command("auto")
    .description("try many models, tune the best, and forecast with the winner");
  addTableArgument(command);
  addModelFlags(command);
  addBudgetFlags(command);
  addScoringFlags(command);
  addSeriesFlags(command);
  addRunnerFlags(command);
  addSharedFlags(command)
    .option("--top <count>", "the rows of the leaderboard", parseWhole, 10)
    .option("--params", "list the winner's addresses for --range, with their values")
    .option(...REPORT_FLAG)
    .option("--save <file>", "save the fitted winner, for foresail predict")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string | undefined, flags: AutoFlags) => {
      await (await import("../commands/auto.js")).autoCommand(file, flags);
    });
}

function addModelFlags(command: Command): void {
  const pool = new Option("--pool <files>", "saved models to try in place of the usual ones");
  const tune = new Option("--tune <file>", "a saved model to tune, in place of a pool");
  command
    .optionsGroup("The models:")
    .option("--horizon <steps>", "steps to forecast, and to score in each fold", parseWhole);
  addForecastFlags(command)
    .option("--template <names>", "try only these families, such as ETS,PROPHET", appendNames)
    .addOption(pool.argParser(appendNames).conflicts(POOL_FLAGS))
    .addOption(tune.conflicts([...POOL_FLAGS, "pool", "tuneSize"]))
    .option(
      "--range <address=values>",
      "for --tune: 1..20, 0.01..10:log or [a,b] (repeatable)",
      append,
    );
}

function addBudgetFlags(command: Command): void {
  const samplers = ["tpe", "tpe-independent", "random", "grid"];
  const storage = new Option("--storage <file|url>", "a SQLite file, or a PostgreSQL URL");
  command
    .optionsGroup("The search:")
    .option("--tune-size <count>", "tune this many of the pool's best (default: 0)", parseCount)
    .option("--trials <count>", "the most trials in all (default for tuning: 100)", parseWhole)
    .option("--timeout <seconds>", "start no trial after this long", parseSeconds)
    .option("--trial-timeout <seconds>", "stop a trial that runs this long", parseSeconds)
    .addOption(new Option("--sampler <name>", "how tuning draws values").choices(samplers))
    .option("--seed <number>", "the sampler's seed (default: 0)", parseCount)
    .option("--batch-size <count>", "how many of TPE's trials can run at once", parseWhole)
    .addOption(storage.env("FORESAIL_STORAGE").default("foresail-auto.db"))
    .option("--no-storage", "keep no record of the trials")
    .option("--experiment <name>", "the name to store them under (default: by the data)");
}

function addScoringFlags(command: Command): void {
  const mode = new Option("--mode <mode>", "whether training grows from fold to fold");
  command
    .optionsGroup("The score:")
    .option("--metric <name>", "the metric to choose by (default: MAE, MASE or RMSE, to suit)")
    .option("--metrics <names>", "others to record, with commas", appendNames)
    .option("--metric-aggregation <how>", "across series: mean, median, percentile_95 and others")
    .option("--folds <count>", "the folds of each backtest (default: 5, if they fit)", parseWhole)
    .option("--stride <rows>", "from one fold to the next (default: the horizon)", parseWhole)
    .addOption(mode.choices(["expand", "constant"]))
    .option("--refit <folds>", "fit again only after this many folds (default: 1)", parseWhole);
}
