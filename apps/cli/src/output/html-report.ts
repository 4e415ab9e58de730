import { ForesailError } from "@foresail/core";
import type * as Plot from "@foresail/plot";
import { writeAtomically } from "../files.js";

export interface ReportFlags {
  readonly report?: string;
}

export function checkReportPath(path: string): void {
  if (/\.html?$/i.test(path)) return;
  const reason = `--report writes a web page. End ${path} in .html.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** Writes the page of `--report`. Without that flag the charts are not even loaded. */
export async function writeHtmlReport(
  { report }: ReportFlags,
  render: (plot: typeof Plot) => string,
): Promise<void> {
  if (report === undefined) return;
  await writeAtomically(report, render(await import("@foresail/plot")));
}
