import { ExponentialSmoothing } from "@foresail/estimators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataSet, oracle, relativeGap } from "./exponential-smoothing-oracle.js";
import { expectClose, generated } from "./series.js";

const air = dataSet("AirPassengers");
const passengers = oracle.fitted.AirPassengers.y;
const SIMPLE = { error: "additive", trend: "none", seasonality: "none" };
const HOLT_WINTERS = { error: "additive", trend: "additive", seasonality: "additive" };

const monthly = (y) => generated("MS", y.length, (row) => y[row]);
const summaryOf = (params, series) => new ExponentialSmoothing(params).fit(series).summary();
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const failure = (code, text) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

describe("the automatic choice", () => {
  test("has no seasonality when the season is 1", () => {
    expect(summaryOf({ season: 1 }, air).params).toMatchObject({
      seasonality: "none",
      gamma: null,
    });
  });

  test("is additive unless every value is above 0", () => {
    expect(summaryOf({}, air).model).toContain("M");
    expect(summaryOf({}, monthly(passengers.map((y) => y - 104))).model).not.toContain("M");
  });

  test("has a multiplicative trend only if that is allowed", () => {
    const growth = generated("AS", 40, (row) => 1.2 ** row * (1 + 0.01 * Math.sin(row * row)));
    expect(summaryOf({}, growth).params.trend).toBe("additive");
    const { params } = summaryOf({ allowMultiplicativeTrend: true }, growth);
    expect(params.trend).toBe("multiplicative");
    expect(params.initialSlope).toBeCloseTo(1.2, 2);
  });

  test("pairs additive errors with a multiplicative season only if both are stated", () => {
    expect(summaryOf({ error: "additive" }, air).params.seasonality).not.toBe("multiplicative");
    const stated = { error: "additive", seasonality: "multiplicative" };
    expect(summaryOf(stated, air).params).toMatchObject(stated);
  });

  test.for([
    [{ beta: 0.2 }, { trend: "additive" }],
    [{ phi: 0.5 }, { trend: "additive", damped: true }],
    [{ gamma: 0.7, season: 5 }, { season: 5 }],
    [{ alpha: 0.9, initialLevel: 900 }, {}],
  ])("keeps %o, in a form that has it", ([given, implied]) => {
    const { params } = summaryOf(given, dataSet("Nile"));
    expect(params).toMatchObject({ ...given, ...implied });
    expect(params.beta ?? 0).toBeLessThanOrEqual(params.alpha);
    expect(params.alpha + params.gamma).toBeLessThanOrEqual(1);
  });

  test.for([1e-30, 1e30])("does not depend on a unit of %d", (unit) => {
    const forecastOf = (series) => new ExponentialSmoothing().fit(series).predict().values;
    const scaled = forecastOf(monthly(passengers.map((y) => y * unit))).map((y) => y / unit);
    expect(relativeGap(scaled, forecastOf(air))).toBeLessThan(1e-4);
  });

  test.for([
    ["a line", (row) => 3 + 2 * row],
    ["a cycle", (row) => (row % 7) ** 2],
    ["a line and a cycle", (row) => 0.5 * row - (row % 7) ** 2],
    ["a line times a cycle", (row) => (20 + row) * (1 + (row % 7) / 10)],
  ])("continues %s that has no noise", ([, y]) => {
    const model = new ExponentialSmoothing().fit(generated("D", 70, y));
    const expected = Array.from({ length: 10 }, (_, step) => y(70 + step));
    expectClose(model.predict({ horizon: 10 }).values, expected, 4);
  });

  test.for([52, 168, 365])("finds a season of %i rows", (season) => {
    const signal = (row) => 50 + 10 * Math.sin((row % season) ** 2);
    const series = generated("H", 6 * season, (row) => signal(row) + 0.3 * Math.sin(row * row * 7));
    const { values } = new ExponentialSmoothing({ season })
      .fit(series)
      .predict({ horizon: season });
    expect(Math.max(...values.map((y, step) => Math.abs(y - signal(step))))).toBeLessThan(0.5);
  });
});

test("a fitted model forgets an old value, where the likeliest one would not", () => {
  const y = (row) => 100 * Math.sin(row / 6) + Math.sin(row * row) + 5 * Math.sin(row ** 1.3 / 3);
  const { params } = summaryOf({ ...HOLT_WINTERS, gamma: 0.2 }, generated("H", 120, y));
  const atRest = { initialLevel: 0, initialSlope: 0, initialSeasonal: new Array(24).fill(0) };
  const impulse = generated("H", 5000, (row) => (row === 0 ? 1 : 0));
  const model = new ExponentialSmoothing({ ...params, ...atRest, floor: -Number.MAX_VALUE }).fit(
    impulse,
  );
  const echoes = model.predictInSample().values.map(Math.abs);
  expect(Math.max(...echoes.slice(-100))).toBeLessThan(Math.max(...echoes.slice(0, 100)));
});

describe("missing values", () => {
  const fixed = { ...SIMPLE, alpha: 0.5, initialLevel: 0 };

  test("leave the state as it was forecast, and add nothing to the likelihood", () => {
    const model = new ExponentialSmoothing(fixed).fit(monthly([null, 4, null, 6, 8, 2, 8]));
    expect([...model.predictInSample().values]).toEqual([NaN, 0, 2, 2, 4, 6, 4]);
    // Five errors, each of size 4.
    const logLikelihood = -2.5 * (Math.log(2 * Math.PI * 16) + 1);
    expect(model.summary()).toMatchObject({
      rowCount: 5,
      logLikelihood: expect.closeTo(logLikelihood, 9),
    });
  });

  test("at the start change nothing", () => {
    expect(summaryOf({}, monthly([null, null, null, ...passengers]))).toEqual(summaryOf({}, air));
  });

  test("at the end count as steps ahead", () => {
    const series = monthly([...passengers, null, null, null]);
    const options = { horizon: 14, coverage: 0.9 };
    const late = new ExponentialSmoothing().fit(series, { origin: series.time.at(-1) });
    const early = new ExponentialSmoothing().fit(air).predict({ ...options, horizon: 17 });
    expect(late.predict(options).toRows()).toEqual(early.toRows().slice(3));
  });

  test("in every tenth row barely move the forecast", () => {
    const forecastOf = (series) => new ExponentialSmoothing().fit(series).predict().values;
    const gappy = monthly(passengers.map((y, row) => (row % 10 === 5 ? null : y)));
    expect(relativeGap(forecastOf(gappy), forecastOf(air))).toBeLessThan(0.05);
  });
});

describe("newer history", () => {
  const model = new ExponentialSmoothing().fit(air.slice(5, 120));

  test("is filtered with the fitted parameters, from where the fit began", () => {
    const restated = new ExponentialSmoothing(model.summary().params).fit(air.slice(5));
    expectClose(model.predict({ history: air }).values, restated.predict().values);
  });

  test("raises a warning if it does not suit a multiplicative form", () => {
    const history = monthly([...passengers, 0]);
    expect(codesOf(model.predict({ history }))).toContain("NOT_POSITIVE");
  });
});

describe("short series", () => {
  test("lose their seasonality, with a warning", () => {
    const model = new ExponentialSmoothing().fit(air.slice(0, 23));
    expect(model.summary().params.seasonality).toBe("none");
    expect(codesOf(model)).toEqual(["SIMPLER_MODEL"]);
  });

  test("repeat the last value if there are under five", () => {
    const model = new ExponentialSmoothing().fit(monthly([3, 9, 5]));
    expectClose(model.predict({ horizon: 2 }).values, [5, 5]);
    expect(codesOf(model)).toEqual(["SIMPLER_MODEL"]);
    expect(model.summary().aicc).toBeNull();
  });

  test.for([
    [SIMPLE, 4, "needs 5 rows"],
    [{ trend: "additive" }, 6, "needs 7 rows"],
    [{ seasonality: "additive" }, 23, "needs 24 rows"],
  ])("are refused by %o", ([params, rows, text]) => {
    expect(() => summaryOf(params, air.slice(0, rows))).toThrow(failure("NOT_ENOUGH_DATA", text));
  });
});

test("components are the trend and what the season adds to it", () => {
  const model = new ExponentialSmoothing({ ...HOLT_WINTERS, damped: false, season: 7 });
  model.fit(generated("D", 70, (row) => 2 * row + (row % 7)));
  const { components } = model.predict({ horizon: 3, components: true });
  expectClose(components.numbers("Trend"), [143, 145, 147], 5);
  expectClose(components.numbers("Seasonality"), [-3, -2, -1], 5);
  const past = model.predictInSample({ components: { detailed: true } }).components;
  expectClose(past.numbers("Weekly").slice(0, 2), [-3, -2], 5);
});

test("simulated bounds depend on the seed and the paths alone", () => {
  const upperOf = (params) =>
    new ExponentialSmoothing({ trend: "multiplicative", simulationNum: 100, ...params })
      .fit(dataSet("Nile"))
      .predict({ horizon: 3, coverage: 0.9 }).upper;
  expect(upperOf({})).toEqual(upperOf({}));
  expect(upperOf({ seed: 1 })).not.toEqual(upperOf({}));
  expect(upperOf({ simulationNum: 200 })).not.toEqual(upperOf({}));
});

test.for([
  [{ trend: "none", damped: true }, "need a trend"],
  [{ damped: false, phi: 0.9 }, "phi needs"],
  [{ seasonality: "none", gamma: 0.1 }, "gamma needs"],
  [{ alpha: 0.1, beta: 0.2 }, "above alpha"],
  [{ alpha: 0.6, gamma: 0.6 }, "more than 1"],
  [{ initialSlope: 1 }, "initialSlope needs"],
  [{ initialSeasonal: [1, -1] }, "initialSeasonal needs"],
  [{ seasonality: "additive", season: 3, initialSeasonal: [1, -1] }, "Give 3"],
  [{ seasonality: "multiplicative", initialSeasonal: [2, 0] }, "above 0"],
  [{ seasonality: "additive", season: 1 }, "the season is 1 row"],
])("refuses %o", ([params, text]) => {
  expect(() => summaryOf(params, air)).toThrow(failure("INVALID_PARAMETER", text));
});

test("a multiplicative form names the first value that it cannot take", () => {
  const fit = () => summaryOf({ error: "multiplicative" }, monthly([3, 4, 0, 5, 6, -1]));
  expect(fit).toThrow(failure("INVALID_DATA", "is 0 at 2018-03-01"));
});

test("any positive series has finite, ordered bounds, and a summary that restates its model", () => {
  const value = fc.option(fc.double({ min: 1e-3, max: 1e6, noNaN: true }), { freq: 10 });
  const form = fc.record({
    error: fc.constantFrom("auto", "additive", "multiplicative"),
    trend: fc.constantFrom("auto", "additive"),
    seasonality: fc.constantFrom("auto", "additive", "multiplicative"),
    season: fc.integer({ min: 2, max: 5 }),
    simulationNum: fc.constant(50),
  });
  const property = fc.property(fc.array(value, { minLength: 25 }), form, (y, params) => {
    fc.pre(y.filter((each) => each !== null).length >= 15);
    const series = monthly(y);
    const model = new ExponentialSmoothing(params).fit(series);
    const { values, lower, upper } = model.predict({ horizon: 8, coverage: 0.9 });
    expect(lower.every((bound, step) => bound <= upper[step])).toBe(true);
    const restated = new ExponentialSmoothing(model.summary().params).fit(series);
    expect(restated.predict({ horizon: 8 }).values).toEqual(values);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
