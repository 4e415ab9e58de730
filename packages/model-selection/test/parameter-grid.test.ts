import { type AnyForecaster, type Component, floatRange, intRange, Pipeline } from "@foresail/core";
import { type Grids, ParameterGrid } from "@foresail/model-selection";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Average, Clip, counting, Drift } from "./forecasters.js";

const pipeline: AnyForecaster = new Pipeline([
  ["clip", new Clip()],
  ["estimator", new Average({ shift: 7 })],
]);
const gridOf = (grids?: Grids<AnyForecaster>) => new ParameterGrid(pipeline, grids);

describe("order", () => {
  test("addresses are sorted, the last varies fastest, and values stay as written", () => {
    expect([...gridOf({ estimator__window_size: [2, 1], clip__atMost: [null, 5] })]).toEqual([
      { clip__atMost: null, estimator__windowSize: 2 },
      { clip__atMost: null, estimator__windowSize: 1 },
      { clip__atMost: 5, estimator__windowSize: 2 },
      { clip__atMost: 5, estimator__windowSize: 1 },
    ]);
  });

  test("addresses sort by their snake_case spelling", () => {
    const steps = new Pipeline([
      ["aB", new Clip()],
      ["a_a", new Clip()],
    ]);
    const grid = new ParameterGrid(steps, { aB__atMost: 1, a_a__atMost: 1 });
    expect(Object.keys(grid.at(0))).toEqual(["a_a__atMost", "aB__atMost"]);
  });

  test("a repeated grid is dropped, however it is spelt, but a repeated candidate is not", () => {
    const grids = [null, {}, { clip__atMost: 1 }, { clip__at_most: [1] }, { clip__atMost: [1, 2] }];
    expect([...gridOf(grids)].map((each) => each.clip__atMost)).toEqual([undefined, 1, 1, 2]);
    expect([...gridOf()]).toEqual([{}]);
  });

  test("size, at and iteration agree", () => {
    const values = fc.uniqueArray(fc.nat(9), { minLength: 1, maxLength: 3 });
    const grid = fc.record(
      { clip__atMost: values, estimator__shift: values },
      { requiredKeys: [] },
    );
    const property = fc.property(fc.array(grid, { minLength: 1, maxLength: 3 }), (grids) => {
      const expanded = gridOf(grids);
      expect(counting(expanded.size).map((n) => expanded.at(n - 1))).toEqual([...expanded]);
      expect(() => expanded.at(expanded.size)).toThrow("There is no candidate");
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("lists", () => {
  test.each([
    [[], [[]]],
    [["a", "b"], [["a", "b"]]],
    [["auto"], ["auto"]],
    [
      ["auto", ["a"], null],
      ["auto", ["a"], null],
    ],
  ])("for a parameter that takes a list, %j means the values %j", (given, values) => {
    const grid = gridOf({ estimator__plusColumns: given });
    expect([...grid].map((each) => each.estimator__plusColumns)).toEqual(values);
  });

  test("values are stored as the step would store them, so they can be sent to a worker", () => {
    expect(gridOf({ clip__tuning: { only_at: new Date(0) } }).at(0)).toEqual({
      clip__tuning: { maxPasses: 1, onlyAt: "1970-01-01T00:00:00.000Z" },
    });
  });

  test.each([
    [{ estimator__windowSize: [1, 0] }, "estimator__windowSize[1] must be a whole number"],
    [{ estimator__windowSize: [] }, "but got []"],
    [{ estimator__plusColumns: ["a", 5] }, "estimator__plusColumns[1] must be a text"],
    [{ estimator__plusColumns: ["auto", ["a"], 5] }, "estimator__plusColumns[2] must be a list"],
    [{ estimator__plusColumns: "a" }, "must be a list"],
    [{ estimator__windowSise: 1 }, 'Did you mean "estimator__windowSize"?'],
    [{ clip__atMost: 1, clip__at_most: 2 }, "under two spellings"],
    [{ estimator__windowSize: intRange(0, 3) }, "The low end of estimator__windowSize"],
    [{ estimator__windowSize: floatRange(1, 3) }, "Use intRange"],
    [JSON.parse('{ "__proto__": 1 }'), 'no parameter "__proto__"'],
    [[], "The list of grids is empty"],
    [[3], "A grid must be an object"],
  ])("%j is refused at once", (grids, message) => {
    expect(() => gridOf(grids)).toThrow(message);
  });
});

describe("swapping steps", () => {
  test("a grid may address the parameters of a step that it swaps in", () => {
    const grid = gridOf({ estimator__slope: [1, 2], estimator: new Drift() });
    expect(pipeline.clone(grid.at(1)).getParams().estimator__slope).toBe(2);
  });

  test("an inner address must exist in every step that is tried", () => {
    const estimator = [new Drift(), new Average()];
    expect(gridOf({ estimator, estimator__floor: [0, 1] }).size).toBe(4);
    expect(() => gridOf({ estimator, estimator__slope: 1 })).toThrow('"estimator__slope"');
  });
});

describe("alternatives", () => {
  test("lists each value once, with the pipeline's own where a grid leaves it alone", () => {
    const grids = [{ estimator__shift: [1, 2] }, { estimator__shift: 2 }];
    expect(gridOf(grids).alternatives("estimator__shift")).toEqual([1, 2]);
    expect(gridOf([...grids, {}]).alternatives("estimator__shift")).toEqual([1, 2, 7]);
  });

  test("looks inside swapped steps, and refuses a typo", () => {
    const grid = gridOf({ estimator: [new Drift(), new Average({ windowSize: 3 })] });
    expect(grid.alternatives("estimator__window_size")).toEqual([3]);
    expect(grid.alternatives("estimator__slope")).toEqual([1]);
    expect(() => grid.alternatives("estimator__shif")).toThrow("Did you mean");
  });

  test("has tells, without an error, whether any candidate has an address", () => {
    const grid = gridOf({ estimator: [new Drift(), new Average()] });
    expect(grid.has("estimator__slope")).toBe(true);
    expect(grid.has("estimator__window_size")).toBe(true);
    expect(grid.has("estimator__shif")).toBe(false);
    expect(gridOf({ estimator: new Average() }).has("estimator__slope")).toBe(false);
  });
});

describe("sampling", () => {
  test("a grid of 10^30 candidates is indexed and sampled without being listed", () => {
    const names = counting(30).map((n) => `step${n}`);
    const steps = new Pipeline(names.map((name) => [name, new Clip()] as const));
    const choices = Object.fromEntries(names.map((name) => [`${name}__atMost`, counting(10)]));
    const grid = new ParameterGrid<Component>(steps, choices);
    expect(grid.size).toBe(1e30);
    expect(new Set(Object.values(grid.at(10n ** 30n - 1n)))).toEqual(new Set([10]));
    expect(new Set(grid.sample(5).map((each) => JSON.stringify(each))).size).toBe(5);
  });

  test("a sample has no repeats, keeps the order, and takes each candidate equally often", () => {
    const grid = gridOf([{ estimator__shift: 0 }, { estimator__shift: [1, 2, 3] }]);
    const counts = [0, 0, 0, 0];
    for (const seed of counting(1000)) {
      const [first, second] = grid.sample(2, seed).map((each) => Number(each.estimator__shift));
      expect(first).toBeLessThan(second);
      counts[first] += 1;
      counts[second] += 1;
    }
    // Each count is binomial, with a mean of 500 and a standard deviation of 16.
    for (const count of counts) expect(Math.abs(count - 500)).toBeLessThan(60);
  });

  test("a range of whole numbers includes both ends, and gives each candidate once", () => {
    const grid = gridOf({ estimator__windowSize: intRange(1, 3) });
    expect([grid.hasRanges, grid.size]).toEqual([true, Infinity]);
    const windows = grid.sample(10).map((each) => each.estimator__windowSize);
    expect(windows.sort()).toEqual([1, 2, 3]);
  });

  test("a range with a step gives only its steps", () => {
    const drawn = (address, range) =>
      gridOf({ [address]: range })
        .sample(10)
        .map((each) => each[address])
        .sort();
    expect(drawn("estimator__shift", floatRange(0, 0.45, { step: 0.1 }))).toEqual([
      0, 0.1, 0.2, 0.3, 0.4,
    ]);
    expect(drawn("estimator__windowSize", intRange(1, 7, { step: 3 }))).toEqual([1, 4, 7]);
    expect(drawn("estimator__windowSize", floatRange(1, 3, { step: 2 }))).toEqual([1, 3]);
  });

  test("a logarithmic range puts half of its draws below its geometric middle", () => {
    const grid = gridOf({ estimator__shift: floatRange(0.001, 1000, { log: true }) });
    const draws = grid.sample(1000).map((each) => Number(each.estimator__shift));
    expect(draws.every((x) => x >= 0.001 && x <= 1000)).toBe(true);
    expect(Math.abs(draws.filter((x) => x < 1).length - 500)).toBeLessThan(60);
  });
});
