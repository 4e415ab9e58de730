import { setLimits } from "@foresail/core";
import { Zoo, type ZooConfig } from "@foresail/estimators";
import { expect, onTestFinished, test } from "vitest";
import { daily, hourlyLoad, samples } from "./series.js";

// The last target is at 20:00.
const table = hourlyLoad(14).slice(0, -3);

function build(configuration: ZooConfig["configuration"]) {
  const zoo = new Zoo({ configuration: { backtest: "Production", ...configuration } });
  return { predictions: zoo.build(table).predictions, models: zoo.summary().models };
}

test.for([
  ["Sample", 3, 3],
  ["Day", 0, 3],
  ["Day", 1, 27],
  ["Hour", 2, 2],
  ["QuarterHour", 8, 2],
  ["Minute", 119, 1],
  ["Second", 7200, 2],
] as const)("predictionTo %s + %i is %i samples", ([baseUnit, value, count]) => {
  expect(build({ predictionTo: { baseUnit, value } }).predictions).toHaveLength(count);
});

test.for([
  ["Sample", 3, 3],
  ["Day", 1, 4],
  ["Hour", 2, 2],
  ["QuarterHour", 5, 2],
  ["Minute", 121, 3],
  ["Second", 3600, 1],
] as const)("predictionFrom %s + %i starts at sample %i", ([baseUnit, value, first]) => {
  const { predictions } = build({ predictionFrom: { baseUnit, value }, predictionTo: samples(5) });
  expect(predictions[0].samplesAhead).toBe(first);
});

test("maxModelComplexity caps the terms", () => {
  expect(build({}).models[0].terms.length).toBeGreaterThan(1);
  expect(build({ maxModelComplexity: 1 }).models[0].terms.length).toBeLessThanOrEqual(1);
});

test("predictionIntervals widens the interval", () => {
  const [narrow, wide] = [50, 95].map((level) => build({ predictionIntervals: level }));
  expect(wide.predictions[0].upper).toBeGreaterThan(Number(narrow.predictions[0].upper));
});

test("predictionBoundaries clips the forecast and its interval", () => {
  const { predictions } = build({
    predictionBoundaries: { type: "Explicit", minValue: 0, maxValue: 10 },
  });
  expect(predictions).toMatchObject([{ forecast: 10, lower: 10, upper: 10 }]);
});

test.for([
  { predictorOffsets: "Close", targetOffsets: "Common" },
  { predictorOffsets: "Close", targetOffsets: "Combined" },
  { allowOffsets: false, targetOffsets: "Close" },
  { allowOffsets: false, offsetLimit: { type: "Explicit", value: -10 } },
] as const)("%j is an error that names both", (configuration) => {
  for (const name of Object.keys(configuration)) expect(() => build(configuration)).toThrow(name);
});

test("memoryLimitCheck drops rows to stay within the limit on cells", () => {
  const usual = setLimits({ cells: 100_000 });
  onTestFinished(() => void setLimits(usual));
  const [checked, unchecked] = [true, false].map(
    (memoryLimitCheck) => build({ memoryLimitCheck }).models[0].trainingLength,
  );
  expect(checked).toBeLessThan(unchecked);
});

test("offsetLimit bounds how far back a model reads", () => {
  const [model] = build({ offsetLimit: { type: "Explicit", value: -10 } }).models;
  const offsets = model.variableOffsets.flatMap(({ from, to }) => [from, to]);
  expect(offsets).not.toEqual([]);
  expect(Math.max(...offsets.map(Math.abs))).toBeLessThanOrEqual(10);
});

test("without allowOffsets, a model reads no earlier value", () => {
  expect(build({}).models[0].variableOffsets).not.toEqual([]);
  expect(build({ allowOffsets: false }).models[0].variableOffsets).toEqual([]);
});

test("automatic boundaries lie half the range beyond it, and None lifts them in any job", () => {
  const line = daily(41, (day) => ({ y: 100 + day }));
  const zoo = new Zoo({
    configuration: {
      features: ["Intercept", "Trend"],
      predictionFrom: samples(60),
      predictionTo: samples(60),
    },
  });
  expect(zoo.build(line).predictions.at(-1).forecast).toBe(160);
  expect(zoo.summary()).toMatchObject({ lowerBoundary: 80, upperBoundary: 160 });
  const configuration = { predictionBoundaries: { type: "None" } } as const;
  expect(zoo.predict(line, { configuration }).predictions[0].forecast).toBeCloseTo(200, 6);
});

test("the automatic lower boundary is 0 for a target that is never negative", () => {
  const zoo = new Zoo();
  zoo.build(daily(20, (day) => ({ y: day })));
  expect(zoo.summary().lowerBoundary).toBe(0);
});

test.for([
  [{ predictionBoundaries: { minValue: 2, maxValue: 1 } }, /minValue 2 .* maxValue 1/],
  [
    { predictionBoundaries: { type: "None", maxValue: 1 } },
    /predictionBoundaries of type None .* maxValue/,
  ],
  [{ offsetLimit: { type: "Explicit" } }, /offsetLimit of type Explicit needs a value/],
] as const)("%j contradicts itself", ([configuration, message]) => {
  expect(() => build(configuration)).toThrow(message);
});
