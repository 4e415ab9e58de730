import { Auto, Tune } from "@foresail/auto";
import { type AnyForecaster, type AnyPanelForecaster, intRange, Pipeline } from "@foresail/core";
import { MovingAverage } from "@foresail/estimators";
import { expectTypeOf } from "vitest";

const pipeline = new Pipeline([["estimator", new MovingAverage()]]);
const rows = [{ ts: "2024-01-01", shop: "a", y: 1 }];

const tune = new Tune({ pipeline, paramsToTune: { estimator__window: intRange(2, 9) } });
const tuned = await tune.fit(rows, { nTrials: 9 });
expectTypeOf(tuned.bestPipeline.getParams().estimator__window).toEqualTypeOf<number | null>();

// @ts-expect-error: there is no such address.
new Tune({ pipeline, paramsToTune: { estimator__windo: [1] } });

const auto = new Auto({ pool: [pipeline], horizon: 3 });
expectTypeOf((await auto.fit(rows)).bestPipeline).toEqualTypeOf<AnyForecaster>();
const many = await auto.fit(rows, { groupBy: "shop" });
expectTypeOf(many.bestPipeline).toEqualTypeOf<AnyPanelForecaster>();
