import { normalQuantile } from "@foresail/core/internal";
import { expect, test } from "vitest";
import scipy from "./oracles/normal-quantile.json" with { type: "json" };
import { failure } from "./outcomes.js";

test.each(scipy)("the quantile of %d equals scipy's norm.ppf", (probability, expected) => {
  expect(normalQuantile(probability)).toBeCloseTo(expected, 12);
});

test("the quantiles of 0 and 1 are infinite", () => {
  expect([normalQuantile(0), normalQuantile(1)]).toEqual([-Infinity, Infinity]);
});

test.each([-0.1, 95, NaN])("%d is refused as a probability", (value) => {
  expect(failure(() => normalQuantile(value)).message).toContain("from 0 to 1");
});
