import { Theta } from "@foresail/estimators";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dataSet, oracle, relativeGap } from "./exponential-smoothing-oracle.js";
import { expectClose, generated } from "./series.js";

const air = dataSet("AirPassengers");
const passengers = oracle.fitted.AirPassengers.y;
const monthly = (y) => generated("MS", y.length, (row) => y[row]);
const namesOf = (model) => model.predict({ components: true }).components.names;

test.for(Object.keys(oracle.theta))("gives the forecast and bounds of R's thetaf on %s", (name) => {
  const expected = oracle.theta[name];
  // R's search stops a little short of the best alpha and first level.
  for (const [alpha, tolerance] of [
    [null, 1e-4],
    [expected.alpha, 1e-5],
  ]) {
    const model = new Theta({ alpha }).fit(dataSet(name));
    const { values, lower, upper } = model.predict({ horizon: 14, coverage: 0.8 });
    const fitted = model.predictInSample().values.slice(-2);
    expect(relativeGap(values, expected.mean)).toBeLessThan(tolerance);
    expect(relativeGap(lower, expected.lower)).toBeLessThan(tolerance);
    expect(relativeGap(upper, expected.upper)).toBeLessThan(tolerance);
    expect(relativeGap(fitted, expected.lastFitted)).toBeLessThan(tolerance);
  }
});

test("adds the season to a series that is not positive, and goes on at half its slope", () => {
  const series = generated("QS", 40, (row) => 0.2 * row + [-9, 3, 5, 1][row % 4]);
  const { components } = new Theta({ alpha: 1 })
    .fit(series)
    .predict({ horizon: 4, components: true });
  expectClose(components.numbers("Seasonality"), [-9, 3, 5, 1]);
  expectClose(components.numbers("Trend"), [7.9, 8, 8.1, 8.2]);
});

test("has seasonality if the test finds it, or if it is stated", () => {
  const nile = dataSet("Nile");
  expect(namesOf(new Theta().fit(air))).toContain("Seasonality");
  expect(namesOf(new Theta({ season: 1 }).fit(air))).toEqual(["Trend"]);
  expect(namesOf(new Theta({ season: 12 }).fit(nile))).toEqual(["Trend"]);
  const stated = new Theta({ season: 12, seasonality: "additive" });
  expect(namesOf(stated.fit(nile))).toContain("Seasonality");
});

test("sums up its choices, which a new model can be given", () => {
  const model = new Theta().fit(air);
  const { params } = model.summary();
  const alpha = expect.closeTo(oracle.theta.AirPassengers.alpha, 2);
  expect(params).toEqual({ seasonality: "multiplicative", season: 12, alpha });
  expectClose(new Theta(params).fit(air).predict().values, model.predict().values, 2);
  const line = new Theta().fit(generated("AS", 20, (row) => 2 * row));
  expect(line.summary()).toMatchObject({ params: { season: 1 }, drift: expect.closeTo(1) });
});

test("needs more than two cycles for seasonality", () => {
  const short = air.slice(0, 24);
  expect(new Theta().fit(short).warnings).toMatchObject([{ code: "SIMPLER_MODEL" }]);
  expect(() => new Theta({ seasonality: "additive" }).fit(short)).toThrow("needs 25 rows");
});

test("names a value that multiplicative seasonality cannot take", () => {
  const model = new Theta({ seasonality: "multiplicative" });
  expect(() => model.fit(monthly([0, ...passengers]))).toThrow("is 0 at 2018-01-01");
});

test("keeps its place in the cycle across missing values, and counts the last as steps ahead", () => {
  const gappy = passengers.map((y, row) => (row % 10 === 5 ? null : y));
  const series = monthly([null, ...gappy, null, null]);
  const late = new Theta().fit(series, { origin: series.time.at(-1) });
  const { values, upper } = late.predict({ horizon: 12, coverage: 0.9 });
  const whole = new Theta().fit(air).predict({ horizon: 14, coverage: 0.9 });
  expect(relativeGap(values, whole.values.slice(2))).toBeLessThan(0.02);
  const early = new Theta().fit(monthly(gappy)).predict({ horizon: 14, coverage: 0.9 });
  expectClose(upper, early.upper.slice(2));
});

test("smooths newer rows with the fitted alpha and drift", () => {
  const line = generated("AS", 20, (row) => 2 * row);
  const model = new Theta({ alpha: 1 }).fit(line.slice(0, 10));
  expectClose(model.predict({ history: line, horizon: 2 }).values, [39, 40]);
});

test("an additive forecast moves with its series", () => {
  const values = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 9 });
  const forecastOf = (y) =>
    new Theta({ seasonality: "additive", season: 4, alpha: 0.4, floor: -1e9 })
      .fit(monthly(y))
      .predict({ horizon: 5 }).values;
  const property = fc.property(values, fc.integer({ min: -999, max: 999 }), (y, shift) => {
    const moved = forecastOf(y.map((value) => value + shift)).map((value) => value - shift);
    expectClose(moved, forecastOf(y), 3);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
