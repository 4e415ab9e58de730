import { conformanceChecks } from "@foresail/core/testing";
import { Croston, Sba, Tsb } from "@foresail/estimators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/baselines.json" with { type: "json" };
import { expectClose, generated } from "./series.js";

const daily = (values) => generated("D", values.length, (row) => values[row]);
const next = (model, values) => model.fit(daily(values)).predict({ horizon: 1 }).values[0];

/** A demand of 1 to 9 on three days in ten. */
function randomDemand(length: number) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 29 })), { seed: 1, numRuns: length });
  return draws.map((draw) => (draw < 9 ? draw + 1 : 0));
}

describe.for([
  ["Croston", () => new Croston()],
  ["Tsb", () => new Tsb()],
  ["Tsb, fitted", () => new Tsb({ alpha: "auto", beta: "auto" })],
])("%s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

describe("Sba", () => {
  for (const { name, run } of conformanceChecks(() => new Sba())) test(name, run);
});

test.for(oracle.croston)(
  "Croston equals R's croston with alpha $alpha",
  ({ alpha, value, fitted }) => {
    const model = new Croston({ alpha }).fit(daily(oracle.demand));
    expectClose(model.predict({ horizon: 2 }).values, [value, value]);
    const [first, ...rest] = model.predictInSample().values;
    expect(first).toBeNaN();
    expectClose(rest, fitted.slice(1));
  },
);

test("Sba and Tsb equal their papers' formulas, worked in R", () => {
  expect(next(new Sba({ alpha: 0.2, beta: 0.05 }), oracle.demand)).toBeCloseTo(oracle.sba, 9);
  expect(next(new Tsb({ alpha: 0.2, beta: 0.05 }), oracle.demand)).toBeCloseTo(oracle.tsb, 9);
});

test("only Tsb fades when demand stops", () => {
  const stopped = [4, 4, 0, 0, 0];
  expect(next(new Croston(), stopped)).toBe(4);
  expect(next(new Tsb(), stopped)).toBeCloseTo(4 * 0.9 ** 3);
});

test("fitted constants are low for what is steady, and high for what shifts", () => {
  const fitted = (values) =>
    new Tsb({ alpha: "auto", beta: "auto" }).fit(daily(values)).summary().params;
  const steady = [0, 0, 5, ...randomDemand(400)];
  expect(Math.max(...Object.values(fitted(steady)))).toBeLessThan(0.06);
  const growing = fitted(steady.map((value, row) => (value > 0 ? 1.02 ** row : 0)));
  expect(growing.alpha).toBeGreaterThan(0.2);
});

describe.for([Croston, Sba, Tsb])("$id", (Model) => {
  test("takes a missing value as no row, not as no demand", () => {
    const gapped = [null, ...oracle.demand.flatMap((value) => [null, value])];
    expect(next(new Model(), gapped)).toBe(next(new Model(), oracle.demand));
  });

  test("has whole bounds from 0 up, whose upper one is passed about as often as it should be", () => {
    const demand = randomDemand(3000);
    const { lower, upper } = new Model()
      .fit(daily(demand))
      .predictInSample({ coverage: 0.8 })
      .slice(100);
    expect(lower.every((bound) => bound === 0)).toBe(true);
    expect(upper.filter(Number.isInteger).length / upper.length).toBeGreaterThan(0.9);
    const passed = upper.filter((bound, row) => demand[100 + row] > bound).length / upper.length;
    expect(Math.abs(passed - 0.1)).toBeLessThan(0.03);
  });

  test("refuses a negative value, in newer history too", () => {
    const [good, bad] = [daily([1, 0]), daily([1, 0, -2])];
    const message = '"y" is -2 at 2018-01-03';
    expect(() => new Model().fit(bad)).toThrow(message);
    expect(() => new Model().fit(good).predict({ history: bad })).toThrow(message);
  });
});
