// Expected values are scikit-learn's, from oracles/trees.py, which builds the same data.
import { type Frame, load, save } from "@foresail/core";
import { conformanceChecks, type Usage } from "@foresail/core/testing";
import {
  type AnyRegressor,
  GradientBoosting,
  RandomForest,
  regressionEntries,
} from "@foresail/regression";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "./compare.js";
import { designs, times } from "./designs.js";
import oracle from "./oracles/trees.json" with { type: "json" };

const models = { RandomForest, GradientBoosting };
const oneTree = { nEstimators: 1, bootstrap: false };

function generate() {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return (state % 65536) / 65536;
  };
  const rows = times(412, () => {
    const [a, b, c, d, e, noise] = times(6, draw);
    const x = [a, b, c, Number(d < 0.2), Math.floor(e * 5), 1];
    return { x, y: 10 * a * b + 8 * (c - 0.5) ** 2 + 3 * x[3] + x[4] + 2 * noise };
  });
  const x = rows.map((row) => row.x);
  return { x: x.slice(0, 400), y: rows.slice(0, 400).map((row) => row.y), ahead: x.slice(400) };
}

const { x, y, ahead } = generate();

function titled<Case extends { model: string; params: object }>(cases: Case[]) {
  return cases.map((each) => {
    const Model = models[each.model as keyof typeof models];
    return [`${each.model} ${JSON.stringify(each.params)}`, new Model(each.params), each] as const;
  });
}

describe("where no draw matters, predictions and importances are scikit-learn's", () => {
  test.each(titled(oracle.exact))("%s", (_, model, expected) => {
    expectClose(model.fit(x, y).predict(ahead), expected.predictions);
    expectClose(model.featureImportances, expected.importances);
  });
});

describe("a held-out year's error is within 4 deviations of scikit-learn's over 20 seeds", () => {
  const series = designs.dependent.y;
  const highs = series.slice(3);
  const rows = highs.map((_, t) => {
    const angle = (2 * Math.PI * t) / 365;
    const weekdays = times(7, (day) => Number(t % 7 === day));
    return [...series.slice(t, t + 3), Math.sin(angle), Math.cos(angle), ...weekdays];
  });

  test.each(titled(oracle.random))("%s", (_, model, expected) => {
    const predictions = model.fit(rows.slice(0, 365), highs.slice(0, 365)).predict(rows.slice(365));
    const errors = predictions.map((value, t) => value - highs[365 + t]);
    const rmse = Math.hypot(...errors) / Math.sqrt(errors.length);
    expect(Math.abs(rmse - expected.rmse)).toBeLessThan(4 * expected.rmseDeviation);
    expectClose(model.featureImportances, expected.importances, 0.1);
  });
});

const rowsOf = (frame: Frame) => Array.from(frame.numbers("x"), (x, row) => [x, row, row % 7]);

const usage: Usage<AnyRegressor> = {
  fit: (step, frame) => step.fit(rowsOf(frame), frame.targetValues()),
  output: (step, frame) => step.predict(rowsOf(frame)),
};

describe.each([RandomForest, GradientBoosting])("$name", (Model) => {
  const predictions = (params: object) =>
    new Model({ nEstimators: 5, ...params }).fit(x, y).predict(ahead);

  for (const { name, run } of conformanceChecks<AnyRegressor>(() => new Model(), { usage })) {
    test(name, run);
  }

  test("draws by randomState, where null is 0", () => {
    const seeded = (randomState?: number | null) => predictions({ maxFeatures: 2, randomState });
    expect(seeded(null)).toEqual(seeded(0));
    expect(seeded()).toEqual(seeded(0));
    expect(seeded(1)).not.toEqual(seeded(0));
  });

  test.each([
    [1, null],
    [100, null],
    [0.6, 3],
    ["sqrt", 2],
    ["log2", 2],
    [0.01, 0.2],
  ])("reads maxFeatures %j of six columns as %j", (given, same) => {
    expect(predictions({ maxFeatures: given })).toEqual(predictions({ maxFeatures: same }));
  });

  test.each([{ maxFeatures: 1.5 }, { minSamplesSplit: 1 }, { minSamplesLeaf: 2.5 }])(
    "refuses %j, which is neither a share nor a count",
    (params) => expect(() => new Model(params)).toThrow(Object.keys(params)[0]),
  );

  test.each([1, 2, 100])("fits a constant exactly on %i rows, and credits no column", (rows) => {
    const fitted = new Model().fit(x.slice(0, rows), Array(rows).fill(0.1));
    expect([...fitted.predict(ahead)]).toEqual(ahead.map(() => 0.1));
    expect([...fitted.featureImportances]).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test("predicts about the mean when there are no columns", () => {
    const fitted = new Model().fit([[], [], []], [1, 2, 3]);
    expect(fitted.predict([[]])[0]).toBeCloseTo(2, 0);
  });

  test("keeps its importances through saving, and hands out copies", () => {
    const fitted = new Model({ nEstimators: 3 }).fit(x, y);
    const loaded = load(save(fitted), regressionEntries) as typeof fitted;
    fitted.featureImportances.fill(0);
    expect(loaded.featureImportances).toEqual(fitted.featureImportances);
  });

  test("refuses weights, and a y whose squares overflow", () => {
    expect(() => new Model().fit(x, y, { weights: y })).toThrow("takes no weights");
    expect(() => new Model().fit([[0], [1]], [0, 1e200])).toThrow("Scale y down");
  });
});

describe("a forest's rows", () => {
  const predictions = (maxSamples: number | null) =>
    new RandomForest({ nEstimators: 3, maxSamples }).fit(x, y).predict(ahead);

  test("maxSamples is a share up to 1, and a count above it", () => {
    expect(predictions(1)).toEqual(predictions(null));
    expect(predictions(0.25)).toEqual(predictions(100));
  });

  test("maxSamples needs bootstrap, and enough rows", () => {
    expect(() => new RandomForest({ maxSamples: 0.5, bootstrap: false })).toThrow(
      "needs bootstrap",
    );
    expect(() => predictions(401)).toThrow("maxSamples is 401, but x has 400 rows.");
  });
});

describe("a tree", () => {
  test("splits halfway between neighbours, and sends the midpoint left", () => {
    const tree = new RandomForest(oneTree).fit([[1], [3]], [10, 20]);
    expect([...tree.predict([[-9], [2], [2.001], [9]])]).toEqual([10, 10, 20, 20]);
  });

  test("does not split a wave on its rounding errors", () => {
    const wave = times(70, (t) => [Math.sin((2 * Math.PI * t) / 7)]);
    const trend = times(70, (t) => t);
    expect(new Set(new RandomForest(oneTree).fit(wave, trend).predict(wave)).size).toBe(7);
  });

  test.each([
    [1e-12, 2e-12],
    [2 ** 53 + 2, 2 ** 53 + 4],
    [-1.7e308, 1.7e308],
  ])("tells %d from %d", (low, high) => {
    const rows = [[low], [high]];
    expect([...new RandomForest(oneTree).fit(rows, [0, 1]).predict(rows)]).toEqual([0, 1]);
  });

  test("favours neither of two equal columns", () => {
    const twins = x.map(([first]) => [first, first]);
    const forest = new RandomForest({ bootstrap: false, maxDepth: 1, nEstimators: 400 });
    expectClose(forest.fit(twins, y).featureImportances, [0.5, 0.5], 0.1);
  });

  const level = fc.integer({ min: 0, max: 3 });
  const table = fc.array(fc.tuple(fc.tuple(level, level, level), fc.integer()), {
    minLength: 1,
    maxLength: 60,
    size: "max",
  });

  test("fully grown, predicts the mean of equal rows, even if it draws one column a split", () => {
    const property = fc.property(table, fc.constantFrom(null, 0.1), (rows, maxFeatures) => {
      const design = rows.map(([row]) => row);
      const targets = rows.map(([, target]) => target);
      const means = design.map((row) => {
        const equals = targets.filter((_, i) => design[i].join() === row.join());
        return equals.reduce((sum, target) => sum + target) / equals.length;
      });
      const tree = new RandomForest({ ...oneTree, maxFeatures }).fit(design, targets);
      expectClose(tree.predict(design), means);
    });
    fc.assert(property, { seed: 1 });
  });
});
