import { Pipeline } from "@foresail/core";
import { Conformal, Ensemble, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { Trend } from "@foresail/features";
import { GridSearch, RollingSplit } from "@foresail/model-selection";
import { expectTypeOf } from "vitest";

const model = new Ensemble({
  forecasters: [
    ["a", new Pipeline([["estimator", new SeasonalNaive()]])],
    ["b", new Silverkite()],
  ],
});

model.setParams({ combine: "median", a__estimator__season: 7, b__yearly_seasonality: 10 });
model.setParams({ b: new SeasonalNaive(), weights: { a: 2, b: 1 } });
model.step("b").summary();
expectTypeOf(model.weights).toEqualTypeOf<{ a: number; b: number }>();
// @ts-expect-error: there is no such member
model.setParams({ c__season: 7 });
// @ts-expect-error: a season is a number of rows
model.setParams({ a__estimator__season: "week" });
// @ts-expect-error: there is no such way to combine
model.setParams({ combine: "mode" });
// @ts-expect-error: a block is no forecaster
new Ensemble({ forecasters: [["trend", new Trend()]] });

new Conformal({ forecaster: model }).setParams({ forecaster__a__estimator__season: 7 });
new Pipeline([["estimator", model]]).setParams({ estimator__a__estimator__season: 7 });
new GridSearch({
  pipeline: model,
  grids: { combine: ["mean", "weighted"], a__estimator__season: [1, 7] },
  cv: new RollingSplit({ horizon: 7 }),
});
