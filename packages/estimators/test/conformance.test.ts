import { ColumnSelector, FeatureUnion, Pipeline } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { LagBased, RegressionForecaster, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { Calendar, Lags, Trend } from "@foresail/features";
import { NullTransformer, ZscoreOutlierTransformer } from "@foresail/transformers";
import { describe, test } from "vitest";

const forecasters = {
  LagBased: () => new LagBased({ lags: [1, 2] }),
  "Silverkite, one by one": () => new Silverkite({ horizon: 3, forecastOneByOne: true }),
  SeasonalNaive: () => new SeasonalNaive(),
  Silverkite: () => new Silverkite({ regressorCols: ["x"], horizon: 3 }),
  RegressionForecaster: () =>
    new RegressionForecaster({
      features: new FeatureUnion([
        ["trend", new Trend()],
        ["weekday", new Calendar()],
        ["x", new ColumnSelector({ columnNames: ["x"] })],
        ["lags", new Lags({ orders: [2, 7] })],
      ]),
      simulationNum: 4,
    }),
  "a Pipeline that ends in Silverkite": () =>
    new Pipeline([
      ["outlier", new ZscoreOutlierTransformer({ zCutoff: 2 })],
      ["null", new NullTransformer()],
      [
        "estimator",
        new Silverkite({ regressorCols: ["x"], fitAlgorithmDict: { fitAlgorithm: "linear" } }),
      ],
    ]),
};

describe.for(Object.entries(forecasters))("%s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});
