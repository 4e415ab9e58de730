import { load, save } from "@foresail/core";
import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";
import { HOUR, hourlyLoad, samples } from "./series.js";

const table = hourlyLoad(14);

function built() {
  const zoo = new Zoo({ configuration: { predictionTo: samples(2), backtest: "Production" } });
  return { zoo, result: zoo.build(table) };
}

test.for([
  ["predict", "modelQuality", "High"],
  ["predict", "normalization", false],
  ["predict", "maxModelComplexity", 5],
  ["predict", "features", ["Intercept"]],
  ["predict", "dailyCycle", false],
  ["predict", "allowOffsets", false],
  ["predict", "offsetLimit", { type: "Explicit", value: -10 }],
  ["predict", "memoryLimitCheck", false],
  ["predict", "rebuildingPolicy", { type: "All" }],
  ["predict", "predictionIntervals", 95],
  ["predict", "backtest", "All"],
  ["rebuild", "dailyCycle", false],
  ["rebuild", "predictionIntervals", 95],
] as const)("%s refuses %s", ([job, name, value]) => {
  const { zoo } = built();
  expect(() => zoo[job](table, { configuration: { [name]: value } })).toThrow(
    `${job} does not take ${name}`,
  );
});

test("predict takes its settings from the zoo", () => {
  const { zoo, result } = built();
  expect(zoo.predict(table).predictions).toEqual(result.predictions);
});

test("an uncovered situation is null until NewSituations adds to the kept models", () => {
  const { zoo } = built();
  const kept = zoo.summary().models.map(({ index, formula }) => ({ index, formula }));
  const configuration = { predictionTo: samples(4) };
  const before = zoo.predict(table, { configuration });
  expect(before.predictions.at(-1)?.forecast).toBeNull();
  expect(before.warnings).not.toEqual([]);
  zoo.rebuild(table, {
    configuration: { ...configuration, rebuildingPolicy: { type: "NewSituations" } },
  });
  expect(zoo.summary().models.slice(0, kept.length)).toMatchObject(kept);
  expect(zoo.predict(table).predictions.map((row) => row.forecast)).not.toContain(null);
});

test.for([
  [1, "replaces"],
  [7, "keeps"],
] as const)("OlderThan %i days %s models that are three days old", ([value, outcome]) => {
  const { zoo } = built();
  const newer = hourlyLoad(17);
  const rebuildingPolicy = { type: "OlderThan", time: { baseUnit: "Day", value } } as const;
  zoo.rebuild(newer, { configuration: { rebuildingPolicy } });
  const ends = zoo.summary().models.map((model) => Date.parse(model.lastTargetTimestamp));
  const end = Date.parse(newer[newer.length - 1].ts) - (outcome === "keeps" ? 72 * HOUR : 0);
  expect(new Set(ends)).toEqual(new Set([end]));
});

test("a failed rebuild changes nothing", () => {
  const { zoo } = built();
  const before = zoo.summary();
  expect(() => zoo.rebuild(table.map(({ ts, temp }) => ({ ts, temp })))).toThrow("load");
  expect(zoo.summary()).toEqual(before);
});

test("a saved zoo predicts identically", () => {
  const { zoo, result } = built();
  const loaded = load(save(zoo), [Zoo]);
  expect((loaded as Zoo).predict(table).predictions).toEqual(result.predictions);
});
