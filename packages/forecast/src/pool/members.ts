import type { AnyForecaster } from "@foresail/core";
import {
  Arima,
  Automatic,
  Croston,
  ExponentialSmoothing,
  ModelZoo,
  MovingAverage,
  Mstl,
  Naive,
  Prophet,
  Sba,
  SeasonalMovingAverage,
  SeasonalNaive,
  Silverkite,
  Theta,
  Tsb,
} from "@foresail/estimators";
import { USUAL_COUNTRIES } from "../plan/holidays.js";
import { boostings, lagRegressions } from "./lag-members.js";
import type { PoolFacts } from "./pool-facts.js";

/** The search among seasonal orders takes minutes with a longer cycle. */
const LONGEST_ARIMA_SEASON = 12;
const CYCLES_AVERAGED = 3;
/** The rows that exponential smoothing needs beyond one for each parameter and starting state. */
const SPARE_SMOOTHING_ROWS = 3;

/** One estimator of the default pool. */
export interface Member {
  /** What sets it apart from the others of its family. */
  readonly variant?: string;
  readonly estimator: AnyForecaster;
  /** Whether it is one model for all the series of a panel. */
  readonly isPooled?: boolean;
}

/** The members of each family that suit the data, with the cheapest families first. */
export const FAMILIES = {
  NAIVE: () => [{ estimator: new Naive() }],
  SEASONAL_NAIVE: ({ season }) => onlyIf(season > 1, new SeasonalNaive({ season })),
  MOVING_AVERAGE: movingAverages,
  SEASONAL_MOVING_AVERAGE: seasonalMovingAverages,
  CROSTON: ({ isIntermittent }) => onlyIf(isIntermittent, new Croston()),
  SBA: ({ isIntermittent }) => onlyIf(isIntermittent, new Sba()),
  TSB: ({ isIntermittent }) => onlyIf(isIntermittent, new Tsb()),
  THETA: () => [{ estimator: new Theta() }],
  LAG_REGRESSION: lagRegressions,
  PROPHET: prophets,
  AUTO: () => [{ estimator: new Automatic() }],
  MSTL: ({ season }) => onlyIf(season > 1, new Mstl()),
  ETS: smoothings,
  BOOSTING: boostings,
  SILVERKITE: () => [{ estimator: new Silverkite({ holidayLookupCountries: USUAL_COUNTRIES }) }],
  ARIMA: ({ season }) => [
    { estimator: new Arima({ season: season > LONGEST_ARIMA_SEASON ? 1 : season }) },
  ],
  MODEL_ZOO: () => [{ estimator: new ModelZoo() }],
} satisfies Record<string, (facts: PoolFacts) => Member[]>;

export type Family = keyof typeof FAMILIES;

function onlyIf(isSuited: boolean, estimator: AnyForecaster, variant?: string): Member[] {
  return isSuited ? [{ estimator, variant }] : [];
}

function movingAverages({ horizon, rows }: PoolFacts): Member[] {
  return [horizon, 2 * horizon, 3 * horizon].flatMap((window) =>
    onlyIf(window > 1 && window <= rows, new MovingAverage({ window }), `of ${window}`),
  );
}

function seasonalMovingAverages({ horizon, season: usual, rows }: PoolFacts): Member[] {
  return [...new Set([usual, horizon])].flatMap((season) => {
    const estimator = new SeasonalMovingAverage({ season, window: CYCLES_AVERAGED });
    return onlyIf(season > 1 && CYCLES_AVERAGED * season <= rows, estimator, `by ${season}`);
  });
}

function prophets({ isPositive }: PoolFacts): Member[] {
  const multiplicative = new Prophet({ seasonalityMode: "multiplicative" });
  return [{ estimator: new Prophet() }, ...onlyIf(isPositive, multiplicative, "multiplicative")];
}

function smoothings({ season, rows }: PoolFacts): Member[] {
  const level = { error: "additive", trend: "none", seasonality: "none" } as const;
  const seasonality = season > 1 ? "additive" : "none";
  const full = { ...level, trend: "additive", seasonality } as const;
  const fullCount = season > 1 ? 4 + season : 4;
  const fits = (parameterCount: number): boolean => rows >= parameterCount + SPARE_SMOOTHING_ROWS;
  return [
    ...onlyIf(fits(2), new ExponentialSmoothing(level), "level"),
    ...onlyIf(fits(fullCount), new ExponentialSmoothing({ ...full, damped: false }), "trend"),
    ...onlyIf(fits(fullCount + 1), new ExponentialSmoothing({ ...full, damped: true }), "damped"),
    { estimator: new ExponentialSmoothing() },
  ];
}
