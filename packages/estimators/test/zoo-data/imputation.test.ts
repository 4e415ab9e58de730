import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  built,
  codesOf,
  delayed,
  driven,
  forecastsOf,
  LEVEL_ONLY,
  LINEAR,
  near,
  noise,
  ofType,
  production,
  range,
  samples,
  table,
  withCells,
} from "./tables.js";

const complete = driven(100);
const HELD_OUT = { outOfSampleRows: samples(20) };
const JOBS = {
  build: (rows, data) => built(rows, data, LINEAR).result,
  rebuild: (rows, data) => built(driven(100, 10), {}, LINEAR).zoo.rebuild(rows, { data }),
  predict: (rows, data) => built(driven(100, 10), {}, LINEAR).zoo.predict(rows, { data }),
};

describe.each(Object.keys(JOBS))("in a %s", (job) => {
  /** The values that x was given in a gap from row 85, read back from y = 5 + 3x. */
  function filled(length, imputation) {
    const rows = withCells(driven(100, 10), range(85, 84 + length), { x: null });
    const result = JOBS[job](rows, { ...HELD_OUT, imputation });
    const forecasts = forecastsOf(ofType(result, "outOfSample")).slice(5, 5 + length);
    return forecasts.map((forecast) => (forecast === null ? null : (forecast - 5) / 3));
  }
  const line = (length) =>
    range(1, length).map((k) => noise(84) + (k * (noise(85 + length) - noise(84))) / (length + 1));

  test("gaps of up to six samples are filled along a line by default", () => {
    expect(filled(6, undefined)).toEqual(near(line(6)));
    expect(filled(7, undefined)).toEqual(Array(7).fill(null));
  });

  test("LOCF repeats the last value", () => {
    expect(filled(3, { type: "LOCF" })).toEqual(near(Array(3).fill(noise(84))));
  });

  test("None fills nothing", () => {
    expect(filled(1, { type: "None" })).toEqual([null]);
  });

  test.each(["Linear", "LOCF"])("%s leaves all of a gap longer than maxLength", (type) => {
    expect(filled(1, { type, maxLength: 1 })).not.toContain(null);
    expect(filled(2, { type, maxLength: 1 })).toEqual([null, null]);
    expect(filled(8, { type, maxLength: 8 })).not.toContain(null);
    expect(filled(1, { type, maxLength: 0 })).toEqual([null]);
  });
});

test("a later job takes over the zoo's imputation", () => {
  const { zoo } = built(driven(100, 5), { imputation: { type: "None" } }, LINEAR);
  const gappy = withCells(driven(100, 5), [100], { x: null });
  expect(forecastsOf(production(zoo.predict(gappy)))).toEqual([null]);
});

describe.each(["Linear", "LOCF"])("%s", (type) => {
  const imputation = { type, maxLength: 6 };

  test("never fills past a column's end", () => {
    const configuration = { ...LINEAR, predictionTo: samples(3) };
    const { zoo } = built(driven(100, 3), { imputation }, configuration);
    const result = zoo.predict(withCells(driven(100, 3), [101, 102], { x: null }));
    expect(forecastsOf(production(result))).toEqual([...near([5 + 3 * noise(100)]), null, null]);
    expect(codesOf(result)).toContain("UNCOVERED_SITUATION");
  });

  test("neither scores a filled target nor learns from it", () => {
    const rows = withCells(complete, [10, 11, 90], { y: null });
    const { zoo, result } = built(rows, { ...HELD_OUT, imputation }, LEVEL_ONLY);
    expect(result.accuracies.all).toMatchObject({
      inSample: { count: 78 },
      outOfSample: { count: 19 },
    });
    expect(ofType(result, "outOfSample")[10].target).toBeNull();
    expect(zoo.summary().models[0].trainingLength).toBe(78);
  });

  test.each([
    ["y", table("D", 100, (row) => ({ y: 20 + 5 * Math.sin(row / 3) + noise(row) / 9 }))],
    ["x", delayed(100, 1)],
  ])("carries no value of %s back across a backtest's origin", (column, rows) => {
    const { zoo } = built(rows, { imputation });
    const gappy = withCells(rows, [88, 89], { [column]: null });
    const [usual, changed] = [gappy, withCells(gappy, [90], { [column]: 0.1 })].map((each) =>
      forecastsOf(ofType(zoo.predict(each, { data: HELD_OUT }), "outOfSample")),
    );
    expect(changed.slice(0, 11)).toEqual(usual.slice(0, 11));
    expect(changed[11]).not.toBe(usual[11]);
  });
});

test("wherever the gaps fall, a backtest is the forecast that would have been made live", () => {
  const rows = table("D", 101, (row) => ({
    y: row < 100 ? 20 + 5 * Math.sin(row / 3) + 4 * noise(row - 1) + noise(row, 1) / 9 : null,
    x: noise(row),
  }));
  const { zoo } = built(rows, {}, { predictionTo: samples(2), rollingWindow: samples(1) });
  const gaps = fc.subarray(range(70, 98), { maxLength: 8 });
  const types = fc.constantFrom("Linear", "LOCF", "None");
  const agrees = fc.property(
    gaps,
    gaps,
    types,
    fc.integer({ min: 80, max: 97 }),
    (inY, inX, type, origin) => {
      const gappy = withCells(withCells(rows, inY, { y: null }), inX, { x: null });
      const imputation = { type };
      const { predictions } = zoo.predict(gappy, { data: { ...HELD_OUT, imputation } });
      const backtest = predictions.filter((row) => row.origin === rows[origin].ts);
      const known = withCells(gappy.slice(0, origin + 2), [origin + 1], { y: null });
      const alignment = {
        lastTargetTimestamp: rows[origin].ts,
        dataUntil: [{ column: "x", baseUnit: "Sample", offset: 1 }],
      };
      const live = zoo.predict(known, { data: { imputation, alignment } });
      expect(forecastsOf(production(live))).toEqual(forecastsOf(backtest));
    },
  );
  fc.assert(agrees, { seed: 1, numRuns: 40 });
});

test("absent rows are gaps like any other", () => {
  const rows = driven(100, 1);
  const blank = built(withCells(rows, [40, 41], { x: null, y: null }), HELD_OUT).result;
  const absent = built(rows.toSpliced(40, 2), HELD_OUT).result;
  expect(absent.predictions).toEqual(blank.predictions);
});
