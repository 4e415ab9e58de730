import { NamedFunction } from "@foresail/core";
import { Lags } from "@foresail/features";
import fc from "fast-check";
import { expect, test } from "vitest";
import { series, valuesOf } from "./series.js";

const daily = (y) => series("2024-01-01", "D", y);

test("gives single lags, group means and interval means, with the first value before the start", () => {
  const block = new Lags({ orders: [1], groups: [[1, 3]], intervals: [[2, 3]] });
  const output = block.fitTransform(daily([10, 20, 30, 40, 50]));
  expect(valuesOf(output, "y_lag1")).toEqual([10, 10, 20, 30, 40]);
  expect(valuesOf(output, "y_avglag_1_3")).toEqual([10, 10, 15, 20, 30]);
  expect(valuesOf(output, "y_avglag_2_to_3")).toEqual([10, 10, 10, 15, 25]);
  expect([block.shortestLag, block.lookback]).toEqual([1, 3]);
});

test("a missing value takes the next known one", () => {
  const output = new Lags({ orders: [2] }).fitTransform(daily([1, null, null, 4, 5, 6]));
  expect(valuesOf(output, "y_lag2")).toEqual([1, 1, 1, 4, 4, 4]);
});

test("a gap at the end of the history takes the last known value, however far back", () => {
  const frame = daily([1, 7, null, null, null, null]);
  const block = new Lags({ orders: [1] }).fit(frame);
  const output = block.transform(frame.slice(5), { history: frame.slice(0, 5) });
  expect(valuesOf(output, "y_lag1")).toEqual([7]);
});

test("the target's unknown future stays unknown, while a regressor's last value carries on", () => {
  const frame = daily([1, 2, null, null]).with({ x: Float64Array.of(5, 6, NaN, NaN) });
  expect(valuesOf(new Lags({ orders: [1] }).fitTransform(frame), "y_lag1")).toEqual([
    1,
    1,
    2,
    null,
  ]);
  const ofRegressor = new Lags({ column: "x", orders: [1] });
  expect(valuesOf(ofRegressor.fitTransform(frame), "x_lag1")).toEqual([5, 5, 6, 6]);
  expect(ofRegressor.shortestLag).toBe(Infinity);
});

test.for([
  [{ orders: [0] }, /orders\[0\] must be a whole number of at least 1/],
  [{ groups: [[7, 7]] }, /groups\[0\] must have no value twice/],
  [{ intervals: [[7, 1]] }, /intervals\[0\] must start with the shorter lag/],
])("refuses %j", ([params, message]) => {
  expect(() => new Lags(params)).toThrow(message);
});

test("in a series without gaps, no row depends on itself or on a later one", () => {
  const values = fc.array(fc.integer(), { minLength: 3, maxLength: 30 });
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 9 }), fc.nat(), (y, lag, pick) => {
      const row = 1 + (pick % (y.length - 1));
      const changed = y.map((value, i) => (i >= row ? value + 1 : value));
      const block = new Lags({ orders: [lag], intervals: [[lag, lag + 3]] });
      const [before, after] = [y, changed].map((each) => block.fitTransform(daily(each)).toRows());
      expect(after.slice(0, row + 1)).toEqual(before.slice(0, row + 1));
    }),
    { seed: 1 },
  );
});

test("sums groups up by any function, under any name", () => {
  const spread = new NamedFunction("spread", (values) => Math.max(...values) - Math.min(...values));
  const summed = (aggFunc) =>
    valuesOf(
      new Lags({ intervals: [[1, 3]], aggFunc, aggName: "f" }).fitTransform(daily([1, 9, 4, 0])),
      "y_f_1_to_3",
    );
  expect(summed("median")).toEqual([1, 1, 1, 4]);
  expect(summed(spread)).toEqual([0, 0, 8, 8]);
});

test.for([
  ["bfill", [1, 1, 3, 3]],
  ["ffill", [1, 1, 1, 3]],
  ["zero", [0, 1, 0, 3]],
  [new NamedFunction("sevens", (values) => values.map((x) => x || 7)), [7, 1, 7, 3]],
])("fills gaps by %j", ([seriesNaFillFunc, expected]) => {
  const output = new Lags({ orders: [1], seriesNaFillFunc }).fitTransform(daily([1, null, 3, 4]));
  expect(valuesOf(output, "y_lag1")).toEqual(expected);
});

test("reads earlier history, but none of it that overlaps the training rows", () => {
  const pastDf = { ts: ["2023-12-30", "2023-12-31", "2024-01-01"], y: [7, 8, 999] };
  const output = new Lags({ orders: [2], pastDf }).fitTransform(daily([1, 2, 3]));
  expect(valuesOf(output, "y_lag2")).toEqual([7, 8, 1]);
});
