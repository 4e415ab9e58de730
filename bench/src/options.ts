import { Argument, Command, Option } from "commander";
import { PEERS } from "./contenders/roster.js";

export const SECTION_NAMES = ["accuracy", "jobs", "models", "kernels"] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

export interface Options {
  readonly sections: readonly SectionName[];
  readonly peers: readonly string[];
  readonly only?: readonly string[];
  readonly data?: string;
  readonly tiny?: boolean;
  readonly write?: boolean;
}

export function readOptions(): Options {
  const ids = PEERS.map(({ id }) => id);
  const sections = new Argument("[sections...]", "what to run").choices(SECTION_NAMES);
  const peers = new Option("--peers <names...>", "whom to compare with").choices([...ids, "none"]);
  const write = new Option("--write", "put the results in docs/benchmarks.md");
  const command = new Command("pnpm bench")
    .description("Score and time Foresail, and each installed peer beside it. Prints Markdown.")
    .addArgument(sections.default(SECTION_NAMES, "all"))
    .option(
      "--only <names...>",
      "the accuracy tasks, jobs, models and kernels whose names begin like these",
    )
    .addOption(peers.default(ids, "all"))
    .option("--data <folder>", "CSV files for accuracy and the models, in place of their own")
    .option("--tiny", "try everything once, at sizes too small to mean anything")
    .addOption(write.conflicts(["only", "data", "tiny"]))
    .parse();
  return { ...command.opts<Omit<Options, "sections">>(), sections: command.processedArgs[0] };
}
