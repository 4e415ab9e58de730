import { Pipeline } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { Conformal, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { NullTransformer } from "@foresail/transformers";
import { describe, test } from "vitest";

const withRegressor = () =>
  new Pipeline([
    ["null", new NullTransformer()],
    ["estimator", new Silverkite({ regressorCols: ["x"] })],
  ]);

describe.for([
  ["SeasonalNaive", () => new Conformal({ forecaster: new SeasonalNaive(), coverage: 0.8 })],
  ["a pipeline", () => new Conformal({ forecaster: withRegressor(), horizon: 3, refits: 1 })],
])("Conformal around %s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});
