import { load, save } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { Arima } from "@foresail/estimators";
import { OneHot } from "@foresail/features";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose, generated, seattle } from "./series.js";

const noise = (row) => Math.sin(row * row);
const plain = { p: 0, d: 0, q: 0, season: 1 };
const airline = { p: 0, d: 1, q: 1, seasonalP: 0, seasonalD: 1, seasonalQ: 1 };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const withColumn = (frame, name, valueAt) =>
  frame.with([[name, frame.time.map((_, row) => valueAt(row))]]);

describe.each([
  ["by default", {}],
  ["with stated orders", { p: 1, d: 1, q: 1, season: 1 }],
  ["with a regressor and the approximation", { regressorCols: ["x"], approximation: true, q: 0 }],
])("conforms %s", (_, params) => {
  const options = { data: sampleSeries().slice(0, 60), entries: [OneHot] };
  for (const { name, run } of conformanceChecks(() => new Arima(params), options)) test(name, run);
});

describe("a known process", () => {
  test("a random walk stays put, within bounds that grow as the root of the steps", () => {
    const steps = generated("D", 5, (row) => [0, 2, 0, 2, 4][row]);
    const model = new Arima({ ...plain, d: 1, constant: false }).fit(steps);
    const { values, upper } = model.predict({ horizon: 4, coverage: 0.95 });
    expectClose(values, [4, 4, 4, 4]);
    expectClose(
      upper,
      [1, 2, 3, 4].map((ahead) => 4 + 1.959964 * 2 * Math.sqrt(ahead)),
      5,
    );
    expect([...model.predictInSample().values]).toEqual([NaN, 0, 2, 0, 2]);
  });

  test("an autoregression decays from the latest known value, of newer rows too", () => {
    const series = generated("D", 8, (row) => [10, 9, 14, NaN, 12, 18, 26, NaN][row]);
    const model = new Arima({ ...plain, p: 1, fixed: { ar: [0.5], constant: 10 } });
    model.fit(series.slice(0, 6));
    expectClose(model.predictInSample().values, [10, 10, 9.5, 12, 11, 11]);
    expectClose(model.predict({ horizon: 2 }).values, [14, 12]);
    const newer = { history: series, origin: series.time[7], horizon: 2 };
    expectClose(model.predict(newer).values, [14, 12]);
  });

  test.each([
    ["a line", (row) => 1e6 + 0.1 * row],
    ["a cycle on a line", (row) => (row % 7) ** 2 + 0.3 * row],
  ])("%s is continued exactly, and has no likelihood", (_, y) => {
    const model = new Arima().fit(generated("D", 60, y));
    expectClose(model.predict({ horizon: 3 }).values, [60, 61, 62].map(y), 6);
    expect(model.summary()).toMatchObject({ orders: { p: 0, q: 0 }, logLikelihood: null });
  });
});

describe("the search", () => {
  const series = seattle.slice(0, 200);

  test("keeps the orders that are stated", () => {
    const { orders } = new Arima({ p: 3, d: 0, seasonalQ: 1 }).fit(series).summary();
    expect(orders).toMatchObject({ p: 3, d: 0, seasonalQ: 1, season: 7 });
  });

  test("names its model as R does, and counts the rows that have a value", () => {
    const orders = { p: 1, d: 0, q: 2, seasonalP: 0, seasonalD: 0, seasonalQ: 0 };
    const gappy = generated("D", 60, (row) => (row === 9 ? null : noise(row)));
    const summaryOf = (changes) => new Arima({ ...orders, ...changes }).fit(gappy).summary();
    expect(summaryOf({})).toMatchObject({ model: "ARIMA(1,0,2)", rowCount: 59 });
    expect(summaryOf({ seasonalD: 1 }).model).toBe("ARIMA(1,0,2)(0,1,0)[7]");
  });

  test("gives a summary from which the same model can be stated", () => {
    const model = new Arima({ regressorCols: ["wind"] }).fit(series);
    const { orders, coefficients } = model.summary();
    const constant = coefficients.constant !== null;
    const stated = new Arima({ ...orders, constant, fixed: coefficients, regressorCols: ["wind"] });
    const future = seattle.slice(200, 210);
    expectClose(stated.fit(series).predict({ future }).values, model.predict({ future }).values);
  });

  test("refuses a root on the unit circle, unless the order is stated", () => {
    const overDifferenced = { p: 0, d: 1, season: 1, constant: false };
    const changes = generated("D", 100, (row) => noise(row + 1) - noise(row));
    const maOf = (params) => new Arima(params).fit(changes).summary().coefficients.ma;
    expect(maOf({ ...overDifferenced, q: 1 })[0]).toBeLessThan(-0.99);
    expect(maOf(overDifferenced)).toHaveLength(0);
  });

  test("takes no more differences than leave room for a constant that is asked for", () => {
    const parabola = generated("YS", 60, (row) => row * row + noise(row));
    expect(new Arima().fit(parabola).summary().orders.d).toBe(2);
    expect(new Arima({ constant: true }).fit(parabola).summary().orders.d).toBe(1);
  });

  test.each([1e-9, 1e12])("finds the same model in units of %d", (unit) => {
    const [usual, scaled] = [
      series,
      series.mapNumbers((values) => values.map((y) => y * unit)),
    ].map((frame) => new Arima().fit(frame).predict({ horizon: 5 }).values);
    expectClose(
      scaled.map((value) => value / unit),
      usual,
      2,
    );
  });

  test.each([
    ["H", 24, 2000],
    ["W", 52, 260],
  ])("follows the season of %s rows", (frequency, season, length) => {
    const cycle = (row) => 50 + 20 * Math.sin((2 * Math.PI * row) / season);
    const model = new Arima().fit(generated(frequency, length, (row) => cycle(row) + noise(row)));
    expect(model.summary().orders).toMatchObject({ season, seasonalD: 1 });
    const { values } = model.predict({ horizon: season });
    const errors = values.map((value, step) => Math.abs(value - cycle(length + step)));
    expect(Math.max(...errors)).toBeLessThan(2);
  });
});

describe("gaps", () => {
  // A stationary Gaussian process looks the same backward, but the filter meets other gaps first.
  test("leave the likelihood the same when time is reversed", () => {
    const coefficient = fc.integer({ min: -9, max: 9 }).map((tenths) => [tenths / 10]);
    const parts = { ar: coefficient, ma: coefficient, seasonalAr: coefficient };
    const cases = fc.record({
      fixed: fc.record({ ...parts, seasonalMa: coefficient }),
      d: fc.integer({ min: 0, max: 1 }),
      seasonalD: fc.integer({ min: 0, max: 1 }),
      gaps: fc.array(fc.integer({ min: 0, max: 59 }), { maxLength: 8 }),
    });
    const isSymmetric = ({ gaps, ...params }) => {
      const y = (row) => (gaps.includes(row) ? NaN : row / 10 + noise(row));
      const model = new Arima({ ...params, season: 4, constant: false });
      const [forward, backward] = [y, (row) => y(59 - row)].map((values) =>
        model.fit(generated("D", 60, values)).summary(),
      );
      expect(forward.sigma / backward.sigma).toBeCloseTo(1, 8);
      expect(forward.logLikelihood).toBeCloseTo(backward.logLikelihood, 6);
    };
    fc.assert(fc.property(cases, isSymmetric), { seed: 1 });
  });

  test.each([
    ["on every other row", (row) => row % 2 === 1],
    ["on every weekend", (row) => row % 7 >= 5],
    ["over most of the series", (row) => row > 20 && row < 170],
  ])("%s do not hide the trend", (_, isMissing) => {
    const series = generated("D", 201, (row) => (isMissing(row) ? NaN : row + noise(row)));
    for (const params of [{}, airline]) {
      const { values } = new Arima(params).fit(series).predict({ horizon: 4, coverage: 0.9 });
      expect(Math.abs(values[3] - 204)).toBeLessThan(3);
    }
  });
});

describe("regressors", () => {
  const data = sampleSeries();
  const [training, future] = [data.slice(0, -7), data.slice(-7)];

  test("have their effect found, and shown as a component", () => {
    const model = new Arima({ regressorCols: ["x"], constant: true }).fit(training);
    const { x } = model.summary().coefficients.regressors;
    expect(x).toBeCloseTo(1, 0);
    const { components } = model.predict({ future, components: true });
    expect(components.names).toEqual(["Intercept", "Trend", "Regressors", "Autoregressive"]);
    expectClose(
      components.numbers("Regressors"),
      future.numbers("x").map((value) => x * value),
    );
  });

  test("that are constant or collinear change nothing, but for a warning", () => {
    const twice = withColumn(data, "twice", (row) => 2 * data.numbers("x")[row] + 1);
    const padded = withColumn(twice, "flat", () => 0.1);
    const [lean, full] = [["x"], ["x", "twice", "flat"]].map((regressorCols) =>
      new Arima({ regressorCols }).fit(padded.slice(0, -7)),
    );
    const ahead = { future: padded.slice(-7) };
    expectClose(full.predict(ahead).values, lean.predict(ahead).values, 3);
    expect(full.summary().coefficients.regressors).toMatchObject({ twice: 0, flat: 0 });
    expect(full.warnings).toEqual([failure("DROPPED_COLUMNS", '"twice" and "flat"')]);
  });

  test("may be categories, whose new levels have no effect", () => {
    const effects = { a: 0, b: 5, c: -2 };
    const rows = generated("D", 31).toRows();
    const shops = rows.map((row, i) => ({ ...row, shop: i < 30 ? "abc"[i % 3] : "new" }));
    const known = shops.slice(0, 30).map((row) => ({ ...row, y: 10 + effects[row.shop] }));
    const model = new Arima({ ...plain, regressorCols: ["shop"] }).fit(known);
    expect(model.summary().coefficients.regressors).toEqual({
      "shop[T.b]": expect.closeTo(5),
      "shop[T.c]": expect.closeTo(-2),
    });
    const forecast = model.predict({ future: shops.slice(30) });
    expectClose(forecast.values, [10]);
    expect(forecast.warnings).toHaveLength(1);
  });

  test("that are missing in training make the row a gap", () => {
    const blank = (name) =>
      withColumn(training, name, (row) => (row === 30 ? NaN : training.numbers(name)[row]));
    const [noX, noY] = ["x", "y"].map((name) =>
      new Arima({ ...airline, regressorCols: ["x"] }).fit(blank(name)),
    );
    expect(noX.summary()).toEqual(noY.summary());
    expect(noX.warnings).toEqual([failure("MISSING_REGRESSOR", '"x" .* 2021-02-03')]);
  });

  test("that are missing in the future are named, with the date", () => {
    const model = new Arima({ ...plain, regressorCols: ["x"] }).fit(training);
    const holed = withColumn(future, "x", (row) => (row === 2 ? NaN : 1));
    const error = failure("MISSING_VALUE", `"x" on ${future.timestamp(2)}`);
    expect(() => model.predict({ future: holed })).toThrow(error);
  });

  test("that are absent are an error, unless they may be skipped", () => {
    const params = { ...plain, regressorCols: ["x", "z"] };
    expect(() => new Arima(params).fit(data)).toThrow(failure("UNKNOWN_COLUMN", '"z"'));
    const model = new Arima({ ...params, skipAbsentRegressors: true }).fit(data);
    expect(Object.keys(model.summary().coefficients.regressors)).toEqual(["x"]);
  });
});

describe("short data", () => {
  test.each([1, 2, 3])("of %d rows gets its mean, with a warning", (length) => {
    const model = new Arima().fit(generated("YS", length, (row) => 10 + 2 * row));
    expectClose(model.predict({ horizon: 1 }).values, [9 + length]);
    expect(codesOf(model)).toEqual(["SIMPLER_MODEL"]);
  });

  test.each([
    ["MS", 24],
    ["min", 100],
  ])("of frequency %s does without its season, with a warning", (frequency, length) => {
    const model = new Arima().fit(generated(frequency, length));
    expect(model.summary().orders.season).toBe(1);
    expect(codesOf(model)).toEqual(["SIMPLER_MODEL"]);
  });

  test("is refused by stated orders, which say how many rows they need", () => {
    const fit = (length) => new Arima(airline).fit(generated("MS", length));
    expect(() => fit(25)).toThrow(failure("NOT_ENOUGH_DATA", "needs 26 rows"));
    expect(fit(26).isFitted).toBe(true);
  });
});

test.each([
  [{ p: 2, fixed: { ar: [0.5] } }, "fixed.ar has 1 value, but p is 2"],
  [{ fixed: { seasonalAr: [1] } }, "fixed.seasonalAr is not stationary"],
  [{ season: 1, q: 0, fixed: { ar: [null, 1.5] } }, "no stationary and invertible model"],
  [{ constant: false, fixed: { constant: 1 } }, "constant is false"],
  [{ d: 1, seasonalD: 1, constant: true }, "Two differences"],
  [{ season: 1, seasonalQ: 1 }, "Seasonal orders need a season"],
  [{ regressorCols: ["y"] }, "the column to forecast"],
  [{ regressorCols: ["x"], fixed: { regressors: { z: 1 } } }, '"z", which is not a regressor'],
])("refuses %j", (params, message) => {
  const fit = () => new Arima(params).fit(sampleSeries());
  expect(fit).toThrow(failure("INVALID_PARAMETER", message));
});

test("a model with regressors is loaded with its own class alone", () => {
  const model = new Arima({ p: 1, q: 0, regressorCols: ["wind"] }).fit(seattle.slice(0, 60));
  const future = seattle.slice(60, 63);
  const loaded = load(save(model), [Arima]);
  expect(loaded.predict({ future }).values).toEqual(model.predict({ future }).values);
});

test("a regressor that has no past is named", () => {
  const series = seattle.slice(0, 60).with({ wind: new Float64Array(60).fill(NaN) });
  expect(() => new Arima({ regressorCols: ["wind"] }).fit(series)).toThrow(/"wind".*Give its past/);
});
