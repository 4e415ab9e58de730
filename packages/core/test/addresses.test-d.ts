import { type AnyForecaster, type AnyTransformer, FeatureUnion, Pipeline } from "@foresail/core";
import { expectTypeOf } from "vitest";
import { Center, LastValue, Previous, Scale } from "./steps.js";

const pipeline = new Pipeline([
  [
    "input",
    new FeatureUnion([
      ["mainBranch", new Pipeline([["scale", new Scale()]])],
      ["lag", new Previous()],
    ]),
  ],
  ["estimator", new LastValue()],
]);

// Addresses reach any depth, in either spelling.
pipeline.setParams({ input__mainBranch__scale__timesBy: 2, estimator__floor: null });
pipeline.setParams({ input__main_branch__scale__times_by: 2 });
pipeline.setParams({ input__mainBranch__scale__rounding: { roundMode: "down" } });
pipeline.setParams({ input__main_branch__scale__rounding: { round_mode: "down" } });

// A step is a parameter too.
pipeline.setParams({ input__lag: "drop", input__mainBranch__scale: new Center() });
pipeline.setParams({ input: "passthrough" });

// Overrides that come as data are left to the check at run time.
pipeline.setParams(JSON.parse("{}"));

// @ts-expect-error: a misspelt parameter
pipeline.setParams({ input__lag__rowBack: 2 });
// @ts-expect-error: a misspelt step
pipeline.clone({ inputs__lag__rowsBack: 2 });
// @ts-expect-error: a parameter of another step
pipeline.setParams({ input__lag__timesBy: 2 });
// @ts-expect-error: a value of the wrong type
pipeline.setParams({ input__lag__rowsBack: "2" });
// @ts-expect-error: null where it is not allowed
pipeline.setParams({ input__lag__rowsBack: null });
// @ts-expect-error: a wrong value inside an object
pipeline.setParams({ input__mainBranch__scale__rounding: { roundMode: "up" } });
// @ts-expect-error: a forecaster as a branch
pipeline.setParams({ input__lag: new LastValue() });
// @ts-expect-error: a misspelt parameter in a constructor
new Scale({ timeBy: 2 });
// @ts-expect-error: an unknown step
pipeline.step("model");

expectTypeOf(pipeline.getParams().input__lag__rowsBack).toEqualTypeOf<number>();
expectTypeOf(pipeline.getParams().estimator__cap).toEqualTypeOf<number | null>();
expectTypeOf(pipeline.step("estimator")).toEqualTypeOf<LastValue>();
expectTypeOf(pipeline.clone()).toEqualTypeOf<typeof pipeline>();

// A pipeline's role follows its last step.
const forecaster: AnyForecaster = pipeline;
const transformer: AnyTransformer = pipeline.step("input").step("mainBranch");
// @ts-expect-error: it ends in a forecaster
export const notATransformer: AnyTransformer = pipeline;
// @ts-expect-error: it has no forecaster
export const notAForecaster: AnyForecaster = new Pipeline([["scale", new Scale()]]);

// Where the steps are not known, any address compiles.
const fromFile: Record<string, unknown> = {};
forecaster.setParams(fromFile);
transformer.setParams({ anything: 1 });
