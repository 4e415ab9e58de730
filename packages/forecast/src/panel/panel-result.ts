import type { AnyPanelForecaster, Panel, PanelForecast, Warning } from "@foresail/core";
import type { SeriesId } from "@foresail/core/internal";
import type { Candidate, Scores } from "@foresail/model-selection";
import type { CheckedConfig } from "../config/config.js";

/** The scores of held-out rows. */
export interface BacktestScores {
  readonly test: Scores;
  /** Those of a seasonal naive forecast of the same rows. */
  readonly baseline: Scores;
}

/** How one series was forecast, and how well. */
export interface SeriesResult extends SeriesId {
  /** The template that made its forecast, which may be the fallback. */
  readonly template: string;
  /** The winner of its cross-validation, if it had one, with its mean scores. */
  readonly cv: { readonly params: Candidate; readonly meanTest: Scores } | null;
  readonly backtest: BacktestScores | null;
  /** The forecast's scores, if the series has values after `trainEndDate`. */
  readonly test: Scores | null;
}

export interface PanelResult {
  /** The forecasts, and the series that failed. */
  readonly forecast: PanelForecast;
  /** The series as they were read, each on its regular grid. */
  readonly history: Panel;
  /** One for each series that has a forecast. */
  readonly series: readonly SeriesResult[];
  /** The mean of each score over the series that have one. */
  readonly backtest: BacktestScores | null;
  /** What to save and to predict with. Null if a model for each series was not to be kept. */
  readonly model: AnyPanelForecaster | null;
  readonly warnings: readonly Warning[];
}

/** A result before its scores are averaged. */
export type PanelOutcome = Omit<PanelResult, "backtest" | "history">;

export function fallbackResult(
  { name, keys }: SeriesId,
  { fallback }: CheckedConfig,
): SeriesResult {
  return { name, keys, template: fallback ?? "", cv: null, backtest: null, test: null };
}
