import { describe, expect, test } from "vitest";
import {
  built,
  days,
  delayed,
  driven,
  forecastsOf,
  LINEAR,
  near,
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

const until = (column, offset, baseUnit = "Sample") => ({
  alignment: { dataUntil: [{ column, baseUnit, offset }] },
});
const endingAt = (lastTargetTimestamp) => ({ alignment: { lastTargetTimestamp } });
const THREE_AHEAD = { ...LINEAR, predictionTo: samples(3) };
const JOBS = {
  build: (rows, data) => built(rows, data, THREE_AHEAD).result,
  rebuild: (rows, data) => built(rows, {}, THREE_AHEAD).zoo.rebuild(rows, { data }),
  predict: (rows, data) => built(rows, {}, THREE_AHEAD).zoo.predict(rows, { data }),
};

/** For each step of the production forecast, whether it is 5 + 3x, and so had x to read. */
const hadX = (result, origin = 99) =>
  production(result).map(
    ({ forecast }, step) => Math.abs(forecast - 5 - 3 * noise(origin + 1 + step)) < 1e-6,
  );

test("each column is by default known as far past the target as in the table", () => {
  expect(hadX(JOBS.build(driven(100, 2), {}))).toEqual([true, true, false]);
});

test("a backtest knows no more of a column than the production forecast does", () => {
  const { accuracies } = JOBS.build(driven(100, 2), { outOfSampleRows: samples(30) });
  const isExact = accuracies.samplesAhead.map(({ outOfSample }) => outOfSample.mae < 1e-6);
  expect(isExact).toEqual([true, true, false]);
});

test("a column that ends before the target is read no closer than that", () => {
  const errorWith = (delay) =>
    built(withCells(delayed(100, delay), [98, 99], { x: null }), {}, LINEAR).result.accuracies.all
      .inSample.mae;
  expect(errorWith(3)).toBeLessThan(1e-6);
  expect(errorWith(2)).toBeGreaterThan(0.3);
});

describe.each(Object.keys(JOBS))("in a %s", (job) => {
  const run = JOBS[job];
  const rows = driven(100, 3);

  test("lastTargetTimestamp moves the origin, and the other columns' ends with it", () => {
    const result = run(driven(100, 2), endingAt(rows[79].ts));
    expect(timesOf(production(result))).toEqual(timesOf(rows.slice(80, 83)));
    expect(hadX(result, 79)).toEqual([true, true, false]);
  });

  test("a lastTargetTimestamp between rows means the row before", () => {
    expect(production(run(rows, endingAt("2024-03-20 15:00:00")))[0].origin).toBe("2024-03-20");
  });

  test("relative rows count back from lastTargetTimestamp", () => {
    const result = run(rows, { ...endingAt(rows[79].ts), outOfSampleRows: days(6) });
    expect(timesOf(ofType(result, "outOfSample"))).toEqual(timesOf(rows.slice(74, 80)));
  });

  test("lastTargetTimestamp cannot come before an out-of-sample row", () => {
    const outOfSampleRows = [{ from: rows[70].ts, to: rows[80].ts }];
    expect(() => run(rows, { ...endingAt(rows[79].ts), outOfSampleRows })).toThrow(
      refusal("INVALID_PARAMETER", /lastTargetTimestamp.*outOfSampleRows/),
    );
    expect(production(run(rows, { ...endingAt(rows[80].ts), outOfSampleRows }))).toHaveLength(3);
  });

  test.each(["2023-06-01", "9000-01-01"])(
    "lastTargetTimestamp cannot be %s, far from any row",
    (time) => {
      expect(() => run(rows, endingAt(time))).toThrow(
        refusal("INVALID_PARAMETER", /lastTargetTimestamp/),
      );
    },
  );

  test.each([
    ["x", 1, "Sample"],
    [3, 1, "Day"],
    ["x", 47, "Hour"],
  ])("dataUntil hides column %j after %i %s", (column, offset, baseUnit) => {
    expect(hadX(run(rows, until(column, offset, baseUnit)))).toEqual([true, false, false]);
  });

  test("dataUntil cannot put the target past its own end, or name an absent column", () => {
    expect(() => run(rows, until("y", 1))).toThrow(refusal("INVALID_PARAMETER", /"y"/));
    expect(() => run(rows, until("z", 1))).toThrow(refusal("UNKNOWN_COLUMN", /"z"/));
  });
});

test("nothing after lastTargetTimestamp reaches a model", () => {
  const rows = table("D", 100, (row) => ({ y: Math.sin(row) + noise(row), x: noise(row, 1) }));
  const cut = built(rows.slice(0, 80));
  const aligned = built(withCells(rows, range(80, 99), { y: 1e6, x: -1e6 }), endingAt(rows[79].ts));
  expect(aligned.zoo.summary()).toEqual(cut.zoo.summary());
  expect(forecastsOf(aligned.result.predictions)).toEqual(forecastsOf(cut.result.predictions));
});

test("dataUntil lets a backtest know a column whose future the table lacks", () => {
  const data = { ...until("x", 3), outOfSampleRows: samples(30) };
  const { zoo, result } = built(driven(100), data, THREE_AHEAD);
  expect(result.accuracies.all.outOfSample.mae).toBeLessThan(1e-6);
  expect(forecastsOf(production(result))).toEqual([null, null, null]);
  expect(hadX(zoo.predict(driven(100, 3)))).toEqual([true, true, true]);
});

test("a later job takes over dataUntil, but not lastTargetTimestamp", () => {
  const alignment = { ...until("x", 1).alignment, lastTargetTimestamp: "2024-03-01" };
  const { zoo } = built(driven(100, 3), { alignment }, THREE_AHEAD);
  expect(hadX(zoo.rebuild(driven(100, 3)))).toEqual([true, false, false]);
  expect(hadX(zoo.rebuild(driven(100, 3), { data: until("x", 2) }))).toEqual([true, true, false]);
});

test("the page's fragment is taken as written", () => {
  const alignment = JSON.parse(`{
    "lastTargetTimestamp": "2021-01-31 00:00:00Z",
    "dataUntil": [{"column": "Sales", "baseUnit": "Hour", "offset": -2}]}`);
  const cells = (row) => ({ y: noise(row - 3) + noise(row - 2) / 9, Sales: noise(row) });
  const { zoo, result } = built(table("H", 200, cells, "2021-01-25"), { alignment }, LINEAR);
  expect(production(result)[0].ts).toMatch(/^2021-01-31T01:00/);
  const offsets = zoo.summary().models[0].variableOffsets;
  expect(offsets.find(({ name }) => name === "Sales").to).toBe(-3);
});

test("a target that is known only up to before the origin is neither read nor learned after", () => {
  const rows = table("D", 100, (row) => ({ y: Math.sin(row / 3) }));
  const [usual, changed] = [rows, withCells(rows, [98, 99], { y: 50 })].map((each) =>
    built(each, until("y", -2), LINEAR),
  );
  expect(forecastsOf(production(changed.result))).toEqual(near([Math.sin(100 / 3)]));
  expect(changed.zoo.summary().models).toEqual(usual.zoo.summary().models);
});
