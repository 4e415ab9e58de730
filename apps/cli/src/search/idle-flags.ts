import type { Warning } from "@foresail/core";
import type { AutoFlags } from "../commands/auto.js";
import { tunes } from "./build-search.js";

/** A warning for each flag that needs another, which was not given. */
export function idleFlags(flags: AutoFlags): Warning[] {
  const warnings: Warning[] = [];
  const report = (flag: string, value: unknown, circumstance: string): void => {
    if (value === undefined) return;
    warnings.push({ code: "UNUSED_SETTING", message: `${flag} has no effect ${circumstance}.` });
  };
  if (!tunes(flags)) {
    const circumstance = "without --tune-size or --tune";
    report("--sampler", flags.sampler, circumstance);
    report("--seed", flags.seed, circumstance);
    report("--batch-size", flags.batchSize, circumstance);
  }
  if (!flags.groupBy && flags.metricAggregation !== "std") {
    report("--metric-aggregation", flags.metricAggregation, "on one series");
  }
  if (!flags.storage) report("--experiment", flags.experiment, "with --no-storage");
  return warnings;
}
