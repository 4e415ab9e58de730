import type { Command } from "commander";
import type { PredictFlags } from "../commands/predict.js";
import { addSharedFlags, moduleFlag, quantilesFlag } from "./shared.js";
import { parseShare, parseWhole } from "./values.js";

export function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("forecast with a saved model, without fitting")
    .argument("[file]", "newer rows, and future values of the regressors (- for standard input)")
    .requiredOption("--model <file>", "a model saved by foresail forecast --save")
    .option("--horizon <steps>", "steps to forecast (default: as when it was fitted)", parseWhole)
    .option("--coverage <share>", "the intervals' coverage (default: as when fitted)", parseShare)
    .addOption(quantilesFlag())
    .addOption(moduleFlag());
  addSharedFlags(command).action(async (file: string | undefined, flags: PredictFlags) => {
    await (await import("../commands/predict.js")).predictCommand(file, flags);
  });
}
