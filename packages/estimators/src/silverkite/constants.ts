import type { Frame } from "@foresail/core";
import { DAY, defaultHorizon, type FrequencyClass, frequencyClass } from "@foresail/core/internal";
import { timeOrigin } from "@foresail/features/internal";

/**
 * The parameters that Silverkite's automatic choices go by. Setting them from the whole series
 * gives every fold of a cross-validation the same model.
 */
export interface SeriesConstants {
  readonly originForTimeVars: number;
  readonly historyDays: number;
  readonly horizon: number;
}

/** The constants of a series. They come from its timestamps alone, so no value leaks through them. */
export function seriesConstants(history: Frame): SeriesConstants {
  const { frequency, length } = history;
  const [first, last] = [history.slice(0, 1), history.slice(-1)].map((row) => row.wallTime()[0]);
  return {
    originForTimeVars: timeOrigin(history),
    historyDays: (last - first + frequency.shortestStep) / DAY,
    horizon: defaultHorizon(frequency, length),
  };
}

/** What the automatic choices know of a series. */
export interface SeriesFacts extends SeriesConstants {
  readonly frequencyClass: FrequencyClass;
  /** The length of a step in days. */
  readonly stepDays: number;
}

type Stated = { readonly [Name in keyof SeriesConstants]: number | null };

export function seriesFacts(history: Frame, stated: Stated): SeriesFacts {
  const own = seriesConstants(history);
  return {
    originForTimeVars: stated.originForTimeVars ?? own.originForTimeVars,
    historyDays: stated.historyDays ?? own.historyDays,
    horizon: stated.horizon ?? own.horizon,
    frequencyClass: frequencyClass(history.frequency),
    stepDays: history.frequency.typicalStep / DAY,
  };
}
