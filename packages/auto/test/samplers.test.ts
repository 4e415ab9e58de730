import { GridSampler, RandomSampler, TpeSampler } from "@foresail/auto";
import { floatRange, intRange } from "@foresail/core";
import { median } from "simple-statistics";
import { describe, expect, test } from "vitest";
import { Scale } from "../../core/test/steps.js";
import { referenceFunctions, search } from "../bench/test-functions.mjs";

const flat = () => 0;
const paramsOf = (trials) => trials.map(({ params }) => params);
const distinctCount = (trials) => new Set(paramsOf(trials).map((x) => JSON.stringify(x))).size;
const bestLoss = (trials) => Math.min(...trials.map(({ loss }) => loss));
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

describe.each([
  ["RandomSampler", (seed) => new RandomSampler({ seed })],
  ["GridSampler", (seed) => new GridSampler({ seed })],
  ["TpeSampler", (seed) => new TpeSampler({ seed, nStartupTrials: 3 })],
  [
    "independent TpeSampler",
    (seed) => new TpeSampler({ seed, nStartupTrials: 3, multivariate: false }),
  ],
])("%s", (_, create) => {
  const space = {
    share: floatRange(0, 0.3, { step: 0.1 }),
    order: intRange(1, 4, { log: true }),
    lags: [[1], [1, 7]],
    fixed: floatRange(2, 2),
  };
  const loss = ({ share, order }) => share + order;

  test("tries each point of a small space before it repeats one", () => {
    const trials = search(create(0), { space, loss }, 32);
    const taken = (address) => [...new Set(paramsOf(trials).map((x) => x[address]))].sort();
    expect(distinctCount(trials)).toBe(32);
    expect(taken("share")).toEqual([0, 0.1, 0.2, 0.3]);
    expect(taken("order")).toEqual([1, 2, 3, 4]);
    expect(taken("fixed")).toEqual([2]);
  });

  test("depends on its seed, and not on the order of keys or on earlier calls", () => {
    const sampler = create(1);
    const trials = search(sampler, { space, loss }, 12);
    const reversed = Object.fromEntries(Object.entries(space).reverse());
    expect(search(sampler, { space: reversed, loss }, 12)).toEqual(trials);
    expect(search(create(2), { space, loss }, 12)).not.toEqual(trials);
    expect(create(1).id).toBe(sampler.id);
    expect(create(2).id).not.toBe(sampler.id);
  });

  test("treats a value outside the space as it does a missing one", () => {
    const after = (params) => {
      const others = search(create(0), { space, loss }, 8);
      return create(0).sample(space, [{ params: { lags: [1], ...params }, loss: -1 }, ...others]);
    };
    for (const value of ["auto", null, 99, -1, 0.15, Number.NaN, [1]]) {
      expect(after({ share: value, order: value })).toEqual(after({}));
    }
  });

  test("knows a step among its choices by its settings", () => {
    const steps = { scale: [new Scale({ timesBy: 1 }), new Scale({ timesBy: 2 })] };
    const earlier = seeds(4).map(() => ({ params: { scale: new Scale() }, loss: 1 }));
    for (const seed of seeds(5))
      expect(create(seed).sample(steps, earlier).scale).toBe(steps.scale[1]);
  });

  test("gives the one point of an empty space", () => {
    expect(create(0).sample({}, [])).toEqual({});
  });

  test("refuses an empty list and a bad seed", () => {
    expect(() => create(0).sample({ lags: [] }, [])).toThrow("lags must be a range or a list");
    expect(() => create(-1)).toThrow("seed must be");
  });
});

test("RandomSampler puts half of a logarithmic range's draws below its geometric middle", () => {
  const space = { rate: floatRange(1e-3, 1e3, { log: true }) };
  const draws = paramsOf(search(new RandomSampler(), { space, loss: flat }, 400));
  // The count is binomial, with a mean of 200 and a standard deviation of 10.
  expect(Math.abs(draws.filter(({ rate }) => rate < 1).length - 200)).toBeLessThan(35);
});

describe("GridSampler", () => {
  test("ends after the last point, counting a repeated choice once", () => {
    const space = { a: intRange(0, 10, { step: 5 }), b: [null, "x", "x"] };
    expect(search(new GridSampler(), { space, loss: flat }, 99)).toHaveLength(6);
    expect(search(new GridSampler(), { space: {}, loss: flat }, 99)).toHaveLength(1);
  });

  test("gives only the new points of a widened space", () => {
    const earlier = search(new GridSampler(), { space: { a: intRange(1, 9) }, loss: flat }, 9);
    expect(new GridSampler().sample({ a: intRange(0, 9) }, earlier)).toEqual({ a: 0 });
  });

  test("draws from a grid far too large to list", () => {
    const space = {
      a: intRange(1, 1e12),
      b: intRange(1, 1e12),
      c: floatRange(0, 1, { step: 1e-9 }),
    };
    expect(distinctCount(search(new GridSampler(), { space, loss: flat }, 20))).toBe(20);
  });

  test("names a continuous range, and the remedy", () => {
    expect(() => new GridSampler().sample({ rate: floatRange(0, 1) }, [])).toThrow(
      /^rate .* a step/,
    );
  });
});

describe("TpeSampler", () => {
  test.each(referenceFunctions)("beats the median of Optuna's default on $name", (problem) => {
    const best = seeds(20).map((seed) => bestLoss(search(new TpeSampler({ seed }), problem, 100)));
    expect(median(best)).toBeLessThan(problem.optuna);
  });

  test("beats random draws when it models each parameter on its own", () => {
    const medianOf = (create) =>
      median(seeds(7).map((seed) => bestLoss(search(create(seed), referenceFunctions[2], 60))));
    const independent = medianOf((seed) => new TpeSampler({ seed, multivariate: false }));
    expect(independent).toBeLessThan(medianOf((seed) => new RandomSampler({ seed })));
  });

  test("alone waits for trials: all but those of its batch, once it has started up", () => {
    const waits = (sampler) => [0, 9, 10, 50].map((number) => sampler.waitsFor(number));
    expect(waits(new TpeSampler())).toEqual([0, 0, 7, 47]);
    expect(waits(new TpeSampler({ batchSize: 1, nStartupTrials: 0 }))).toEqual([0, 9, 10, 50]);
    expect(waits(new TpeSampler({ batchSize: 20 }))).toEqual([0, 0, 0, 31]);
    expect(waits(new RandomSampler())).toEqual([0, 0, 0, 0]);
    expect(waits(new GridSampler())).toEqual([0, 0, 0, 0]);
  });

  test("keeps away from where trials fail", () => {
    const problem = { space: { x: floatRange(0, 1) }, loss: ({ x }) => (x < 0.5 ? null : 1) };
    const later = search(new TpeSampler(), problem, 60).slice(20);
    // Uniform draws would fail about 20 times.
    expect(later.filter(({ loss }) => loss === null).length).toBeLessThan(10);
  });

  test("goes on when every trial fails, or no point is left", () => {
    const failing = { space: { x: floatRange(0, 1) }, loss: () => null };
    expect(distinctCount(search(new TpeSampler(), failing, 15))).toBe(15);
    expect(search(new TpeSampler(), { space: {}, loss: flat }, 12)[11].params).toEqual({});
  });
});
