import {
  type AnyForecaster,
  type AnyPanelForecaster,
  ForesailError,
  isForecaster,
  isPanelForecaster,
  load,
} from "@foresail/core";
import { builtInEntries } from "@foresail/forecast";
import { aboutFile, readText } from "../files.js";
import { readInput } from "../input.js";
import { explain } from "../output/explain.js";
import { printReport } from "../output/report.js";
import { prepare, type SharedFlags } from "./prepare.js";

export interface PredictFlags extends SharedFlags {
  readonly model: string;
  readonly horizon?: number;
  readonly coverage?: number;
}

export async function predictCommand(file: string | undefined, flags: PredictFlags): Promise<void> {
  await prepare(flags, [file, flags.model]);
  const document = await readText(flags.model);
  const model = await aboutFile(flags.model, () => loadModel(document));
  const labels = isPanelForecaster(model) ? model.groupBy : undefined;
  const table = file === undefined ? undefined : await readInput(file, flags, { labels });
  const { horizon, coverage } = flags;
  const components = flags.components ? { detailed: true } : false;
  const forecast = model.predict({ history: table?.columns, horizon, coverage, components });
  const { details, paragraphs } = explain(model, flags);
  const warnings = [...(table?.warnings ?? []), ...forecast.warnings];
  await printReport({ forecast, warnings, details, summary: paragraphs }, flags);
}

function loadModel(document: string): AnyForecaster | AnyPanelForecaster {
  const model = load(document, builtInEntries);
  if (isForecaster(model) || isPanelForecaster(model)) return model;
  const remedy = model.role === "zoo" ? "Use foresail zoo predict." : "Give one saved by --save.";
  const reason = `The document holds a ${model.role}, not a forecaster. ${remedy}`;
  throw new ForesailError("INVALID_DOCUMENT", reason);
}
