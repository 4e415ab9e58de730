import { type Limits, setLimits } from "@foresail/core";
import { checkOutputs } from "../files.js";
import type { InputFlags } from "../input.js";
import type { AddressFlags } from "../output/addresses.js";
import type { ExplainFlags } from "../output/explain.js";
import { checkReportPath, type ReportFlags } from "../output/html-report.js";
import { type OutputFlags, outputFormat } from "../output/print.js";

/** The flags of every command that forecasts. */
export interface SharedFlags
  extends InputFlags,
    OutputFlags,
    ExplainFlags,
    AddressFlags,
    ReportFlags {
  readonly components?: boolean;
  readonly limit?: Partial<Limits>;
  readonly save?: string;
  readonly scores?: string;
}

/** Applies the limits, and checks the files to write before any work is done. */
export async function prepare(
  flags: SharedFlags,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  setLimits(flags.limit ?? {});
  if (flags.output !== undefined) outputFormat(flags.output);
  if (flags.scores !== undefined) outputFormat(flags.scores, "--scores");
  if (flags.report !== undefined) checkReportPath(flags.report);
  await checkOutputs([flags.output, flags.save, flags.scores, flags.report], inputs);
}
