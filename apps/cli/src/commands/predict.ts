import { loadForecaster } from "@foresail/core";
import { builtInEntries } from "@foresail/forecast";
import type { CsvOptions } from "@foresail/io";
import { aboutFile, readTable, readText } from "../files.js";
import { type ExplainFlags, explain } from "../output/explain.js";
import { printReport } from "../output/report.js";

export interface PredictFlags extends CsvOptions, ExplainFlags {
  readonly model: string;
  readonly horizon?: number;
  readonly coverage?: number;
  readonly json?: boolean;
}

export async function predictCommand(file: string | undefined, flags: PredictFlags): Promise<void> {
  const document = await readText(flags.model);
  const model = aboutFile(flags.model, () => loadForecaster(document, builtInEntries));
  const table = file === undefined ? undefined : await readTable(file, flags);
  const { horizon, coverage } = flags;
  const components = flags.components ? { detailed: true } : false;
  const forecast = model.predict({ history: table?.columns, horizon, coverage, components });
  const { details, paragraphs } = explain(model, flags);
  const warnings = [...(table?.warnings ?? []), ...forecast.warnings];
  printReport({ forecast, warnings, details, summary: paragraphs }, flags);
}
