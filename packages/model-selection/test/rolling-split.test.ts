import { RollingSplit } from "@foresail/model-selection";
import fc from "fast-check";
import { expect, test } from "vitest";
import draws from "./oracles/fold-draws.json" with { type: "json" };

const endsOf = (cv: RollingSplit, rows: number) => cv.split(rows).map(({ testEnd }) => testEnd);

test("folds are anchored at the last row, and train on at least twice the horizon", () => {
  expect(new RollingSplit({ horizon: 5 }).split(22)).toEqual([
    { trainStart: 0, trainEnd: 12, testStart: 12, testEnd: 17 },
    { trainStart: 0, trainEnd: 17, testStart: 17, testEnd: 22 },
  ]);
});

test("a window that does not expand keeps its length, and a gap is skipped", () => {
  const cv = new RollingSplit({
    horizon: 2,
    minTrainPeriods: 5,
    periodsBetweenSplits: 3,
    periodsBetweenTrainTest: 1,
    expandingWindow: false,
  });
  expect(cv.split(11)).toEqual([
    { trainStart: 0, trainEnd: 5, testStart: 6, testEnd: 8 },
    { trainStart: 3, trainEnd: 8, testStart: 9, testEnd: 11 },
  ]);
});

test("asked to sample the older folds, it keeps the same ones as Greykite", () => {
  const cv = new RollingSplit({ horizon: 30, maxSplits: 5, useMostRecentSplits: false });
  expect(endsOf(cv, 1000)).toEqual([100, 520, 850, 970, 1000]);
});

test.each(draws)("draws $count of $size older folds as Python does", ({ size, count, drawn }) => {
  const folds = new RollingSplit({
    horizon: 1,
    maxSplits: count + 2,
    useMostRecentSplits: false,
  }).split(size + 4);
  expect(folds.map(({ trainEnd }) => trainEnd - 2)).toEqual([...drawn, size, size + 1]);
});

test("keeps the latest folds by default or if there is room for only two, and all for null", () => {
  const horizon = 10;
  expect(endsOf(new RollingSplit({ horizon }), 70)).toEqual([50, 60, 70]);
  expect(
    endsOf(new RollingSplit({ horizon, maxSplits: 1, useMostRecentSplits: false }), 70),
  ).toEqual([70]);
  expect(endsOf(new RollingSplit({ horizon, maxSplits: null }), 70)).toEqual([30, 40, 50, 60, 70]);
});

test.each([
  [15, 14],
  [25, 22],
  [21, 19],
  [3, 2],
])("too short a series of %i rows gets one fold that trains on %i", (rows, trainEnd) => {
  expect(new RollingSplit({ horizon: 30 }).split(rows)).toEqual([
    { trainStart: 0, trainEnd, testStart: trainEnd, testEnd: rows },
  ]);
});

test("wrong options are refused by name", () => {
  expect(() => new RollingSplit({ horizon: 0 })).toThrow("RollingSplit.horizon must be");
  expect(() => new RollingSplit(undefined as never)).toThrow("horizon is required");
  expect(() => new RollingSplit({ horizon: 1, maxSplit: 2 } as never)).toThrow('"maxSplits"');
  expect(() => new RollingSplit({ horizon: 1 }).split(1)).toThrow("at least 2 rows");
});

test("every fold trains before it tests, within the rows, and the last ends with them", () => {
  const small = fc.integer({ min: 1, max: 20 });
  const options = fc.record({
    horizon: small,
    minTrainPeriods: fc.option(small),
    periodsBetweenSplits: fc.option(small),
    periodsBetweenTrainTest: fc.nat(5),
    expandingWindow: fc.boolean(),
    maxSplits: fc.option(small),
  });
  const property = fc.property(options, fc.integer({ min: 2, max: 300 }), (given, rows) => {
    const folds = new RollingSplit(given).split(rows);
    expect(folds.length).toBeLessThanOrEqual(given.maxSplits ?? rows);
    expect(folds.at(-1)?.testEnd).toBe(rows);
    for (const { trainStart, trainEnd, testStart, testEnd } of folds) {
      expect(0 <= trainStart && trainStart < trainEnd).toBe(true);
      expect(trainEnd <= testStart && testStart < testEnd).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});
