import { expect, test } from "vitest";
import { day, foresail, json, lines, MEAN, NO_HOLIDAYS, sales, write } from "./command.js";

const csv = (header, rows) => write("series.csv", [header, ...rows].join("\n"));
const first = (...args) => json("forecast", ...args).forecast[0];

test("--duplicates chooses what rows with one timestamp become", () => {
  const file = csv("day,y", ["2024-01-01,1", "2024-01-02,2", "2024-01-02,9", "2024-01-03,3"]);
  expect(foresail("forecast", file, ...MEAN).stderr).toMatch(/warning: .*1 row.*2024-01-02/);
  expect(first(file, ...MEAN, "--duplicates", "sum").forecast).toBeCloseTo(5);
});

test("--time-scale and --aggregation give totals, and predict reads newer rows the same way", () => {
  const ones = (from, to) =>
    csv(
      "day,y",
      lines(from, to).map((line) => `${line.split(",")[0]},1`),
    );
  const flags = [
    "--time-scale",
    "W-SUN",
    "--aggregation",
    "sum",
    "--template",
    "LAG_BASED",
    "--horizon",
    "1",
  ];
  expect(first(ones(0, 70), ...flags, "--save", "weekly.json")).toEqual({
    ts: day(70),
    forecast: 7,
  });
  expect(json("predict", ones(70, 84), "--model", "weekly.json").forecast).toEqual([
    { ts: day(84), forecast: 7 },
  ]);
});

test("--floor and --cap hold any template's forecast and bounds", () => {
  for (const template of ["DAILY", "LAG_BASED"]) {
    const flags = ["--template", template, "--coverage", "0.9", "--floor", "-5", "--cap", "50"];
    const { forecast, lower, upper } = first(sales, ...flags);
    expect([forecast, upper]).toEqual([50, 50]);
    expect(lower).toBeGreaterThanOrEqual(-5);
  }
});

test("--regressors reads future values from the rows without a target", () => {
  const price = (t) => Math.round(100 * Math.sin(t * t));
  const table = (last) =>
    csv(
      "day,sales,price,stock",
      Array.from(
        { length: 32 },
        (_, t) => `${day(t)},${t < 30 ? 500 - 2 * price(t) : ""},${t < last ? price(t) : ""},${t}`,
      ),
    );
  const flags = [
    "--template",
    "SILVERKITE_EMPTY",
    "--value",
    "sales",
    "--regressors",
    "price,stock",
    "--horizon",
    "2",
  ];
  expect(first(table(32), ...flags).forecast).toBeCloseTo(500 - 2 * price(30), 6);
  expect(foresail("forecast", table(31), ...flags).stderr).toMatch(
    /error: .*"price" on 2023-02-01/,
  );
});

test("--holidays learns a country's days off", () => {
  const isBastilleDay = (t) => day(t).endsWith("07-14");
  const file = csv(
    "day,y",
    Array.from({ length: 560 }, (_, t) => `${day(t)},${isBastilleDay(t) ? 0 : 100}`),
  );
  const flags = [
    ...MEAN,
    "--set",
    "estimator__holidaysToModelSeparately=ALL_HOLIDAYS_IN_COUNTRIES",
  ];
  expect(first(file, ...flags, "--holidays", "France")).toEqual({
    ts: "2024-07-14",
    forecast: expect.closeTo(0, 6),
  });
  expect(first(file, ...flags, ...NO_HOLIDAYS).forecast).toBeGreaterThan(99);
});

test("--calibrate widens intervals that the training fit made too narrow, and is saved", () => {
  let level = 1000;
  const walk = csv(
    "day,y",
    Array.from({ length: 400 }, (_, t) => {
      level += 10 * Math.sin(t * t * t);
      return `${day(t)},${level}`;
    }),
  );
  const flags = [
    "--template",
    "LAG_BASED",
    "--set",
    "estimator__lagUnit=day",
    "--horizon",
    "10",
    "--coverage",
    "0.9",
  ];
  const lastWidth = ({ forecast }) => forecast[9].upper - forecast[9].lower;
  const calibrated = json("forecast", walk, ...flags, "--calibrate", "--save", "calibrated.json");
  expect(lastWidth(calibrated)).toBeGreaterThan(1.5 * lastWidth(json("forecast", walk, ...flags)));
  expect(json("predict", "--model", "calibrated.json").forecast).toEqual(calibrated.forecast);
});

test("predict takes a file of future regressors alone, and otherwise names the one it lacks", () => {
  const shop = (t) => `${day(t)},${t < 30 ? 10 + 5 * (t % 2) : ""},${"ab"[t % 2]}`;
  const table = csv(
    "day,y,kind",
    Array.from({ length: 31 }, (_, t) => shop(t)),
  );
  json("forecast", table, ...MEAN, "--regressors", "kind", "--save", "kinds.json");
  const predict = ["predict", "--model", "kinds.json", "--horizon", "2"];
  expect(foresail(...predict).stderr).toMatch(/needs "kind" on 2023-02-01/);
  const { forecast } = json(...predict, csv("day,y,kind", [shop(30), shop(31)]));
  expect(forecast.map((row) => Math.round(row.forecast))).toEqual([10, 15]);
});

test("a stray word in a regressor is quoted with its line", () => {
  const table = csv(
    "day,y,price",
    Array.from({ length: 9 }, (_, t) => `${day(t)},${t},${t === 4 ? "oops" : t}`),
  );
  expect(foresail("forecast", table, "--regressors", "price").stderr).toMatch(
    /"oops" on line 6.*--stray missing/,
  );
});

test("--absent zero counts the days without a sale", () => {
  const file = csv("day,y", [`${day(0)},3`, `${day(1)},3`, `${day(2)},3`, `${day(5)},3`]);
  expect(first(file, "--template", "MEAN", "--absent", "zero").forecast).toBe(2);
});
