import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";
import { daily, samples, wobble } from "./series.js";

const DAY = 86_400_000;
const x = (day: number) => wobble(day + 5000);
const date = (day: number) => new Date(Date.UTC(2021, 0, 4) + day * DAY);
const mean = (day: number) => (x(day) + x(day - 1) + x(day - 2)) / 3;

const signals = {
  Identity: x,
  TimeOffsets: (day: number) => x(day - 2),
  SimpleMovingAverage: mean,
  ExponentialMovingAverage: mean,
  PiecewiseLinear: (day: number) => Math.max(0, x(day)),
  RestOfWeek: (day: number) => Number(day % 7 < 5),
  DayOfWeek: (day: number) => Number(day % 7 === 2),
  Month: (day: number) => Number(date(day).getUTCMonth() < 4),
  Periodic: (day: number) => Math.sin((2 * Math.PI * day) / 7),
  Fourier: (day: number) => Math.sin((6 * Math.PI * day) / 7),
  Trend: (day: number) => day / 100,
};

test.for(Object.keys(signals) as (keyof typeof signals)[])(
  "%s is chosen on a series made for it, and only if it is listed",
  (feature) => {
    const table = Array.from({ length: 801 }, (_, day) => ({
      ts: date(day).toISOString(),
      y: day < 800 ? 50 + 10 * signals[feature](day) + wobble(day) / 10 : null,
      x: x(day),
    }));
    const [listed, omitted] = [[feature], []].map((extra) => {
      const zoo = new Zoo({
        configuration: { features: ["Intercept", ...extra], targetOffsets: "None" },
        data: { outOfSampleRows: { baseUnit: "Sample", value: 60 } },
      });
      const mae = Number(zoo.build(table).accuracies.all.outOfSample?.mae);
      return { mae, terms: zoo.summary().models[0].terms };
    });
    expect(omitted.terms).toEqual([]);
    expect(listed.mae).toBeLessThan(omitted.mae * 0.75);
  },
);

/** The error on the last 60 of 400 days, and the model's terms. */
function trial(cells, features, settings = {}) {
  const { data = {}, ...configuration } = settings;
  const zoo = new Zoo({
    configuration: { features, targetOffsets: "None", ...configuration },
    data: { outOfSampleRows: samples(60), ...data },
  });
  const table = daily(403, (day) => ({
    ...cells(day),
    y: day < 400 ? cells(day).y + wobble(day) / 10 : null,
  }));
  const { accuracies, warnings } = zoo.build(table);
  const [model] = zoo.summary().models;
  return {
    ...model,
    mae: accuracies.all.outOfSample.mae,
    warnings,
    names: model.terms.map(({ term }) => term),
  };
}

const product = (day) => ({ y: 50 + 40 * x(day) * x(day + 999), a: x(day), b: x(day + 999) });

test("Polynomial finds a product", () => {
  const plain = ["Intercept", "Identity"];
  expect(trial(product, [...plain, "Polynomial"]).mae).toBeLessThan(trial(product, plain).mae / 10);
});

test("normalization standardises the factors of a product", () => {
  const features = ["Intercept", "Identity", "Polynomial"];
  const [scaled, raw] = [true, false].map((normalization) =>
    trial(product, features, { normalization }),
  );
  expect(raw.names[0]).toMatch(/^[ab]\(t\) \* [ab]\(t\)$/);
  expect(scaled.names[0]).toMatch(/ \/ 0\.\d+ \* .* \/ 0\.\d+$/);
});

test("PublicHolidays finds the day and those on either side", () => {
  const isOff = (day) => Number(day % 17 === 3);
  const cells = (day) => ({
    y: 50 - 20 * isOff(day) - 8 * isOff(day + 1) + 4 * isOff(day - 1),
    off: isOff(day),
  });
  const data = { holidayColumn: "off" };
  const { names } = trial(cells, ["Intercept", "PublicHolidays"], { data });
  expect(names).toEqual(["off(t)", "off(t+1)", "off(t-1)"]);
  expect(trial(cells, ["Intercept", "Identity"], { data }).names).toEqual([]);
});

test("OneHotEncoding finds a level, and warns of one that is new", () => {
  const skyOn = (day) =>
    day === 390 ? "hail" : ["sun", "rain", "fog"][Math.floor(3 * (x(day) + 0.5))];
  const cells = (day) => ({ y: skyOn(day) === "rain" ? 30 : 50, sky: skyOn(day) });
  const { names, warnings } = trial(cells, ["Intercept", "OneHotEncoding"]);
  expect(names).toEqual(['[sky(t) = "rain"]']);
  expect(warnings).toMatchObject([
    { code: "UNSEEN_LEVEL", message: expect.stringContaining('"hail"') },
  ]);
  expect(trial(cells, ["Intercept", "Identity"]).names).toEqual([]);
});

test("without Intercept a model has no constant", () => {
  const cells = (day) => ({ y: 50 + 10 * x(day), x: 3 + x(day) });
  expect(trial(cells, ["Intercept", "Identity"]).intercept).toBeCloseTo(20, 0);
  expect(trial(cells, ["Identity"]).intercept).toBe(0);
});
