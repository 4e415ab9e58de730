import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";
import { HOUR, hourlyLoad, samples } from "./series.js";

const table = hourlyLoad(14);

function summaryOf(settings: object, rows = table) {
  const zoo = new Zoo({
    configuration: { predictionTo: samples(3), backtest: "Production", ...settings },
  });
  zoo.build(rows);
  return zoo.summary();
}

test.for([
  ["Medium", { targetOffsets: "None" }],
  ["High", { targetOffsets: "Common" }],
  ["veryhigh", { targetOffsets: "Close" }],
  ["COMBINED", { targetOffsets: "Combined" }],
  ["UltraHigh", { predictorOffsets: "Close" }],
] as const)("modelQuality %s stands for %j", ([modelQuality, offsets]) => {
  expect(summaryOf({ modelQuality }).models).toEqual(summaryOf(offsets).models);
});

test("Common offsets share a model, and Close ones have one for each step", () => {
  expect(summaryOf({ targetOffsets: "Common" }).models).toHaveLength(1);
  expect(summaryOf({ targetOffsets: "Close" }).models).toHaveLength(3);
});

test("a daily cycle is found from 42 days on, unless it is stated", () => {
  expect(summaryOf({}).dailyCycle).toBe(false);
  expect(summaryOf({}, hourlyLoad(45)).dailyCycle).toBe(true);
  expect(summaryOf({ dailyCycle: false }, hourlyLoad(45)).dailyCycle).toBe(false);
});

test.for([
  ["Production", ["production"]],
  ["OutOfSample", ["outOfSample", "production"]],
  ["All", ["inSample", "outOfSample", "production"]],
] as const)("backtest %s gives %j, from origins a rollingWindow apart", ([backtest, types]) => {
  const { predictions } = new Zoo({
    configuration: { backtest, rollingWindow: { baseUnit: "Hour", value: 5 } },
    data: { outOfSampleRows: samples(24) },
  }).build(table);
  expect([...new Set(predictions.map((row) => row.type))]).toEqual(types);
  const origins = predictions.map((row) => Date.parse(row.origin));
  expect(origins).toEqual(origins.map((_, index) => origins[0] + index * 5 * HOUR));
});

const closestOffsets = ({ models }, column) =>
  models.map(({ variableOffsets }) => variableOffsets.find(({ name }) => name === column)?.to);

test("modelQuality Low reads no column at all", () => {
  const { variables } = summaryOf({ modelQuality: "Low" });
  expect(variables.map(({ dataFrom }) => dataFrom)).toEqual([null, null]);
});

test("Close predictor offsets give each step the latest value, and Common ones that of the last", () => {
  const settings = { targetOffsets: "None", features: ["Intercept", "TimeOffsets", "Periodic"] };
  expect(closestOffsets(summaryOf({ ...settings, predictorOffsets: "Close" }), "temp")).toEqual([
    -1, -2, -3,
  ]);
  expect(closestOffsets(summaryOf({ ...settings, predictorOffsets: "Common" }), "temp")).toEqual([
    -3,
  ]);
});

test("Combined offsets are Close for two days and then Common", () => {
  const everyEighthHour = hourlyLoad(40).filter((_, hour) => hour % 8 === 0);
  const { models } = summaryOf({ predictionTo: samples(10), dailyCycle: false }, everyEighthHour);
  expect(models.map(({ samplesAhead }) => samplesAhead)).toEqual([
    [1],
    [2],
    [3],
    [4],
    [5],
    [6],
    [7, 8, 9],
    [10],
  ]);
});

test("a stated daily cycle gives each time of day a model of its own rows", () => {
  const { models } = summaryOf({ dailyCycle: true, modelQuality: "Low" });
  expect(models.map(({ dayTime, trainingLength }) => [dayTime, trainingLength])).toEqual([
    ["00:00:00", 14],
    ["01:00:00", 14],
    ["02:00:00", 14],
  ]);
});
