import { type AnyParam, floatRange, intRange, param } from "@foresail/core";
import { nearestNames } from "@foresail/core/internal";
import { describe, expect, test } from "vitest";
import { failure } from "./outcomes.js";
import { LastValue, Scale } from "./steps.js";

const growth = param.variants(
  "growthKind",
  { flat: {}, linear: { slopeLimit: param.number().default(1) } },
  "linear",
);
const even = param.integer().check("be even", (n) => n % 2 === 0);

test.each<[AnyParam, unknown, unknown]>([
  [param.number({ min: 0, max: 1 }), 1, 1],
  [param.boolean().default(true), undefined, true],
  [param.string().orNull(), undefined, null],
  [param.integer().default(3).orNull(), undefined, 3],
  [param.integer().or(param.oneOf("auto")), "auto", "auto"],
  [param.duration(), "15min", "15min"],
  [param.time(), new Date(Date.UTC(2024, 0, 31)), "2024-01-31T00:00:00.000Z"],
  [param.pair(param.number()), [1, 2], [1, 2]],
  [param.record(param.integer()), { my_name: 1, myName: 2 }, { my_name: 1, myName: 2 }],
  [growth, {}, { growthKind: "linear", slopeLimit: 1 }],
  [growth, { growth_kind: "linear", slope_limit: 2 }, { growthKind: "linear", slopeLimit: 2 }],
])("a valid value is stored in a form that reads back the same (%#)", (declared, given, stored) => {
  expect(declared.parse(given, "p")).toEqual(stored);
  expect(declared.parse(stored, "p")).toEqual(stored);
});

test.each<[string, AnyParam, unknown]>([
  ["p is required. Give a number.", param.number(), undefined],
  ["p must be a number, but got NaN.", param.number(), NaN],
  ['p must be a number, but got "1".', param.number(), "1"],
  ["p must be a number above 0 and up to 1, but got 0.", param.number({ above: 0, max: 1 }), 0],
  ["p must be a whole number or null, but got 1.5.", param.integer().orNull(), 1.5],
  ["p must be true or false, but got 1.", param.boolean(), 1],
  ['Did you mean "ridge"?', param.oneOf("ridge", "lasso").orNull(), "rigde"],
  ["a duration such as", param.duration(), "1 month"],
  ["but got an invalid Date.", param.time(), new Date(NaN)],
  ["p[1] must be even, but got 3.", param.list(even), [2, 3]],
  ['p["a"] must be even', param.record(even), { a: 1 }],
  ["p must be a pair", param.pair(even), [2]],
  ['p has no "slopeLimit"', growth, { growthKind: "flat", slopeLimit: 1 }],
  ["p.slopeLimit is given twice", growth, { slopeLimit: 1, slope_limit: 1 }],
  ["p must be a transformer, but got a LastValue.", param.step("transformer"), new LastValue()],
])("says: %s", (message, declared, given) => {
  expect(failure(() => declared.parse(given, "p")).message).toContain(message);
});

describe("a long list of choices", () => {
  const names = Array.from({ length: 40 }, (_, i) => `feature${i}`);
  const feature = param.oneOf(...names).orNull();

  test("is summed up in what the parameter expects", () => {
    expect(feature.expects).toBe(
      'one of 40 choices ("feature0", "feature1", "feature2", …) or null',
    );
  });

  test("is spelt out only for a text that is near none of them", () => {
    expect(failure(() => feature.parse("featuer7", "p")).message).not.toContain("feature39");
    expect(failure(() => feature.parse("weekday", "p")).message).toContain("feature39");
  });
});

test("stored lists are frozen copies, and each parameter checks them for itself", () => {
  const given = [1, 2];
  const stored = param.list(param.integer()).parse(given, "p");
  given.push(3);
  expect(stored).toEqual([1, 2]);
  expect(Object.isFrozen(stored)).toBe(true);
  expect(failure(() => param.list(even).parse(stored, "p")).code).toBe("INVALID_PARAMETER");
});

test("a record keeps __proto__ as a plain key", () => {
  const stored = param.record(param.integer()).parse(JSON.parse('{"__proto__":1}'), "p");
  expect(Object.entries(stored)).toEqual([["__proto__", 1]]);
});

test("a constructor fills in defaults and refuses what it does not know", () => {
  expect(new Scale().params).toEqual({ timesBy: 1, rounding: null });
  expect(failure(() => new Scale({ timeBy: 2 } as never)).message).toContain('"timesBy"?');
  expect(failure(() => new Scale(2 as never)).message).toContain("an object of parameters");
  expect(failure(() => new LastValue({ floor: 2, cap: 1 })).message).toContain("above the cap");
});

test("a range needs ordered ends of its own kind", () => {
  const ranges = [
    () => floatRange(2, 1),
    () => floatRange(0, 1, { log: true }),
    () => intRange(0.5, 2),
  ];
  for (const range of ranges) expect(failure(range).message).toContain("is not a range");
});

test.each([
  ["cpa", ["cap"]],
  ["Z-Cutoff", ["zCutoff"]],
  ["yearlySeasonalty", ["yearlySeasonality"]],
  ["yearly", ["yearlySeasonality"]],
  ["quarterlySeasonality", []],
  ["ab", []],
])("the names near %s are %j", (typo, nearest) => {
  const names = ["cap", "y", "zCutoff", "yearlySeasonality", "weeklySeasonality"];
  expect(nearestNames(typo, names)).toEqual(nearest);
});
