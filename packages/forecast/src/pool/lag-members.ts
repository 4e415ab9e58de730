import { type AnyTransformer, ColumnSelector, FeatureUnion, type Frequency } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { RegressionForecaster } from "@foresail/estimators";
import { Calendar, Lags, type TimeFeature } from "@foresail/features";
import {
  type AnyRegressor,
  ElasticNet,
  GradientBoosting,
  LeastSquares,
} from "@foresail/regression";
import type { Member } from "./members.js";
import type { PoolFacts } from "./pool-facts.js";

const MOST_LAGS = 14;
/** The rows to learn from, beyond the horizon, that each lag should have. */
const ROWS_PER_LAG = 4;

/** Linear models on lags that lie beyond the horizon, so that no forecast feeds another. */
export function lagRegressions(facts: PoolFacts): Member[] {
  return [
    ...membersWith(facts, "linear", () => new LeastSquares()),
    ...membersWith(facts, "elastic net", () => new ElasticNet()),
  ];
}

/** Trees on the same lags, and on the calendar. */
export function boostings(facts: PoolFacts): Member[] {
  const calendar = (): Calendar => new Calendar({ features: calendarFeatures(facts.frequency) });
  return membersWith(facts, "", () => new GradientBoosting(), calendar);
}

function membersWith(
  { horizon, rows, canPool }: PoolFacts,
  kind: string,
  regressor: () => AnyRegressor,
  calendar?: () => AnyTransformer,
): Member[] {
  const count = Math.min(MOST_LAGS, Math.floor((rows - horizon) / ROWS_PER_LAG));
  if (count < 1) return [];
  const orders = Array.from({ length: count }, (_, index) => horizon + 1 + index);
  return (canPool ? [false, true] : [false]).map((isPooled) => {
    const features = new FeatureUnion([
      ["lags", new Lags({ orders })],
      ...(calendar ? [["calendar", calendar()] as const] : []),
      ["regressors", new ColumnSelector({ columnNames: [] })],
    ]);
    const estimator = new RegressionForecaster({ features, regressor: regressor() });
    return { variant: `${kind} ${isPooled ? "pooled" : ""}`.trim(), estimator, isPooled };
  });
}

function calendarFeatures({ typicalStep }: Frequency): TimeFeature[] {
  if (typicalStep < DAY) return ["tod", "dow", "is_weekend", "woy"];
  return typicalStep < 7 * DAY ? ["dow", "is_weekend", "woy"] : ["woy"];
}
