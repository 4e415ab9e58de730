import { getLimits, setLimits } from "@foresail/core";
import { afterEach, expect, test } from "vitest";
import { daily, LastValue } from "./steps.js";

const defaults = getLimits();
afterEach(() => void setLimits(defaults));

const predict = (horizon) => new LastValue().fit(daily({ y: [1, 2, 3] })).predict({ horizon });

test("a limit refuses what is past it, says how to change it, and can be changed", () => {
  expect(setLimits({ horizon: 5 })).toEqual(defaults);
  expect(predict(5)).toHaveLength(5);
  expect(() => predict(6)).toThrow(/6 steps, and the limit is 5.*setLimits\(\{ horizon \}\)/);
  setLimits({ horizon: Infinity });
  expect(predict(6)).toHaveLength(6);
});

test("a wrong name or value changes nothing", () => {
  expect(() => setLimits({ rows: 5, colums: 5 })).toThrow(/Did you mean "columns"/);
  expect(() => setLimits({ rows: 5, columns: NaN })).toThrow(/at least 1/);
  expect(getLimits()).toEqual(defaults);
});
