import type { PoolRequest } from "@foresail/auto";
import type { Frame, Frequency } from "@foresail/core";
import { isIntermittent, usualSeason } from "@foresail/core/internal";

/** A pooled backtest fits once for each time at which some series ends. */
const MOST_POOLED_ENDS = 3;

/** What decides which pipelines are worth trying. */
export interface PoolFacts {
  readonly horizon: number;
  readonly frequency: Frequency;
  /** The rows that every fold of the longest series has to learn from. */
  readonly rows: number;
  /** The rows in the usual cycle, or 1 if there is none or the folds hold fewer than two. */
  readonly season: number;
  /** Whether every value is above 0, as multiplicative forms need. */
  readonly isPositive: boolean;
  /** Whether any series is mostly zeros. */
  readonly isIntermittent: boolean;
  readonly canPool: boolean;
}

export function factsOf({ series, isPanel, horizon, trainingRows: rows }: PoolRequest): PoolFacts {
  const { frequency } = longestOf(series);
  const season = usualSeason(frequency);
  const targets = series.map((frame) => frame.targetValues());
  const ends = new Set(series.map(({ time }) => time.at(-1)));
  return {
    horizon,
    frequency,
    rows,
    season: rows >= 2 * season ? season : 1,
    isPositive: !targets.some((values) => values.some((value) => value <= 0)),
    isIntermittent: targets.some(isIntermittent),
    canPool: isPanel && series.length > 1 && ends.size <= MOST_POOLED_ENDS,
  };
}

function longestOf(series: readonly Frame[]): Frame {
  return series.reduce((a, b) => (b.length > a.length ? b : a));
}
