import {
  type AnyForecaster,
  type AnyTransformer,
  ColumnSelector,
  FeatureUnion,
  type Forecast,
  Forecaster,
  type ForecastRequest,
  type Frame,
  hash,
  type InverseRequest,
  loadForecaster,
  Pipeline,
  param,
  save,
  TargetTransformer,
  Transformer,
} from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { Conformal, RegressionForecaster, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { Fourier, Lags, Trend } from "@foresail/features";
import { builtInEntries, standardPipeline } from "@foresail/forecast";
import { GridSearch, RollingSplit } from "@foresail/model-selection";
import { LeastSquares } from "@foresail/regression";
import {
  DetrendTarget,
  DifferenceTarget,
  LogTarget,
  NormalizeTransformer,
  NullTransformer,
  StandardizeTarget,
} from "@foresail/transformers";
import { describe, expect, test } from "vitest";

const data = sampleSeries();
const training = data.slice(0, -14);
const request = { future: data.slice(-14), coverage: 0.9 };

const withTarget = (valueAt: (y: number, row: number) => number, rows = training) =>
  rows.with({ y: rows.targetValues().map(valueAt) });
const codes = ({ warnings }: Pick<Forecast, "warnings">) => warnings.map(({ code }) => code);
const numbersOf = ({ values, lower, upper }: Forecast) => [
  ...values,
  ...(lower ?? []),
  ...(upper ?? []),
];
const closeTo = (numbers: Iterable<number>) => Array.from(numbers, (x) => expect.closeTo(x, 7));

function chain(...steps: (AnyTransformer | AnyForecaster)[]): AnyForecaster & AnyTransformer {
  return new Pipeline(steps.map((step, i) => [`step${i}`, step] as const)) as never;
}

function regression(limits: { floor?: number; cap?: number } = {}) {
  const features = new FeatureUnion([
    ["trend", new Trend()],
    ["weekly", new Fourier({ period: "week", order: 3 })],
    ["x", new ColumnSelector({ columnNames: ["x"] })],
  ]);
  return new RegressionForecaster({ features, regressor: new LeastSquares(), ...limits });
}

describe("a logarithm is undone as it would be by hand", () => {
  const byHand = regression().fit(withTarget(Math.log));
  const inBranch = () =>
    (standardPipeline(regression(), { target: "y", regressors: ["x"] }) as AnyForecaster).setParams(
      {
        input__response__outlier: new LogTarget(),
      },
    );

  test.each<[string, () => AnyForecaster]>([
    ["in a flat pipeline", () => chain(new LogTarget(), regression())],
    [
      "between imputers",
      () => chain(new NullTransformer(), new LogTarget(), new NullTransformer(), regression()),
    ],
    [
      "in a pipeline of transformers",
      () => chain(chain(new NullTransformer(), chain(new LogTarget())), regression()),
    ],
    [
      "in an inner forecasting pipeline",
      () => chain(new NullTransformer(), chain(new LogTarget(), regression())),
    ],
    [
      "around another transform's pipeline",
      () => chain(new LogTarget(), chain(new StandardizeTarget(), regression())),
    ],
    ["in the standard pipeline's response branch", inBranch],
  ])("%s, and after saving", (_, create) => {
    const fitted = create().fit(training);
    const newer = { history: data.slice(-14, -7), future: data.slice(-7), coverage: 0.8 };
    const newerByHand = byHand.predict({ ...newer, history: withTarget(Math.log, newer.history) });
    for (const model of [fitted, loadForecaster(save(fitted), builtInEntries)]) {
      const pairs = [
        [model.predict(request), byHand.predict(request)],
        [model.predict(newer), newerByHand],
        [model.predictInSample({ coverage: 0.9 }), byHand.predictInSample({ coverage: 0.9 })],
      ];
      for (const [actual, logs] of pairs) {
        expect(numbersOf(actual)).toEqual(closeTo(numbersOf(logs).map(Math.exp)));
        expect(actual.warnings).toEqual([]);
      }
    }
  });
});

test("a transform in a branch that makes only features is not undone", () => {
  const union = new FeatureUnion([
    ["own", "passthrough"],
    ["lags", chain(new LogTarget(), new Lags({ orders: [14] }))],
  ]);
  const forecast = chain(union, new SeasonalNaive()).fit(training).predict(request);
  expect(forecast.toRows()).toEqual(new SeasonalNaive().fit(training).predict(request).toRows());
});

test("an imputer's guess at the future does not reach a later transform", () => {
  const rising = withTarget((_, row) => 2 ** (row / 10));
  const steps = () => [new NullTransformer(), new DifferenceTarget(), new LogTarget()];
  const [nested, flat] = [[chain(...steps())], steps()].map((each) =>
    chain(...each, new SeasonalNaive())
      .fit(rising)
      .predict(request)
      .toRows(),
  );
  expect(nested).toEqual(flat);
});

describe("a user's transform", () => {
  class PerUnit extends TargetTransformer {
    protected forward(values: Float64Array, rows: Frame) {
      return values.map((y, row) => y / rows.numbers("x")[row]);
    }

    protected inverse(values: Float64Array, { rows }: InverseRequest) {
      return values.map((rate, row) => rate * rows.numbers("x")[row]);
    }
  }

  class Reciprocal extends TargetTransformer {
    protected forward = (values: Float64Array) => values.map((y) => 1 / y);
    protected inverse = this.forward;
  }

  test("may read the future's regressors", () => {
    const x = data.numbers("x");
    const model = chain(new PerUnit(), new SeasonalNaive()).fit(withTarget((_, row) => 3 * x[row]));
    expect([...model.predict(request).values]).toEqual(
      closeTo(x.slice(-14).map((each) => 3 * each)),
    );
  });

  test("may be decreasing, and its bounds stay ordered", () => {
    const { values, lower, upper } = chain(new Reciprocal(), regression())
      .fit(training)
      .predict(request);
    expect(values.every((y, row) => Number(lower?.[row]) < y && y < Number(upper?.[row]))).toBe(
      true,
    );
  });

  test("names a row that it has no finite result for", () => {
    const fit = () => chain(new Reciprocal(), regression()).fit(withTarget((_, row) => row - 2));
    expect(fit).toThrow(/In step step0: Column "y" has 0 at 2021-01-06/);
  });

  test("fails the conformance suite if its inverse is wrong", () => {
    class Wrong extends Reciprocal {
      protected override inverse = (values: Float64Array) => values.slice();
    }
    const checks = conformanceChecks(() => new Wrong()).filter(({ name }) => /^undoes/.test(name));
    expect(checks).toHaveLength(2);
    for (const { run } of checks) expect(run).toThrow(/came back as/);
  });
});

test("the conformance suite accepts a refusal of zeros only when it is told to", () => {
  const zeroCheck = (offset: number, refusesZeros: boolean) =>
    conformanceChecks(() => chain(new LogTarget({ offset }), new SeasonalNaive()), {
      refusesZeros,
    }).find(({ name }) => name.includes("mostly zeros"))?.run;
  expect(zeroCheck(0, true)).not.toThrow();
  expect(zeroCheck(0, false)).toThrow(/Set its offset/);
  expect(zeroCheck(1, true)).toThrow(/It takes zeros/);
});

describe("limits are in the units of the input", () => {
  type Limits = { floor?: number; cap?: number };
  const silverkite = (limits: Limits) =>
    new Silverkite({ horizon: 14, changepointsDict: null, ...limits });
  const conformal = (forecaster: AnyForecaster) => new Conformal({ forecaster, horizon: 14 });

  test.each<[string, (limits: Limits) => AnyForecaster]>([
    ["a regression", (limits) => chain(new LogTarget(), regression(limits))],
    ["Silverkite", (limits) => chain(new DifferenceTarget({ lag: 7 }), silverkite(limits))],
    [
      "nested pipelines",
      (limits) => chain(new LogTarget(), chain(new DetrendTarget(), regression(limits))),
    ],
    ["Conformal inside", (limits) => chain(new LogTarget(), conformal(regression(limits)))],
  ])("for %s", (_, create) => {
    const free = create({}).fit(training);
    const model = create({ floor: 85, cap: 92 });
    const before = hash(model);
    model.fit(training);
    const clipped = (forecast: Forecast) =>
      numbersOf(forecast).map((y) => Math.min(Math.max(y, 85), 92));
    expect(numbersOf(model.predict(request))).toEqual(clipped(free.predict(request)));
    expect(numbersOf(model.predictInSample())).toEqual(clipped(free.predictInSample()));
    expect(hash(model)).toBe(before);
  });

  test("for Conformal around the pipeline", () => {
    const pipeline = () => chain(new LogTarget(), regression({ cap: 92 }));
    const { values, upper } = conformal(pipeline()).fit(training).predict(request);
    expect(values).toEqual(pipeline().fit(training).predict(request).values);
    expect(Math.max(...(upper ?? []))).toBe(92);
  });

  test("a series of mostly zeros has a floor of 0", () => {
    const rare = withTarget((_, row) => (row % 5 ? 0 : 9));
    const forecast = chain(new StandardizeTarget(), new SeasonalNaive()).fit(rare).predict(request);
    expect(Math.min(...numbersOf(forecast))).toBe(0);
  });

  test("differences that are mostly zeros have none", () => {
    const stairs = withTarget((_, row) => 100 + Math.floor(row / 5));
    const model = chain(new DifferenceTarget(), silverkite({})).fit(stairs);
    expect(model.predict(request).lower?.[0]).toBeLessThan(121);
  });

  test("a limit that could not hold is refused", () => {
    const params = { members: param.list(param.step<AnyForecaster>("forecaster")) };
    class Committee extends Forecaster<typeof params> {
      static readonly params = params;
      protected forecast = ({ future }: ForecastRequest) => ({ values: future.time });
    }
    const model = chain(new LogTarget(), new Committee({ members: [regression({ floor: 0 })] }));
    expect(() => model.fit(training)).toThrow(/floor of .* Set it on the forecaster that ends/);
  });

  test("a failure leaves the limits of other forecasters in force", () => {
    expect(() =>
      chain(new LogTarget(), new SeasonalNaive({ season: 999 })).fit(training),
    ).toThrow();
    expect(new SeasonalNaive({ cap: 1 }).fit(training).predict({ horizon: 1 }).values[0]).toBe(1);
  });
});

describe("warnings", () => {
  const noisy = withTarget((_, row) => 1.6 + 0.6 * Math.sin(row * row));

  test("a negative logarithm is no negative forecast", () => {
    const forecast = chain(new LogTarget(), new SeasonalNaive()).fit(noisy).predict(request);
    expect(Math.min(...(forecast.lower ?? []))).toBeLessThan(1);
    expect(codes(forecast)).toEqual([]);
  });

  test("are given for the values in the input's units", () => {
    const falling = withTarget((_, row) => 106 - row);
    const forecast = chain(new DifferenceTarget(), new SeasonalNaive())
      .fit(falling)
      .predict(request);
    expect(codes(forecast)).toEqual(["NEGATIVE_FORECAST", "COLLAPSED_INTERVAL"]);
  });

  test("a forecast that overflows when it is undone is an error, unless it is capped", () => {
    const soaring = withTarget((_, row) => Math.exp(6.5 * row));
    const predict = (cap: number | null) =>
      chain(new LogTarget(), new DetrendTarget(), new SeasonalNaive({ cap }))
        .fit(soaring)
        .predict({ horizon: 14 });
    expect(() => predict(null)).toThrow(/The forecast for 2021-04-24 is Infinity/);
    expect(predict(1e300).values.at(-1)).toBe(1e300);
  });

  test("NormalizeTransformer on the target is reported, and on the regressors is not", () => {
    const scaler = () => new NormalizeTransformer({ normalizeAlgorithm: "StandardScaler" });
    const standard: AnyForecaster = standardPipeline(regression(), {
      target: "y",
      regressors: ["x"],
    });
    const onTarget = standard.clone({ input__response__outlier: scaler() }).fit(training);
    for (const { warnings } of [onTarget, onTarget.predict(request), onTarget.predictInSample()]) {
      const message = expect.stringContaining('"input__response__outlier"');
      expect(warnings).toEqual([{ code: "TARGET_RESCALED", message }]);
    }
    const onRegressors = standard.clone({ input__regressorsNumeric__normalize: scaler() });
    expect(codes(onRegressors.fit(training))).toEqual([]);
  });

  test("a transform hidden in a user's step is reported", () => {
    const params = { inner: param.step<AnyTransformer>("transformer") };
    class Wrapper extends Transformer<typeof params> {
      static readonly params = params;
      protected apply = (frame: Frame) => this.params.inner.fitTransform(frame);
    }
    const model = chain(new Wrapper({ inner: new LogTarget() }), new SeasonalNaive());
    expect(codes(model.fit(training))).toEqual(["TARGET_RESCALED"]);
  });
});

describe("components", () => {
  const totals = ({ components }: Forecast) =>
    components?.time.map((_, row) =>
      components.names.reduce((sum, name) => sum + components.numbers(name)[row], 0),
    ) ?? [];

  test.each<[string, () => AnyTransformer[]]>([
    ["a logarithm", () => [new LogTarget()]],
    ["differences of a logarithm", () => [new LogTarget(), new DifferenceTarget({ lag: 7 })]],
    ["a trend and a scale", () => [new DetrendTarget(), new StandardizeTarget()]],
  ])("add up after %s, centred or not", (_, steps) => {
    const model = chain(...steps(), regression()).fit(training);
    for (const components of [true, { center: true }]) {
      const fitted = model.predictInSample({ components }).slice(7);
      for (const forecast of [model.predict({ ...request, components }), fitted]) {
        expect([...totals(forecast)]).toEqual(closeTo(forecast.values));
      }
    }
  });

  test.each([new StandardizeTarget(), new DetrendTarget()])(
    "are those of the plain model after a linear transform that it could absorb",
    (step) => {
      const options = { ...request, components: { center: true, denominator: "y_std" } } as const;
      const plain = regression().fit(training).predict(options).components as Frame;
      const { components } = chain(step, regression()).fit(training).predict(options);
      expect(components?.names).toEqual(plain.names);
      for (const name of plain.names) {
        expect([...(components?.numbers(name) ?? [])]).toEqual(closeTo(plain.numbers(name)));
      }
    },
  );

  test("start from the last value, as Level, after differences", () => {
    const model = chain(new DifferenceTarget(), regression()).fit(training);
    const { components } = model.predict({ ...request, components: true });
    expect(new Set(components?.numbers("Level"))).toEqual(
      new Set(training.targetValues().slice(-1)),
    );
  });
});

test("a search scores transforms in the units of the data", async () => {
  const growing = withTarget((_, row) => 10 * 1.03 ** row, data);
  const { best } = await new GridSearch({
    pipeline: chain(new StandardizeTarget(), regression()) as AnyForecaster,
    grids: { step0: ["passthrough", new StandardizeTarget(), new LogTarget()] },
    cv: new RollingSplit({ horizon: 7, maxSplits: 2 }),
    metric: "MAE",
  }).fit(growing);
  expect(best.params.step0).toBeInstanceOf(LogTarget);
  expect(best.meanTest.MAE).toBeCloseTo(0, 6);
});
