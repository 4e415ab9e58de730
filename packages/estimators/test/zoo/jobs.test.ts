import { Frame, load, save } from "@foresail/core";
import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";
import { HOUR, hourlyLoad, samples } from "./series.js";

const table = hourlyLoad(14);

function built() {
  const zoo = new Zoo({ configuration: { predictionTo: samples(2), backtest: "Production" } });
  return { zoo, result: zoo.build(table) };
}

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

// The jobs that each setting is for, from TIM's two tables: build, rebuild and predict.
const lastDay = { baseUnit: "Day", value: 1 };
test.for([
  ["configuration", "predictionTo", samples(2), "brp"],
  ["configuration", "predictionFrom", samples(1), "brp"],
  ["configuration", "modelQuality", "High", "br"],
  ["configuration", "targetOffsets", "Close", "br"],
  ["configuration", "predictorOffsets", "Common", "br"],
  ["configuration", "normalization", true, "br"],
  ["configuration", "maxModelComplexity", 50, "br"],
  ["configuration", "features", ["TimeOffsets", "Intercept"], "br"],
  ["configuration", "dailyCycle", false, "b"],
  ["configuration", "allowOffsets", false, "br"],
  ["configuration", "offsetLimit", { type: "Explicit", value: -10 }, "br"],
  ["configuration", "memoryLimitCheck", false, "br"],
  [
    "configuration",
    "rebuildingPolicy",
    { type: "OlderThan", time: { baseUnit: "Day", value: 7 } },
    "r",
  ],
  ["configuration", "predictionIntervals", 95, "b"],
  [
    "configuration",
    "predictionBoundaries",
    { type: "Explicit", maxValue: 1000, minValue: 0 },
    "brp",
  ],
  ["configuration", "rollingWindow", { baseUnit: "Day", value: 2 }, "brp"],
  ["configuration", "backtest", "All", "br"],
  ["data", "inSampleRows", lastDay, "br"],
  ["data", "outOfSampleRows", lastDay, "brp"],
  ["data", "imputation", { type: "Linear", maxLength: 1 }, "brp"],
  ["data", "columns", [2, "temp"], "br"],
  ["data", "targetColumn", 2, "b"],
  ["data", "holidayColumn", 4, "b"],
  ["data", "timeScale", { baseUnit: "Hour", value: 2 }, "b"],
  ["data", "alignment", { dataUntil: [{ column: "temp", baseUnit: "Hour", offset: -2 }] }, "brp"],
  [
    "data",
    "preprocessors",
    [{ type: "CategoryFilter", value: { column: "off", categories: [0] } }],
    "brp",
  ],
])("%s.%s = %j is for the jobs %s alone", ([group, name, value, jobs]) => {
  const rows = hourlyLoad(3).map((row) => ({ ...row, off: 0 }));
  const config = { [group]: { [name]: value } };
  const zoo = new Zoo();
  zoo.build(rows);
  const attempts = {
    build: () => new Zoo(config).build(rows),
    rebuild: () => zoo.rebuild(rows, config),
    predict: () => zoo.predict(rows, config),
  };
  for (const [job, attempt] of Object.entries(attempts)) {
    if (jobs.includes(job[0])) expect(attempt).not.toThrow();
    else expect(attempt).toThrow(`${job} does not take ${name}`);
  }
});

test("a rebuild drops every model by default, and never reuses a number", () => {
  const { zoo } = built();
  zoo.rebuild(hourlyLoad(15));
  expect(zoo.summary().models.map(({ index }) => index)).toEqual([3, 4]);
});

test("a policy's time goes with OlderThan alone", () => {
  const rebuild = (rebuildingPolicy) => () =>
    built().zoo.rebuild(table, { configuration: { rebuildingPolicy } });
  expect(rebuild({ type: "newSituations", time: lastDay })).toThrow(
    /NewSituations does not go with a time/,
  );
  expect(rebuild({ type: "OlderThan" })).toThrow(/OlderThan needs a time/);
});

test("the warning of an uncovered situation names it, and says how to rebuild", () => {
  const { warnings } = built().zoo.predict(table, { configuration: { predictionTo: samples(4) } });
  expect(warnings).toMatchObject([
    {
      code: "UNCOVERED_SITUATION",
      message: expect.stringMatching(/samples ahead, knowing "load" up to .*NewSituations/),
    },
  ]);
});

test("a Frame's own target is the one that is forecast", () => {
  const zoo = new Zoo();
  zoo.build(Frame.from(table, { target: "temp" }));
  expect(zoo.summary().targetName).toBe("temp");
});

test("before a build, the other jobs say to build", () => {
  const zoo = new Zoo();
  for (const job of [() => zoo.predict(table), () => zoo.rebuild(table), () => zoo.summary()]) {
    expect(job).toThrow(/Call build first/);
  }
});

test("stating the same alignment at every rebuild does not grow the saved zoo", () => {
  const { zoo } = built();
  const dataUntil = [{ column: "temp", baseUnit: "Sample", offset: 0 }] as const;
  const [first, second] = [1, 2].map(() => {
    zoo.rebuild(table, { data: { alignment: { dataUntil } } });
    return save(zoo).match(/"baseUnit"/g)?.length;
  });
  expect(second).toBe(first);
});
