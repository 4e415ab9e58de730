import { Auto } from "@foresail/auto";
import { save } from "@foresail/core";
import { defaultPool } from "@foresail/forecast";
import type { Report, SearchJob, SearchView } from "../messages.js";
import { readSeries } from "./read-series.js";

/** A gap among the last rows should not rule out the whole search. */
export const BACKTEST_PARAMS = { missingMode: "ignore" } as const;

export async function search({ source, horizon }: SearchJob, report: Report): Promise<SearchView> {
  const { series } = await readSeries(source, report);
  const auto = new Auto({ pool: defaultPool(), horizon, backtestParams: BACKTEST_PARAMS });
  const result = await auto.fit(series, {
    onProgress: ({ completed, total, best }) =>
      report("progress", { completed, total, leader: best?.name }),
  });
  // The forecast shows those about the data itself.
  const known = new Set(series.warnings.map(({ message }) => message));
  return {
    winner: { name: result.best.name, horizon, document: save(result.bestPipeline) },
    objective: result.objective,
    leaderboard: result.leaderboard.map(({ name, score }) => ({ name, score })),
    warnings: result.warnings.filter(({ message }) => !known.has(message)),
  };
}
