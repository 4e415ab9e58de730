import {
  type AnyRegressor,
  ElasticNet,
  GeneralizedLeastSquares,
  Glm,
  GradientBoosting,
  Lars,
  Lasso,
  LassoLars,
  LeastSquares,
  QuantileRegression,
  RandomForest,
  Ridge,
  Sgd,
} from "@foresail/regression";
import { type Assessment, assess } from "@foresail/regression/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose, sum } from "./compare.js";
import { designs, smallProblems, times } from "./designs.js";
import oracle from "./oracles/inference.json" with { type: "json" };

const { x, y, weights } = designs.independent;
const dependent = x.map((row, t) => [
  ...row,
  1,
  row[0] + row[1],
  ...times(3, (k) => Number(t % 3 === k)),
]);

interface Case {
  x?: number[][];
  y?: number[];
  weights?: number[];
  onesColumn?: number;
  resamples?: number;
  seed?: number;
}

function assessed(regressor: AnyRegressor, given: Case = {}) {
  const { x: rows = x, y: target = y, onesColumn = -1, resamples = null, seed = 0 } = given;
  const columns = rows[0].length;
  const data = Float64Array.from(times(columns, (j) => rows.map((row) => row[j])).flat());
  const training = {
    x: { rows: rows.length, columns, data },
    y: Float64Array.from(target),
    weights: given.weights ? Float64Array.from(given.weights) : null,
  };
  regressor.fit(rows, target, { weights: given.weights });
  return assess(regressor, training, { onesColumn, resampling: { resamples, seed } });
}

function termsOf({ columns, intercept }: Assessment) {
  return intercept ? [...columns, intercept] : columns;
}

/** Relative, so that a p-value of 1e-60 is held to its digits too. */
function expectDigits(actual: unknown[], expected: number[]) {
  const ratios = actual.map((value, i) =>
    value === expected[i] ? 1 : Number(value) / expected[i],
  );
  expect(ratios).toEqual(expected.map(() => expect.closeTo(1, 5)));
}

describe("tests, intervals and goodness of fit are those of statsmodels", () => {
  const covariance = times(y.length, (i) => times(y.length, (j) => 0.6 ** Math.abs(i - j)));
  const positive = y.map((value) => value + 10);
  test.each([
    ["ordinary", new LeastSquares(), {}],
    ["fewRows", new LeastSquares(), { x: x.slice(0, 6), y: y.slice(0, 6) }],
    ["dependent", new LeastSquares({ fitIntercept: false }), { x: dependent, onesColumn: 4 }],
    ["weighted", new LeastSquares(), { weights }],
    ["variances", new GeneralizedLeastSquares({ sigma: y.map((_, t) => 1 + (t % 5)) }), {}],
    ["covariance", new GeneralizedLeastSquares({ sigma: covariance }), {}],
    ["gamma", new Glm(), { y: positive }],
    ["poisson", new Glm({ family: "poisson" }), { y: positive }],
  ] as const)("in the %s case", (name, regressor, given) => {
    const result = assessed(regressor, given);
    for (const [figure, values] of Object.entries(oracle[name].terms)) {
      const found = termsOf(result).flatMap((term) => Reflect.get(term, figure));
      expectDigits(found, values.flat());
    }
    const { fit } = oracle[name];
    const found = Object.keys(fit).map((figure) => Reflect.get(result.fit, figure));
    expectDigits(found, Object.values(fit));
  });
});

test("the residuals' quartiles are numpy's", () => {
  expectClose(Object.values(assessed(new LeastSquares()).residuals), oracle.residuals);
});

test("a column of ones and the regressor's intercept are one term", () => {
  const result = assessed(new LeastSquares(), { x: x.map((row) => [...row, 1]), onesColumn: 4 });
  expect(result.intercept).toBeNull();
  const errors = result.columns.map((term) => term.standardError);
  expectDigits(errors, oracle.ordinary.terms.standardError);
});

test.each([new LeastSquares(), new Ridge()])("a constant column gets no test", (regressor) => {
  const { columns } = assessed(regressor, { x: x.map((row) => [0, ...row]), resamples: 20 });
  expect(columns[0]).toMatchObject({ estimate: 0, standardError: null, pValue: null });
});

test("a penalty lowers the degrees of freedom to numpy's trace", () => {
  const ridge = assessed(new Ridge({ alpha: 30 }), { x: dependent, resamples: 2 });
  expectDigits([ridge.fit.df, ridge.conditionNumber], Object.values(oracle.ridge));
  const net = assessed(new ElasticNet({ alpha: 2 }));
  expectDigits([net.fit.df, net.conditionNumber], Object.values(oracle.net));
});

test.each([
  ["bootstrap", undefined],
  ["weightedBootstrap", weights],
] as const)("ridge's %s agrees with one made with scikit-learn", (name, weights) => {
  const expected = oracle[name];
  const terms = termsOf(assessed(new Ridge({ alpha: 30 }), { weights, resamples: 5000 }));
  expect(terms).toHaveLength(5);
  terms.forEach(({ standardError, pValue, confidenceInterval }, j) => {
    const spread = expected.standardError[j];
    expect(Number(standardError) / spread).toBeCloseTo(1, 1);
    expect(Math.abs(Number(pValue) - expected.pValue[j])).toBeLessThan(0.03);
    for (const [side, end] of expected.confidenceInterval[j].entries()) {
      expect(Math.abs(Number(confidenceInterval?.[side]) - end)).toBeLessThan(0.25 * spread);
    }
  });
});

test("half splits agree with ones made with scikit-learn and statsmodels", () => {
  const { columns } = assessed(new Lasso({ alpha: 0.3 }), { resamples: 2000 });
  const shares = columns.map((term) => Number(term.probNonzero));
  expectClose(shares, oracle.splits.probNonzero, 0.05);
  expectClose(columns[0].confidenceInterval ?? [], oracle.splits.interval, 0.03);
});

test.each([new Lasso(), new Lars(), new LassoLars(), new ElasticNet({ l1Ratio: 1 })])(
  "half splits find two planted effects among twenty columns",
  (regressor) => {
    const rows = times(300, (t) => times(20, (j) => Math.sin((t + 1) ** 2 * (j + 1))));
    const target = rows.map((row, t) => 5 + 2 * row[0] - row[1] + Math.sin(t ** 3));
    const { columns } = assessed(regressor, { x: rows, y: target });
    const found = [...columns.keys()].filter((j) => Number(columns[j].pValue) < 0.05);
    expect(found).toEqual([0, 1]);
    for (const [j, effect] of [2, -1].entries()) {
      const [lower, upper] = columns[j].confidenceInterval ?? [];
      expect(columns[j].probNonzero).toBe(1);
      expect(lower).toSatisfy((end: number) => end < effect && end > effect - 0.5);
      expect(upper).toSatisfy((end: number) => end > effect && end < effect + 0.5);
    }
  },
);

test.each([new Ridge(), new Lasso()])("the seed alone decides the resamples", (regressor) => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    assessed(regressor, { seed, resamples: 20 }),
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test.each([
  [null, new ElasticNet()],
  ["bootstrap", new ElasticNet({ l1Ratio: 0, alpha: 0.1 })],
  ["bootstrap", new Sgd({ eta0: 0.001 })],
  ["splits", new Sgd({ eta0: 0.001, penalty: "l1" })],
  [null, new Sgd({ eta0: 0.001, penalty: "elasticnet" })],
  [null, new Sgd({ eta0: 0.001, loss: "huber" })],
  [null, new QuantileRegression()],
  [null, new QuantileRegression({ alpha: 1 })],
])("only a squared loss with one kind of penalty is resampled: %s", (inference, regressor) => {
  const { method, columns } = assessed(regressor, { resamples: 20 });
  expect(method.inference).toBe(inference);
  expect(columns[0].estimate).toBe(regressor.linearModel.coefficients[0]);
  expect("pValue" in columns[0]).toBe(inference !== null);
});

test.each([new RandomForest(), new GradientBoosting()])("trees rank the columns", (regressor) => {
  const { columns, fit } = assessed(regressor, { y: x.map((row) => 10 * row[1] + row[0]) });
  expect(columns.slice(0, 2).map((term) => term.importanceRank)).toEqual([2, 1]);
  expect(sum(columns.map((term) => Number(term.importance)))).toBeCloseTo(1);
  expect(fit).toMatchObject({ df: null, aic: null, rSquared: expect.closeTo(1, 1) });
});

test("however small or degenerate the problem, a figure is a finite number or null", () => {
  const regressors = fc.constantFrom(new LeastSquares(), new Ridge(), new Lasso({ alpha: 0.1 }));
  fc.assert(
    fc.property(smallProblems, regressors, (problem, regressor) => {
      const { conditionNumber, ...figures } = assessed(regressor, { ...problem, resamples: 20 });
      JSON.stringify(figures, (key, value) => {
        if (typeof value === "number") expect(Number.isFinite(value), key).toBe(true);
        return value;
      });
      expect(conditionNumber).toBeGreaterThanOrEqual(1);
    }),
    { seed: 1, numRuns: 200 },
  );
});
