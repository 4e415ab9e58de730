// Expected values are those of R and its forecast package: see oracles/targets.R.
import {
  type AnyForecaster,
  type AnyTransformer,
  Forecaster,
  type ForecastRequest,
  Frame,
  type InSampleRequest,
  load,
  Pipeline,
  type Prediction,
  param,
  save,
} from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import {
  BoxCoxTarget,
  DetrendTarget,
  DifferenceTarget,
  LogTarget,
  NullTransformer,
  StandardizeTarget,
  transformerEntries,
} from "@foresail/transformers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/targets.json" with { type: "json" };
import { daily, expectClose, failure, gappySeries, run, seeded, type Values } from "./series.js";

const horizon = 26;
const monthly = (y: Values) =>
  Frame.from({ ts: y.map((_, month) => new Date(Date.UTC(1949, month, 1))), y });
const passengers = monthly(oracle.y);

function rootMeanSquare(values: Float64Array): number {
  const known = values.filter(Number.isFinite);
  return Math.sqrt(known.reduce((sum, x) => sum + x * x, 0) / Math.max(1, known.length));
}

function normal(values: Float64Array, sigmaAt: (step: number) => number, coverage: number | null) {
  const z = normalQuantile((1 + (coverage ?? 0)) / 2);
  const bound = (side: number) => values.map((x, step) => x + side * z * sigmaAt(step));
  return { values, lower: bound(-1), upper: bound(1) };
}

/** Takes the series for noise around zero. */
class Noise extends Forecaster {
  protected forecast({ history, future, coverage }: ForecastRequest): Prediction {
    const sigma = rootMeanSquare(history.targetValues());
    return normal(new Float64Array(future.length), () => sigma, coverage);
  }
}

class RandomWalk extends Forecaster {
  protected forecast({ history, future, coverage }: ForecastRequest): Prediction {
    const y = history.targetValues();
    const sigma = rootMeanSquare(y.map((x, row) => x - y[row - 1]));
    const values = new Float64Array(future.length).fill(y.findLast(Number.isFinite) ?? NaN);
    return normal(values, (step) => sigma * Math.sqrt(step + 1), coverage);
  }
}

const scriptParams = { values: param.list(param.number()) };

/** Forecasts what it is told to, and fits its training rows exactly. */
class Scripted extends Forecaster<typeof scriptParams> {
  static readonly params = scriptParams;

  protected forecast(): Prediction {
    return { values: Float64Array.from(this.params.values) };
  }

  protected override fittedValues({ history }: InSampleRequest): Prediction {
    return { values: history.targetValues() };
  }
}

function ahead(model: AnyForecaster, ...steps: AnyTransformer[]) {
  return new Pipeline([...steps.map((step, i) => [`step${i}`, step] as const), ["model", model]]);
}

function expectForecast(actual: Prediction, expected: Record<string, number[]>): void {
  for (const key of ["values", "lower", "upper"] as const) {
    expectClose([...(actual[key] ?? [])], expected[key], 6);
  }
}

const steps: [title: string, step: AnyTransformer, refusesZeros: boolean][] = [
  ["LogTarget", new LogTarget(), true],
  ["LogTarget for counts", new LogTarget({ offset: 1 }), false],
  ["BoxCoxTarget", new BoxCoxTarget(), true],
  ["BoxCoxTarget by likelihood", new BoxCoxTarget({ method: "likelihood", offset: 1 }), false],
  ["BoxCoxTarget as a square root", new BoxCoxTarget({ lambda: 0.5 }), false],
  ["StandardizeTarget", new StandardizeTarget(), false],
  ["DifferenceTarget", new DifferenceTarget(), false],
  ["DifferenceTarget by weeks", new DifferenceTarget({ lag: 7 }), false],
  ["DetrendTarget", new DetrendTarget(), false],
  ["DetrendTarget by a parabola", new DetrendTarget({ degree: 2 }), false],
];
const gappy = sampleSeries().mapNumbers((values) => values.map((x, row) => (row % 11 ? x : NaN)));

describe.each(steps)("%s", (_, step, refusesZeros) => {
  for (const { name, run } of conformanceChecks(() => step.clone(), { data: gappy })) {
    test(name, run);
  }

  const create = () => ahead(new RandomWalk(), step.clone());
  const createSummed = () => ahead(new Noise(), step.clone());
  const pipeline = step instanceof DifferenceTarget ? createSummed : create;
  for (const { name, run } of conformanceChecks(pipeline, { refusesZeros })) {
    test(`ahead of a forecaster, ${name}`, run);
  }

  test("loads with the package's entries", () => {
    expect(save(load(save(step), transformerEntries))).toBe(save(step));
  });
});

describe("DifferenceTarget at order 2", () => {
  const step = () => new DifferenceTarget({ lag: 7, order: 2 });
  for (const { name, run } of conformanceChecks(step, { data: gappy })) test(name, run);

  // It continues a slope by definition, so 0 and then 3 leads to 6, which is no small rate.
  const checks = conformanceChecks(() => ahead(new Noise(), step()));
  for (const { name, run } of checks.filter((each) => !each.name.includes("mostly zeros"))) {
    test(`ahead of a forecaster, ${name}`, run);
  }
});

describe("LogTarget", () => {
  test("gives the forecasts and bounds of rwf with lambda 0", () => {
    const model = ahead(new RandomWalk(), new LogTarget()).fit(passengers);
    expectForecast(model.predict({ horizon, coverage: 0.8 }), oracle.boxCox[1].walk);
  });

  test("names the first row out of range, and an offset that suits them all", () => {
    expect(() => run(new LogTarget(), [3, null, 0, -2.5])).toThrow(
      failure(
        "INVALID_DATA",
        /"y" has 0 at 2024-01-03.*above 0\. Set its offset above 2.5, such as 3/,
      ),
    );
    expectClose(run(new LogTarget({ offset: 1 }), [0, null, Math.E - 1]), [0, null, 1]);
  });
});

describe("BoxCoxTarget", () => {
  test.each(oracle.boxCox)("is BoxCox, InvBoxCox and rwf for lambda $lambda", (expected) => {
    const step = () => new BoxCoxTarget({ lambda: expected.lambda });
    expectClose(run(step(), oracle.y).slice(0, 6), expected.first, 7);

    const scripted = ahead(new Scripted({ values: [-0.25, 0, 1.5] }), step()).fit(passengers);
    expectClose([...scripted.predict({ horizon: 3 }).values], expected.inverse);

    const walk = ahead(new RandomWalk(), step()).fit(passengers);
    const { values, upper = [] } = walk.predict({ horizon, coverage: 0.8 });
    expectClose([...values, ...upper], [...expected.walk.values, ...expected.walk.upper], 6);
  });

  test("fits the lambda of BoxCox.lambda, to that function's tolerance", () => {
    const fromMay = passengers.slice(4);
    expect(new BoxCoxTarget().fit(passengers).lambda).toBeCloseTo(oracle.guerrero, 4);
    expect(new BoxCoxTarget().fit(fromMay).lambda).toBeCloseTo(oracle.guerreroFromMay, 4);
    const inPairs = new BoxCoxTarget({ season: 2 }).fit(passengers);
    expect(inPairs.lambda).toBeCloseTo(oracle.guerreroInPairs, 4);
  });

  test("fits the most likely lambda, within its range", () => {
    const step = new BoxCoxTarget({ method: "likelihood" });
    expect(step.fit(passengers).lambda).toBeCloseTo(oracle.likelihood, 5);
    expect(step.clone({ lambdaRange: [0.5, 1] }).fit(passengers).lambda).toBe(0.5);
  });

  test("falls back to 1 without two cycles, unless the season was stated", () => {
    const short = passengers.slice(0, 20);
    const step = new BoxCoxTarget().fit(short);
    expect([step.lambda, step.warnings[0].code]).toEqual([1, "SIMPLER_MODEL"]);
    expect(() => step.clone({ season: 12 }).fit(short)).toThrow(
      failure("NOT_ENOUGH_DATA", /24 rows/),
    );
  });

  test("keeps bounds that leave the curve finite and ordered", () => {
    const wild = daily({ y: [1, 90, 2, 70, 1, 50] });
    const forecastFor = (lambda: number) =>
      ahead(new RandomWalk(), new BoxCoxTarget({ lambda }))
        .fit(wild)
        .predict({ horizon: 9, coverage: 0.99 });
    expect(forecastFor(0.5).lower?.at(-1)).toBe(0);
    const { values, lower, upper, warnings } = forecastFor(-1);
    expect(lower?.every((bound, row) => bound > 0 && bound < values[row])).toBe(true);
    expect(upper?.at(-1)).toBe(90_000);
    expect(warnings.map(({ code }) => code)).toEqual(["OUT_OF_RANGE"]);
  });

  test("keeps the digits of huge values under a negative lambda", () => {
    const model = ahead(new RandomWalk(), new BoxCoxTarget({ lambda: -1 }));
    const { values } = model.fit(daily({ y: [1e17, 3e17, 2e17] })).predict({ horizon: 1 });
    expect(values[0] / 2e17).toBeCloseTo(1, 12);
  });
});

test("StandardizeTarget gives a mean of 0 and a variance of 1, and a constant 0", () => {
  expectClose(run(new StandardizeTarget(), [1, null, 5]), [-1, null, 1]);
  expect(run(new StandardizeTarget(), [0.1, 0.1, 0.1])).toEqual([0, 0, 0]);
});

describe("DifferenceTarget", () => {
  test("keeps the rows, and has no difference where a value is missing", () => {
    expect(run(new DifferenceTarget(), [1, 3, null, 4, 9])).toEqual([null, 2, null, null, 5]);
    const twice = run(new DifferenceTarget({ lag: 12, order: 2 }), oracle.y);
    expect(twice.slice(23, 30)).toEqual([null, ...oracle.secondDifferences]);
  });

  test("makes noise the random walk of naive, bounds included", () => {
    const model = ahead(new Noise(), new DifferenceTarget()).fit(passengers);
    expectForecast(model.predict({ horizon, coverage: 0.8 }), oracle.naive);
  });

  test("makes noise the snaive of the logarithms, after a LogTarget", () => {
    const model = ahead(new Noise(), new LogTarget(), new DifferenceTarget({ lag: 12 }));
    const forecast = model.fit(passengers).predict({ horizon, coverage: 0.8 });
    expectForecast(forecast, oracle.seasonalNaiveOfLogs);
  });

  test("makes noise an ARIMA(0, 2, 0) at order 2", () => {
    const model = ahead(new Noise(), new DifferenceTarget({ order: 2 })).fit(passengers);
    const { values, upper = values } = model.predict({ horizon, coverage: 0.8 });
    expectClose([...values], oracle.twiceSummed, 6);
    const spread = upper.map((bound, row) => (bound - values[row]) / (upper[0] - values[0]));
    expectClose([...spread], oracle.twiceSummedSpread);
  });

  test("bridges a gap before the origin with the mean difference, and widens for it", () => {
    const model = ahead(new Noise(), new DifferenceTarget());
    model.fit(daily({ y: [0, 2, 4, null, null, null] }), { origin: "2024-01-06" });
    const { values, upper = values } = model.predict({ horizon: 1, coverage: 0.8 });
    expect(values[0]).toBe(10);
    expect(upper[0] - 10).toBeCloseTo(normalQuantile(0.9) * 2 * Math.sqrt(4));
  });

  test("takes the slope across a gap at order 2", () => {
    const model = ahead(new Noise(), new DifferenceTarget({ order: 2 }));
    model.fit(daily({ y: [0, 1, 2, null, null, 11] }));
    expect([...model.predict({ horizon: 2 }).values]).toEqual([14, 17]);
  });

  test("says what it needs when no difference can be taken", () => {
    expect(() => run(new DifferenceTarget(), [1, null, 2, null, 3])).toThrow(
      failure("NOT_ENOUGH_DATA", /needs 2 rows.*fill the gaps/),
    );
  });
});

describe("DetrendTarget", () => {
  test.each([1, 2, 3])("continues the trend of lm at degree %i, across gaps", (degree) => {
    const y = oracle.y.map((value, row) => ([0, 29, 30, 99].includes(row) ? null : value));
    const model = ahead(new Noise(), new DetrendTarget({ degree })).fit(monthly(y));
    expectClose([...model.predict({ horizon }).values], oracle.trends[degree - 1], 7);
  });

  test("needs more values than its degree", () => {
    expect(() => run(new DetrendTarget({ degree: 2 }), [1, null, 2])).toThrow(
      failure("NOT_ENOUGH_DATA", /needs 3 values/),
    );
  });
});

describe("any transforms in a row", () => {
  const curve = fc.constantFrom(
    new LogTarget({ offset: 1e4 }),
    new BoxCoxTarget({ lambda: 0.3, offset: 1e4 }),
  );
  const linear = fc.constantFrom(
    new StandardizeTarget(),
    new DetrendTarget({ degree: 2 }),
    new DifferenceTarget(),
    new DifferenceTarget({ lag: 2, order: 2 }),
  );
  const chains = fc.array(fc.oneof(curve, linear), { minLength: 1, maxLength: 3 });
  const series = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 22, maxLength: 40 });
  const clones = (chain: AnyTransformer[]) => chain.map((step) => step.clone());

  test("undo a perfect forecast to the actual values", () => {
    const property = fc.property(chains, series, (chain, y) => {
      const rows = Frame.from(daily({ y }));
      const training = rows.slice(0, -6);
      const probe = ahead(new Noise(), ...clones(chain)).fit(training);
      const values = [...probe.transform(rows).targetValues().slice(-6)];
      const model = ahead(new Scripted({ values, floor: -100 }), ...clones(chain)).fit(training);
      expectClose([...model.predict({ horizon: 6 }).values], y.slice(-6), 3);
    });
    fc.assert(property, seeded);
  });

  test("undo perfect fitted values to the actual ones, after an imputer", () => {
    const property = fc.property(chains, series, gappySeries, (chain, start, rest) => {
      const y = [...start, ...rest, 1];
      const model = ahead(new Scripted({ values: [] }), new NullTransformer(), ...clones(chain));
      const { values } = model.fit(daily({ y })).predictInSample();
      expectClose([...values.slice(12)], run(new NullTransformer(), y).slice(12), 3);
    });
    fc.assert(property, seeded);
  });
});
