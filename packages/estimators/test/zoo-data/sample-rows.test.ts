import { describe, expect, test } from "vitest";
import {
  built,
  codesOf,
  days,
  LEVEL_ONLY,
  noise,
  ofType,
  production,
  range,
  refusal,
  samples,
  table,
  timesOf,
  withCells,
} from "./tables.js";

/** Each target is the number of its row, so that a result says which rows it is about. */
const counting = (frequency = "D", length = 40, start = undefined) =>
  table(frequency, length, (row) => ({ y: row }), start);
const rowsOf = (result, type) => ofType(result, type).map(({ target }) => target);
const january = (from, to) => ({ from: `2024-01-${from}`, to: `2024-01-${to}` });

const JOBS = {
  build: (rows, data) => built(rows, data, LEVEL_ONLY).result,
  rebuild: (rows, data) => built(rows, {}, LEVEL_ONLY).zoo.rebuild(rows, { data }),
  predict: (rows, data) => built(rows, {}, LEVEL_ONLY).zoo.predict(rows, { data }),
};

describe.each(["build", "rebuild"])("inSampleRows in a %s", (job) => {
  const run = JOBS[job];

  test("are by default all that are not out of sample", () => {
    const result = run(counting(), { outOfSampleRows: samples(10) });
    expect(rowsOf(result, "inSample")).toEqual(range(0, 29));
  });

  test("are ranges in any order, with both ends, and the only rows learned from", () => {
    const result = run(counting(), { inSampleRows: [january(21, 23), january(11, 12)] });
    expect(rowsOf(result, "inSample")).toEqual([10, 11, 20, 21, 22]);
    expect(production(result)[0].forecast).toBeGreaterThan(10);
    expect(production(result)[0].forecast).toBeLessThan(22);
  });

  test("count from the first or the last target value, not from the table's ends", () => {
    const rows = withCells(counting(), [0, 1, 38, 39], { y: null });
    const chosen = (type) => rowsOf(run(rows, { inSampleRows: { type, ...days(3) } }), "inSample");
    expect(chosen("First")).toEqual([2, 3, 4]);
    expect(chosen("Last")).toEqual([35, 36, 37]);
    expect(chosen(undefined)).toEqual([35, 36, 37]);
  });

  test("give way to out-of-sample rows that overlap them", () => {
    const result = run(counting(), {
      inSampleRows: [january(11, 20)],
      outOfSampleRows: [january(18, 22)],
    });
    expect(rowsOf(result, "inSample")).toEqual(range(10, 16));
    expect(rowsOf(result, "outOfSample")).toEqual(range(17, 21));
  });

  test("win over out-of-sample rows of type First", () => {
    const outOfSampleRows = { type: "First", ...days(15) };
    const result = run(counting(), { inSampleRows: [january(11, 20)], outOfSampleRows });
    expect(rowsOf(result, "inSample")).toEqual(range(10, 19));
    expect(rowsOf(result, "outOfSample")).toEqual(range(0, 9));
    expect(rowsOf(run(counting(), { outOfSampleRows }), "inSample")).toEqual(range(15, 39));
  });

  test.each([
    { inSampleRows: [] },
    { inSampleRows: [{ from: "2020-01-01", to: "2020-02-01" }] },
    { outOfSampleRows: days(400) },
  ])("are refused if %j leaves none", (data) => {
    expect(() => run(counting(), data)).toThrow(refusal("NOT_ENOUGH_DATA", /inSampleRows/));
  });
});

describe.each(Object.keys(JOBS))("outOfSampleRows in a %s", (job) => {
  const run = JOBS[job];

  test("are none by default", () => {
    expect(run(counting(), {}).accuracies.all.outOfSample).toBeNull();
  });

  test.each([
    ["Sample", 6, "D"],
    ["Day", 6, "D"],
    ["Day", 1, "4H"],
    ["Hour", 3, "30min"],
    ["QuarterHour", 2, "5min"],
    ["Minute", 1, "10S"],
    ["Second", 12, "2S"],
    ["Month", 6, "MS"],
  ])("are six at either end for %s %i at frequency %s", (baseUnit, value, frequency) => {
    const chosen = (type) =>
      rowsOf(
        run(counting(frequency), { outOfSampleRows: { type, baseUnit, value } }),
        "outOfSample",
      );
    expect(chosen("First")).toEqual(range(0, 5));
    expect(chosen("Last")).toEqual(range(34, 39));
  });

  test("are cut to the table", () => {
    const outOfSampleRows = [{ from: "2024-02-08", to: "2030-01-01" }];
    expect(rowsOf(run(counting(), { outOfSampleRows }), "outOfSample")).toEqual([38, 39]);
  });

  test("are warned of if the table has none of them", () => {
    const outOfSampleRows = [{ from: "2030-01-01", to: "2030-02-01" }];
    expect(codesOf(run(counting(), { outOfSampleRows }))).toContain("EMPTY_FOLD");
  });

  test("refuse a range that ends before it starts", () => {
    expect(() => run(counting(), { outOfSampleRows: [january(20, 10)] })).toThrow(
      refusal("INVALID_PARAMETER", /outOfSampleRows.*Swap/),
    );
  });
});

test.each([
  ["MS", "2020-01-01"],
  ["M", "2020-02-29"],
  ["M", "2020-01-31"],
])("months are whole at frequency %s from %s", (frequency, start) => {
  for (const type of ["First", "Last"]) {
    const outOfSampleRows = { type, baseUnit: "Month", value: 3 };
    const result = JOBS.build(counting(frequency, 38, start), { outOfSampleRows });
    expect(ofType(result, "outOfSample")).toHaveLength(3);
  }
});

test("a job's rows are not carried over to the next", () => {
  const data = { inSampleRows: [january(11, 20)], outOfSampleRows: days(5) };
  const { zoo } = built(counting(), data, LEVEL_ONLY);
  expect(ofType(zoo.predict(counting()), "outOfSample")).toEqual([]);
  expect(rowsOf(zoo.rebuild(counting()), "inSample")).toEqual(range(0, 39));
});

test("the page's fragments are taken as written", () => {
  const inSampleRows = JSON.parse(`[
    {"from": "2009-06-01 00:00:00", "to": "2009-06-10 23:00:00"},
    {"from": "2009-05-01 00:00:00", "to": "2009-05-10 23:00:00"}]`);
  const outOfSampleRows = JSON.parse(`{"type": "Last", "baseUnit": "Day", "value": 2}`);
  const rows = counting("H", 24 * 50, "2009-04-28");
  const result = JOBS.build(rows, { inSampleRows, outOfSampleRows });
  expect(ofType(result, "inSample")).toHaveLength(20 * 24);
  expect(timesOf(ofType(result, "outOfSample"))).toHaveLength(48);
});

describe("out-of-sample targets", () => {
  const spoil = (rows, from) =>
    rows.map((row) => (row.ts >= from ? { ...row, y: 1000 * noise(row.x * 1e3) } : row));
  const cells = (row) => ({ y: 9 + 4 * Math.sin(row * 0.9) + noise(row), x: noise(row, 1) });
  const daily = table("D", 120, cells);

  test.each([
    ["a series", daily, {}],
    ["a series with a gap up to them", withCells(daily, [97, 98, 99], { y: null }), {}],
    ["a time scale", table("6H", 480, cells), { timeScale: days(1) }],
    [
      "a panel",
      daily.flatMap((row) => [1, 7].map((id) => ({ ...row, y: id * row.y, id }))),
      { groupKeys: ["id"] },
    ],
  ])("touch no model, boundary or scale of %s", (_, rows, settings) => {
    const data = { ...settings, outOfSampleRows: days(20) };
    const [clean, spoilt] = [rows, spoil(rows, daily[100].ts)].map((each) =>
      built(each, data, { predictionTo: samples(2) }),
    );
    expect(spoilt.zoo.summary()).toEqual(clean.zoo.summary());
    expect(ofType(spoilt.result, "inSample")).toEqual(ofType(clean.result, "inSample"));
    expect(spoilt.result.accuracies.all.outOfSample.mae).toBeGreaterThan(100);
  });

  test("have no say in whether there is a daily cycle", () => {
    const cyclic = table("6H", 400, (row) => ({ y: [0, 5, 9, 2][row % 4] + noise(row), x: row }));
    const data = { outOfSampleRows: days(50) };
    const { zoo } = built(spoil(cyclic, cyclic[200].ts), data, LEVEL_ONLY);
    expect(zoo.summary().dailyCycle).toBe(true);
  });
});

test("rows before the first target value do not count toward a daily cycle's 42 days", () => {
  const cells = (row) => ({ y: row < 200 ? null : [0, 5, 9, 2][row % 4], x: noise(row) });
  expect(built(table("6H", 240, cells), {}, LEVEL_ONLY).zoo.summary().dailyCycle).toBe(false);
});
