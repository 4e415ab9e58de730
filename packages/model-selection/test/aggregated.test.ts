import { Forecast, Frame } from "@foresail/core";
import { aggregated, evaluate } from "@foresail/model-selection";
import { expect, test } from "vitest";

const ts = ["2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04", "2024-01-05", "2024-01-06"];
const actual = [100, 1, 5, NaN, 2, 2];
const forecast = new Forecast(Frame.from({ ts, y: actual }), {
  values: Float64Array.of(0, 3, 3, 9, 4, 4),
  coverage: null,
});
const mae = (options) => evaluate(actual, forecast, { metrics: [aggregated("MAE", options)] }).MAE;

test("scores sums of blocks, after dropping missing rows and then the oldest spare ones", () => {
  // The blocks are 1 + 5 against 3 + 3, and 2 + 2 against 4 + 4.
  expect(mae({ periods: 2 })).toBe(2);
});

test("takes another way to sum up a block", () => {
  expect(mae({ periods: 2, aggFunc: "max" })).toBe(2);
  expect(mae({ periods: 2, aggFunc: "mean" })).toBe(1);
});

test("fewer rows than a block form one block", () => {
  expect(mae({ periods: 30 })).toBe(110 - 14);
});
