import {
  type AnyTransformer,
  ColumnSelector,
  FeatureUnion,
  Frame,
  Pipeline,
  Transformer,
} from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { RegressionForecaster } from "@foresail/estimators";
import {
  Calendar,
  CalendarSteps,
  ExponentialAverages,
  Hinges,
  Lags,
  Leads,
  OneHot,
  Polynomial,
  Trend,
} from "@foresail/features";
import { LeastSquares } from "@foresail/regression";
import { describe, expect, test } from "vitest";

// Each target is an exact function of a block's columns, so the right forecast is known.
const days = Array.from({ length: 70 }, (_, day) => day);
const ts = days.map((day) => new Date(Date.UTC(2024, 0, 1 + day)).toJSON().slice(0, 10));
const x = days.map((day) => 15 + 10 * Math.sin(day * day));
const z = days.map((day) => Math.cos(day));
const ORIGIN = 60;

function fitted(features: AnyTransformer, y: number[]) {
  const model = new RegressionForecaster({ features, regressor: new LeastSquares() });
  return model.fit({ ts, y, x, z }, { target: "y", origin: ts[ORIGIN - 1] });
}

function expectValues(actual: Float64Array, expected: number[]) {
  expect([...actual]).toEqual(expected.map((value) => expect.closeTo(value, 6)));
}

function selected(...columnNames: string[]) {
  return new ColumnSelector({ columnNames });
}

/** The mean of the values, with weights that halve with each step back: a span of 3. */
function halvingMean(values: number[]): number {
  const weights = values.map((_, index) => 0.5 ** (values.length - index));
  const sum = values.reduce((total, value, index) => total + value * weights[index], 0);
  return sum / weights.reduce((a, b) => a + b);
}

/** The same column as an average of span 3, straight from its definition. */
class PlainAverage extends Transformer {
  override get lookback() {
    return Infinity;
  }

  protected apply(frame: Frame) {
    const y = [...frame.targetValues()];
    const average = frame.time.map((_, row) => (row < 3 ? NaN : halvingMean(y.slice(0, row))));
    return frame.withOnly({ average });
  }
}

function selfAveraging(): number[] {
  const y: number[] = [];
  for (const day of days) y.push(x[day] + (day === 0 ? 0 : 0.6 * halvingMean(y)));
  return y;
}

function averageAndX() {
  return new FeatureUnion([
    ["average", new ExponentialAverages({ windows: [3] })],
    ["x", selected("x")],
  ]);
}

const cases: { name: string; features: AnyTransformer; y: number[]; groups: string[] }[] = [
  {
    name: "an average of the target",
    features: averageAndX(),
    y: selfAveraging(),
    groups: ["Regressors", "Autoregressive"],
  },
  {
    name: "hinges",
    features: new Hinges({ column: "x", knots: [18] }),
    y: x.map((value) => 5 + 2 * Math.max(0, value - 18) + 3 * Math.max(0, 18 - value)),
    groups: ["Regressors"],
  },
  {
    name: "a hinge of the trend",
    features: new Pipeline([
      ["time", new Trend()],
      ["bend", new Hinges({ column: "ct1", knots: [30 / 366] })],
    ]),
    y: days.map((day) => 5 + Math.abs(day - 30)),
    groups: ["Trend"],
  },
  {
    name: "steps",
    features: new CalendarSteps(),
    y: days.map((day) => (day % 7 < 5 ? 9 : 4)),
    groups: ["Weekly"],
  },
  {
    name: "leads, a row at a time",
    features: new FeatureUnion([
      ["lead", new Leads({ column: "x", futureDf: { ts, x } })],
      ["lag", new Lags({ orders: [1] })],
    ]),
    y: days.map((day) => 2 * (x[day + 1] ?? 0)),
    groups: ["Regressors", "Autoregressive"],
  },
  {
    name: "products",
    features: new Pipeline([
      ["columns", selected("x", "z")],
      ["products", new Polynomial()],
    ]),
    y: days.map((day) => 40 + x[day] * z[day]),
    groups: ["Regressors"],
  },
  {
    name: "products of the commonest level and the trend",
    features: new Pipeline([
      ["time", new Calendar({ features: ["dow_grouped", "ct1"] })],
      ["dummies", new OneHot({ maxLevels: 1 })],
      ["products", new Polynomial({ squares: false })],
    ]),
    y: days.map((day) => 5 + (day % 7 < 4 ? day : 0)),
    groups: ["Weekly", "Trend"],
  },
];

test.each(cases)("forecasts and explains with $name", ({ features, y, groups }) => {
  const forecast = fitted(features, y).predict({ horizon: 8, components: { detailed: true } });
  expectValues(forecast.values, y.slice(ORIGIN, ORIGIN + 8));
  expect(forecast.components?.names).toEqual(["Intercept", ...groups]);
});

test("an average follows newer history", () => {
  const y = selfAveraging();
  const options = { horizon: 5, history: { ts, y, x, z }, origin: ts[63] };
  expectValues(fitted(averageAndX(), y).predict(options).values, y.slice(64, 69));
});

test("an average follows each simulated path", () => {
  const [actual, expected] = [new ExponentialAverages({ windows: [3] }), new PlainAverage()].map(
    (features) => fitted(features, selfAveraging()).predict({ horizon: 6, coverage: 0.9 }),
  );
  expectValues(actual.upper as Float64Array, [...(expected.upper as Float64Array)]);
});

test("a summary flags what looks back as a lag", () => {
  const features = new FeatureUnion([
    ["now", new Hinges({ column: "x", knots: [18], side: "above" })],
    ["average", new ExponentialAverages({ column: "z", windows: [3] })],
    ["target", new Hinges({ knots: [30], side: "above" })],
  ]);
  const { terms } = fitted(features, selfAveraging()).summary({ filter: { isLag: true } });
  expect(terms.map(({ name }) => name)).toEqual(["z_ema3", "y_lag1_above_30"]);
});

test("a regressor's average is not carried into a future that nobody supplied", () => {
  const features = new ExponentialAverages({ column: "x", offset: 1 });
  const model = new RegressionForecaster({ features }).fit(Frame.from({ ts, y: z, x }));
  expect(model.predict({ horizon: 1 }).values).toHaveLength(1);
  expect(() => model.predict({ horizon: 2 })).toThrow('The model needs "x" on 2024-03-12');
});

describe("conformance of a regression on the target's averages and hinges", () => {
  const features = new FeatureUnion([
    ["averages", new ExponentialAverages({ windows: [2] })],
    ["hinges", new Hinges({ quantiles: [0.5] })],
    ["steps", new CalendarSteps()],
  ]);
  const model = new RegressionForecaster({ features, simulationNum: 10 });
  for (const { name, run } of conformanceChecks(() => model.clone())) test(name, run);
});
