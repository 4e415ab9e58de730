import { isPanelForecaster } from "@foresail/core";
import { readInput } from "../input.js";
import { readModel, usersEntries } from "../models.js";
import { explain } from "../output/explain.js";
import { printForecast } from "../output/print-forecast.js";
import { prepare, type SharedFlags } from "./prepare.js";

export interface PredictFlags extends SharedFlags {
  readonly model: string;
  readonly module?: readonly string[];
  readonly horizon?: number;
  readonly coverage?: number;
  readonly quantiles?: readonly number[];
}

export async function predictCommand(file: string | undefined, flags: PredictFlags): Promise<void> {
  await prepare(flags, [file, flags.model]);
  const model = await readModel(flags.model, await usersEntries(flags.module));
  const labels = isPanelForecaster(model) ? model.groupBy : undefined;
  const table = file === undefined ? undefined : await readInput(file, flags, { labels });
  const { horizon, coverage, quantiles } = flags;
  const components = flags.components ? { detailed: true } : false;
  const history = table?.columns;
  const forecast = model.predict({ history, horizon, coverage, quantiles, components });
  const warnings = [...(table?.warnings ?? []), ...forecast.warnings];
  await printForecast({ forecast, warnings, additions: [explain(model, flags)] }, flags);
}
