import { Pipeline } from "@foresail/core";
import { Conformal, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { Trend } from "@foresail/features";

const model = new Conformal({ forecaster: new Pipeline([["estimator", new Silverkite()]]) });

model.setParams({ refits: 2, forecaster__estimator__yearlySeasonality: 10 });
model.setParams({ forecaster__estimator__yearly_seasonality: 10 });
model.setParams({ forecaster: new SeasonalNaive() });
model.params.forecaster.step("estimator").summary();
// @ts-expect-error: there is no such parameter
model.setParams({ forecaster__estimator__yearlySeasonalty: 10 });
// @ts-expect-error: a block is no forecaster
new Conformal({ forecaster: new Trend() });

const outer = new Pipeline([["estimator", new Conformal({ forecaster: new SeasonalNaive() })]]);
outer.setParams({ estimator__forecaster__season: 7 });
// @ts-expect-error: a season is a number of rows
outer.setParams({ estimator__forecaster__season: "week" });
