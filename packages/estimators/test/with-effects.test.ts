// Expected values are the effects that are planted in each series.
import { conformanceChecks } from "@foresail/core/testing";
import { Mean, RecursiveRegression, SeasonalNaive, WithEffects } from "@foresail/estimators";
import { loadCalendar } from "@foresail/holidays";
import { describe, expect, test } from "vitest";
import { meanError, normalNoise, randomWalk } from "./noise.js";
import { generated } from "./series.js";

const holidayCalendar = await loadCalendar(["US"], { from: 2018, to: 2023 });
const around = (params = {}) =>
  new WithEffects({ forecaster: new RecursiveRegression(), ...params });

/** A level of 100 with little noise and an effect of `x`. The last 30 rows are the future. */
function explained(x, effectOf) {
  const noise = normalNoise(2);
  const series = generated("D", x.length, (row) => 100 + effectOf(x[row]) + 0.3 * noise());
  const rows = series.toRows().map((row, index) => ({ ...row, x: x[index] }));
  const expected = x.slice(-30).map((value) => 100 + effectOf(value));
  return { past: rows.slice(0, -30), future: rows.slice(-30), expected };
}

const draws = Array.from({ length: 400 }, normalNoise(1));
const fit = (past) => around({ regressorCols: ["x"] }).fit(past, { target: "y" });

describe.for([
  ["alone", () => new WithEffects({ forecaster: new SeasonalNaive() })],
  ["with a regressor", () => around({ regressorCols: ["x"] })],
])("WithEffects %s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

describe("a regressor", () => {
  test.for([
    ["a straight line", (x) => 5 * x],
    ["a V, as of heating and cooling", (x) => 5 * Math.abs(x)],
  ])("may act as %s", ([, effectOf]) => {
    const { past, future, expected } = explained(draws, effectOf);
    expect(meanError(fit(past).predict({ future }).values, expected)).toBeLessThan(0.3);
  });

  test("may hold categories", () => {
    const offers = draws.map((x) => ["closed", "none", "half price"][Math.sign(Math.trunc(x)) + 1]);
    const sizes = { "half price": 20, closed: -50, none: 0 };
    const { past, future, expected } = explained(offers, (offer) => sizes[offer]);
    expect(meanError(fit(past).predict({ future }).values, expected)).toBeLessThan(0.3);
  });

  test("gets no credit for a trend that it merely shares", () => {
    const x = randomWalk(400, 5)
      .targetValues()
      .map((value, row) => value + row);
    const series = generated("D", 400, (row) => 2 * row + draws[row]).with({ x });
    const model = around({ regressorCols: ["x"] }).fit(series.slice(0, 399));
    const at = (shift) =>
      model.predict({ future: series.slice(399).with({ x: x.slice(399).map((v) => v + shift) }) });
    expect(Math.abs(at(10).values[0] - at(0).values[0])).toBeLessThan(3);
  });

  test("may have gaps in the past, but not in the future", () => {
    const { past, future, expected } = explained(draws, (x) => 5 * x);
    const model = fit(past.map((row, index) => (index % 50 === 9 ? { ...row, x: null } : row)));
    expect(meanError(model.predict({ future }).values, expected)).toBeLessThan(0.5);
    const lacking = future.map((row, index) => (index === 2 ? { ...row, x: null } : row));
    expect(() => model.predict({ future: lacking })).toThrow('needs "x" on 2019-01-08');
  });

  test("cannot be the target", () => {
    const model = around({ regressorCols: ["y"] });
    expect(() => model.fit(generated("D", 50))).toThrow('"y", the column to forecast');
  });
});

test("holidays share an effect, and each can differ from it", () => {
  const { dates, names } = holidayCalendar.countries.US;
  const nameOn = new Map(dates.map((date, index) => [date, names[index]]));
  const days = generated("D", 1826);
  const effects = days.time.map((_, row) => {
    const name = nameOn.get(days.timestamp(row));
    if (name === undefined) return 0;
    return name === "Thanksgiving" ? -30 : -10;
  });
  const noise = normalNoise(3);
  const series = days.with({ y: effects.map((effect) => 100 + effect + noise()) });
  const model = new WithEffects({ forecaster: new Mean(), holidayCalendar }).fit(
    series.slice(0, -60),
  );
  const { components } = model.predict({ horizon: 60, components: true });
  const misses = components.numbers("Event").map((x, row) => x - effects.slice(-60)[row]);
  expect(Math.min(...effects.slice(-60))).toBe(-30);
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(3);
  expect(() => model.predict({ horizon: 600 })).toThrow("covers 2018 to 2023");
});

describe("a yearly curve", () => {
  const yearly = (days: number) => 10 * Math.sin((2 * Math.PI * days) / 365.25);

  test.for([
    ["D", 1],
    ["W-MON", 7],
  ])("is found in rows of frequency %s", ([frequency, days]) => {
    const noise = normalNoise(4);
    const [length, horizon] = [Math.round(1200 / days), Math.round(180 / days)];
    const series = generated(frequency, length, (row) => 50 + yearly(row * days) + noise());
    const forecast = around()
      .fit(series)
      .predict({ horizon, components: { detailed: true } });
    const expected = Array.from({ length: horizon }, (_, step) => yearly((length + step) * days));
    expect(meanError(forecast.components.numbers("Yearly"), expected)).toBeLessThan(0.7);
    expect(around({ yearlySeasonality: false }).fit(series).hasYearlyCurve).toBe(false);
  });

  test("is seldom found in a random walk", () => {
    const walks = Array.from({ length: 20 }, (_, seed) => randomWalk(1500, seed));
    expect(walks.filter((walk) => around().fit(walk).hasYearlyCurve).length).toBeLessThan(10);
  });
});
