import { type AnyForecaster, floatRange, intRange, Pipeline } from "@foresail/core";
import {
  backtest,
  findMetric,
  type Grid,
  GridSearch,
  ParameterGrid,
  RandomizedSearch,
  RollingSplit,
} from "@foresail/model-selection";
import { expectTypeOf } from "vitest";
import { Average, Clip, Drift } from "./forecasters.js";

const pipeline = new Pipeline([
  ["clip", new Clip()],
  ["estimator", new Average()],
]);
const cv = new RollingSplit({ horizon: 3 });

// A value, a list of values or a range, under an address in either spelling.
new GridSearch({ pipeline, cv, grids: { clip__atMost: [4, null], clip__mode: "blank" } });
new GridSearch({ pipeline, cv, grids: [{}, null, { estimator__window_size: [1, 2] }] });
new GridSearch({ pipeline, cv, grids: { estimator__plusColumns: ["auto", ["x"], null] } });
new GridSearch({ pipeline, cv, grids: { clip: ["passthrough", new Clip()] } });
new RandomizedSearch({ pipeline, cv, grids: { clip__atMost: floatRange(1, 2) } });
new RandomizedSearch({ pipeline, cv, grids: pipeline.searchSpace() });
new RandomizedSearch({ pipeline, cv, grids: [{}, pipeline.searchSpace()] });
new GridSearch({ pipeline: new Average(), cv, grids: { windowSize: [1, 2] } });

// Where the steps are not known, addresses are left to the check at run time.
const swap = { estimator: new Drift(), estimator__slope: [1, 2] };
new GridSearch<AnyForecaster>({ pipeline, cv, grids: swap });
new GridSearch({ pipeline, cv, grids: JSON.parse("{}") });

// @ts-expect-error: a misspelt parameter
new GridSearch({ pipeline, cv, grids: { estimator__windowSise: [1, 2] } });
// @ts-expect-error: a misspelt parameter beside a right one, in a list of grids
new GridSearch({ pipeline, cv, grids: [{}, { clip__atMost: 1, clip__mod: ["clip"] }] });
// @ts-expect-error: a misspelt step
new ParameterGrid(pipeline, { clips__atMost: [1] });
// @ts-expect-error: a wrong value among the alternatives
new GridSearch({ pipeline, cv, grids: { clip__mode: ["clip", "drop"] } });
// @ts-expect-error: null where it is not allowed
new RandomizedSearch({ pipeline, cv, grids: { estimator__windowSize: [1, null] } });
// @ts-expect-error: a range for a text
export const rangeOfTexts: Grid<typeof pipeline> = { clip__mode: intRange(1, 2) };
// @ts-expect-error: a pipeline that does not forecast
new GridSearch({ pipeline: new Pipeline([["clip", new Clip()]]), cv });
// @ts-expect-error: a grid search has no budget
new GridSearch({ pipeline, cv, budget: 3 });

findMetric("Q95");
findMetric("FractionOutsideTolerance3");
findMetric("MIS");
findMetric("Q97.5");
findMetric("MASE12");
findMetric("SMAPE");
// @ts-expect-error: an unknown metric
findMetric("Smape");

// Results keep the pipeline's type.
const result = await new GridSearch({ pipeline, cv }).fit([]);
expectTypeOf(result.bestPipeline).toEqualTypeOf<typeof pipeline>();
expectTypeOf(backtest(new Drift(), [], { horizon: 1 }).model).toEqualTypeOf<Drift>();
