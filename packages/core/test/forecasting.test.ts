import {
  type AnyForecaster,
  Forecaster,
  type ForecasterParams,
  Frame,
  type ParamInputs,
  Pipeline,
  type Prediction,
} from "@foresail/core";
import { describe, expect, test } from "vitest";
import { failure, timestamps, warningCodes } from "./outcomes.js";
import { CarryForward, daily, LastValue } from "./steps.js";

type Settings = ParamInputs<ForecasterParams> & { plusColumn?: string };

const bare = (settings?: Settings): AnyForecaster => new LastValue(settings);
const piped = (settings?: Settings): AnyForecaster =>
  new Pipeline([
    ["fill", new CarryForward()],
    ["model", new LastValue(settings)],
  ]);

const past = daily({ y: [1, 2, 3, 4], x: [0, 0, 0, 0] });
const withFuture = daily({ y: [1, 2, 3, 4, null, null, null], x: [0, 0, 0, 0, 10, 20, 30] });

describe.each([
  ["a forecaster", bare],
  ["a pipeline", piped],
  [
    "a nested pipeline",
    (settings?: Settings): AnyForecaster => new Pipeline([["inner", piped(settings)]]),
  ],
])("%s", (_, create) => {
  const withRegressor = (data: typeof past | typeof withFuture) =>
    create({ plusColumn: "x" }).fit(data);

  test("forecasts the steps after the last known value, within its floor and cap", () => {
    const model = create({ floor: 3.5, cap: 4.5 }).fit(withFuture);
    expect(model.predict({ horizon: 1, coverage: 0.9 }).toRows()).toEqual([
      { ts: "2024-01-05", forecast: 4, lower: 3.5, upper: 4.5 },
    ]);
  });

  test("takes its horizon and coverage from the call, else from its parameters", () => {
    const model = create({ horizon: 5, coverage: 0.8 }).fit(past);
    expect(model.predict()).toMatchObject({ length: 5, coverage: 0.8 });
    expect(model.predict({ horizon: 1, coverage: null })).toMatchObject({
      length: 1,
      lower: undefined,
    });
    expect(create().fit(past).predict()).toHaveLength(2);
  });

  test("finds future regressors in the training table, without a warning", () => {
    const model = withRegressor(withFuture);
    const forecast = model.predict({ horizon: 3 });
    expect([...forecast.values]).toEqual([14, 24, 34]);
    expect([...model.warnings, ...forecast.warnings]).toEqual([]);
  });

  test("takes future regressors as rows or a frame, and ignores their target", () => {
    const table = daily({ x: [1, 2, 3] }, 5);
    for (const future of [table, Frame.from(table), { ...table, y: [99, 99, 99] }]) {
      expect([...withRegressor(past).predict({ future }).values]).toEqual([5, 6, 7]);
    }
  });

  test("names the first date whose regressor nobody supplied", () => {
    expect(failure(() => withRegressor(withFuture).predict({ horizon: 5 })).message).toContain(
      "2024-01-08",
    );
  });

  test("forecasts from newer history, and keeps the future regressors beyond it", () => {
    const model = withRegressor(withFuture);
    const history = daily({ y: [100], x: [10] }, 5);
    expect([...model.predict({ history, horizon: 2 }).values]).toEqual([120, 130]);
    expect([...model.predict({ horizon: 1 }).values]).toEqual([14]);
  });

  test("warns of a gap before newer history", () => {
    const forecast = create()
      .fit(past)
      .predict({ history: daily({ y: [9] }, 8), horizon: 1 });
    expect([...timestamps(forecast.index), ...warningCodes(forecast)]).toEqual([
      "2024-01-09",
      "FILLED_GAPS",
    ]);
  });

  test("stops at an origin, in fit and in predict", () => {
    const model = create().fit(past, { origin: "2024-01-02" });
    expect(model.predict({ horizon: 1 }).toRows()).toEqual([{ ts: "2024-01-03", forecast: 2 }]);
    expect([...model.predict({ history: past, origin: "2024-01-03", horizon: 1 }).values]).toEqual([
      3,
    ]);
  });

  test("replaces an origin after the last row by the default", () => {
    const model = create().fit(withFuture, { origin: "2030-01-01" });
    expect(timestamps(model.predict({ horizon: 1 }).index)).toEqual(["2024-01-05"]);
  });

  test("reads an origin's text on the series' clock, and a Date as an instant", () => {
    const lastValue = (origin: string | Date) =>
      create().fit(past, { timeZone: "America/New_York", origin }).predict().values[0];
    expect(lastValue("2024-01-03")).toBe(3);
    expect(lastValue(new Date("2024-01-03T00:00-05:00"))).toBe(3);
    expect(lastValue(new Date("2024-01-03T00:00Z"))).toBe(2);
  });

  test("does not take days for business days", () => {
    const model = create().fit(daily({ y: [1, 2, 3, 4] }), { frequency: "B" });
    const history = Frame.from(daily({ y: [5, 6, 7, 8] }, 5));
    expect(failure(() => model.predict({ history })).message).toContain(
      "do not continue the series",
    );
  });

  test("is unfitted after a fit that fails", () => {
    const model = create().fit(past);
    failure(() => model.fit([]));
    expect(failure(() => model.predict()).code).toBe("NOT_FITTED");
    expect(failure(() => model.predictInSample()).code).toBe("NOT_FITTED");
  });

  const empty = Frame.from(past).slice(0, 0);
  test.each<[string, (model: AnyForecaster) => unknown]>([
    [
      'fit has no option "orign". Did you mean "origin"?',
      (model) => model.fit(past, { orign: 1 } as never),
    ],
    ['predict has no option "horizn"', (model) => model.predict({ horizn: 1 } as never)],
    [
      'predictInSample has no option "level"',
      (model) => model.predictInSample({ level: 1 } as never),
    ],
    ["predict takes an object of options, but got 30", (model) => model.predict(30 as never)],
    ["horizon must be a whole number of at least 1", (model) => model.predict({ horizon: 0 })],
    ["coverage must be a number above 0 and below 1", (model) => model.predict({ coverage: 95 })],
    ["steps, and the limit is", (model) => model.predict({ horizon: 1e9 })],
    ["The training data has no rows", (model) => model.fit(empty)],
    ["The future has no rows", (model) => model.predict({ future: empty })],
    ["The history has no rows", (model) => model.predict({ history: empty })],
    ["Give rows after the origin, 2024-01-04", (model) => model.predict({ future: past })],
    ['There is no column "y"', (model) => model.predict({ history: daily({ x: [1] }, 4) })],
    ['There is no column "y"', (model) => model.predict({ history: daily({ x: [1], z: [1] }, 5) })],
    ["has seen data up to 2024-01-04", (model) => model.predict({ origin: "2024-01-02" })],
    ["has seen data up to 2024-01-04", (model) => model.predict({ history: daily({ y: [1, 2] }) })],
    ["no values up to the origin, 2020-01-01", (model) => model.fit(past, { origin: "2020" })],
    ['"soon" is not a time', (model) => model.fit(past, { origin: "soon" })],
    ["true is not a time", (model) => model.fit(past, { origin: true as never })],
  ])("says: %s", (message, misuse) => {
    expect(failure(() => misuse(create().fit(past))).message).toContain(message);
  });
});

test.each([
  ["gave 1 value for 2 rows", [1], null],
  ["The forecast for 2024-01-06 is NaN", [1, NaN], null],
  ["gives no intervals", [1, 2], 0.9],
])("a forecaster's output is checked: %s", (message, values, coverage) => {
  class Fixed extends Forecaster {
    protected forecast(): Prediction {
      return { values: Float64Array.from(values) };
    }
  }
  expect(failure(() => new Fixed().fit(past).predict({ horizon: 2, coverage })).message).toContain(
    message,
  );
});

test("a forecast slices, and turns into JSON rows", () => {
  const forecast = bare().fit(past).predict({ horizon: 3 });
  expect(JSON.stringify(forecast.slice(-1))).toBe('[{"ts":"2024-01-07","forecast":4}]');
});
