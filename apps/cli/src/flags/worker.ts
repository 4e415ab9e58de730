import { type Command, Option } from "commander";
import type { WorkerFlags } from "../commands/worker.js";
import { moduleFlag } from "./shared.js";
import { parseWhole } from "./values.js";

const EXAMPLES = `
Examples:
  foresail worker --redis redis://localhost:6379
  FORESAIL_REDIS=rediss://:PASSWORD@redis.example.com foresail worker --module ./my-steps.js`;

/** The worker of a cluster, and its flags. */
export function addWorker(program: Command): void {
  const redis = new Option("--redis <url>", "redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]");
  program
    .command("worker")
    .description("run the fits that other machines queue in Redis")
    .addOption(redis.env("FORESAIL_REDIS").makeOptionMandatory())
    .option("--queue <name>", "the queue to serve (default: default)")
    .option(
      "--workers <threads>",
      "how many fits to run at a time (default: all cores)",
      parseWhole,
    )
    .addOption(moduleFlag())
    .addHelpText("after", EXAMPLES)
    .action(async (flags: WorkerFlags) => {
      await (await import("../commands/worker.js")).workerCommand(flags);
    });
}
