// Foresail's own metrics are not used, so that it is not its own judge.

import { geometricMean, max, mean, sum } from "simple-statistics";
import type { Run } from "../contenders/protocol.js";

export interface Scores {
  readonly mae: number;
  readonly winkler: number;
  /** The share of outcomes within or on the bounds. */
  readonly coverage: number;
  readonly seconds: number;
}

export interface Summary extends Scores {
  readonly worstMae: number;
}

export interface Outcome extends Run {
  readonly actual: readonly number[];
}

/** Means over every step that has a known outcome. `coverage` is what the bounds aim for. */
export function score(outcomes: readonly Outcome[], coverage: number): Scores {
  const steps = outcomes
    .flatMap(({ actual, values, lower, upper }) =>
      actual.map((y, step) => ({
        error: Math.abs(y - values[step]),
        width: upper[step] - lower[step],
        miss: Math.max(lower[step] - y, y - upper[step], 0),
      })),
    )
    .filter(({ error }) => !Number.isNaN(error));
  // Winkler's score charges 2/α for each unit by which the interval misses.
  const penalty = 2 / (1 - coverage);
  return {
    mae: mean(steps.map(({ error }) => error)),
    winkler: mean(steps.map(({ width, miss }) => width + penalty * miss)),
    coverage: mean(steps.map(({ miss }) => (miss === 0 ? 1 : 0))),
    seconds: sum(outcomes.map(({ seconds }) => seconds)),
  };
}

/** The same scores, with MAE and Winkler's as ratios to the baseline's. */
export function relativeTo(baseline: Scores, scores: Scores): Scores {
  return { ...scores, mae: scores.mae / baseline.mae, winkler: scores.winkler / baseline.winkler };
}

/** Sums up the relative scores of several tasks, each with the same weight. */
export function summarize(tasks: readonly Scores[]): Summary {
  const maes = tasks.map(({ mae }) => mae);
  return {
    mae: geometricMean(maes),
    worstMae: max(maes),
    winkler: geometricMean(tasks.map(({ winkler }) => winkler)),
    coverage: mean(tasks.map(({ coverage }) => coverage)),
    seconds: sum(tasks.map(({ seconds }) => seconds)),
  };
}
