import { Pipeline } from "@foresail/core";
import { ModelZoo } from "@foresail/estimators";

const pipeline = new Pipeline([["zoo", new ModelZoo()]]);
pipeline.setParams({ zoo__maxModelComplexity: 5, zoo__targetOffsets: "Close" });
// @ts-expect-error: there is no such kind of offsets
pipeline.setParams({ zoo__targetOffsets: "Near" });
// @ts-expect-error: the horizon takes its place
pipeline.setParams({ zoo__predictionTo: { baseUnit: "Day", value: 1 } });
