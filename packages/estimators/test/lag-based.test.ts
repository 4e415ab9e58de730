import { Frame, NamedFunction } from "@foresail/core";
import { LagBased } from "@foresail/estimators";
import { expect, test } from "vitest";
import { expectClose, generated } from "./series.js";

const counting = (frequency, length) => generated(frequency, length, (row) => row);
const forecastOf = (params, frame, horizon = 1) => [
  ...new LagBased(params).fit(frame).predict({ horizon }).values,
];

test("repeats last week, and then its own forecasts", () => {
  expect(forecastOf({}, counting("D", 10), 9)).toEqual([3, 4, 5, 6, 7, 8, 9, 3, 4]);
});

test.for([
  ["mean", (29 + 28 + 20) / 3],
  ["median", 28],
  ["maximum", 29],
  ["minimum", 20],
  ["sum", 77],
  [new NamedFunction("latest", (values) => values[0]), 29],
])("sums its lags up by %j", ([aggFunc, expected]) => {
  expectClose(forecastOf({ lagUnit: "day", lags: [1, 2, 10], aggFunc }, counting("D", 30)), [
    expected,
  ]);
});

test("a weighted average needs a weight for each lag", () => {
  const params = { lagUnit: "day", lags: [1, 5], aggFunc: "weighted_average" };
  expectClose(
    forecastOf({ ...params, aggFuncParams: { weights: [3, 1] } }, counting("D", 10)),
    [8],
  );
  expect(() => new LagBased({ ...params, aggFuncParams: { weights: [1] } })).toThrow(
    /one of its weights for each lag/,
  );
  expect(() => new LagBased({ aggFuncParams: { weights: [1] } })).toThrow(/no other aggFunc/);
});

test("months and years follow the calendar, through month ends and 29 February", () => {
  const ends = Frame.from({ ts: ["2023-11-30", "2023-12-31", "2024-01-31"], y: [1, 2, 3] });
  expect(forecastOf({ lagUnit: "month", lags: [2] }, ends, 3)).toEqual([2, 3, 2]);

  // The rows end on 27 February 2020, and 28 February 2019 is row 423.
  expect(forecastOf({ lagUnit: "year" }, counting("D", 788), 3)).toEqual([423, 423, 424]);
});

test("a day back is the same time on the clock, across a clock change", () => {
  const ts = Array.from({ length: 30 }, (_, hour) => new Date(Date.UTC(2024, 2, 30, hour)));
  const frame = Frame.from({ ts, y: [...ts.keys()] }, { timeZone: "Europe/Paris" });
  expect(forecastOf({ lagUnit: "day" }, frame)).toEqual([7]);
  expect(forecastOf({ lagUnit: "hour", lags: [24] }, frame)).toEqual([6]);
});

test("early rows have no fitted value, unless earlier history is given", () => {
  const fitted = (params) => [
    ...new LagBased({ lagUnit: "day", ...params }).fit(counting("D", 3)).predictInSample().values,
  ];
  expect(fitted({})).toEqual([NaN, 0, 1]);
  expect(fitted({ pastDf: [{ ts: "2017-12-31", y: 9 }] })).toEqual([9, 0, 1]);
});

test("fills gaps in the history as asked", () => {
  const gappy = generated("D", 3, (row) => [1, null, 3][row]);
  expect(forecastOf({ lagUnit: "day", lags: [2] }, gappy)).toEqual([3]);
  expect(forecastOf({ lagUnit: "day", lags: [2], seriesNaFillFunc: "ffill" }, gappy)).toEqual([1]);
});

test("intervals come from the spread of the residuals", () => {
  // The residuals are 1, −1 and 3, whose standard deviation is 2.
  const frame = generated("D", 4, (row) => [0, 1, 0, 3][row]);
  const { upper } = new LagBased({ lagUnit: "day", uncertaintyDict: "auto" })
    .fit(frame)
    .predict({ horizon: 1 });
  expectClose(upper, [3 + 2 * 1.959964], 5);
});

test.for([
  [{ lagUnit: "hour" }, /"hour" is shorter than a step of the frequency D/],
  [{ freq: "H" }, /freq is H, but the data's frequency is D/],
  [{ lagUnit: "year" }, /does not reach 1 year before 2018-01-11/],
])("refuses %j on ten days", ([params, message]) => {
  expect(() => forecastOf(params, counting("D", 10))).toThrow(message);
});
