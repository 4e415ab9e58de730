import { describe, expect, test } from "vitest";
import {
  built,
  days,
  forecastsOf,
  LEVEL_ONLY,
  LINEAR,
  near,
  noise,
  ofType,
  production,
  refusal,
  samples,
  table,
  timesOf,
} from "./tables.js";

test.each([
  ["B", "2024-01-01", 59, ["2024-03-22", "2024-03-25"]],
  ["W-WED", "2024-01-03", 60, ["2025-02-26", "2025-03-05"]],
  ["MS", "2019-01-01", 61, ["2024-02-01", "2024-03-01"]],
  ["M", "2019-01-31", 61, ["2024-02-29", "2024-03-31"]],
  ["QS", "2009-01-01", 60, ["2024-01-01", "2024-04-01"]],
  ["AS", "1964-01-01", 60, ["2024-01-01", "2025-01-01"]],
])("rows at %s go on in their own steps", (frequency, start, length, times) => {
  const cells = (row) => ({ y: row < length ? 5 + 3 * noise(row - 1) : null, x: noise(row) });
  const rows = table(frequency, length + 1, cells, start);
  const { zoo, result } = built(
    rows,
    { outOfSampleRows: samples(6) },
    { predictionTo: samples(2) },
  );
  expect(timesOf(production(result))).toEqual(times);
  expect(forecastsOf(production(result))).toEqual(
    near([length - 1, length].map((row) => 5 + 3 * noise(row))),
  );
  expect(result.accuracies.all.outOfSample.count).toBe(6);
  expect(production(zoo.predict(rows.slice(-4)))).toEqual(production(result));
});

test("seven days of business days are five rows", () => {
  const rows = table("B", 60, (row) => ({ y: row }));
  const { result } = built(rows, { outOfSampleRows: days(7) }, LEVEL_ONLY);
  expect(timesOf(ofType(result, "outOfSample"))).toEqual(timesOf(rows.slice(-5)));
});

test("years may be plain numbers", () => {
  const rows = Array.from({ length: 30 }, (_, row) => ({ year: 1990 + row, y: 5 + noise(row) }));
  expect(timesOf(production(built(rows).result))).toEqual(["2020-01-01"]);
});

describe.each([
  ["2024-03-31", "2024-03-09T23:00Z", 23],
  ["2024-10-27", "2024-10-05T22:00Z", 25],
])("across the change of Berlin's clocks on %s", (day, start, hours) => {
  const timeZone = "Europe/Berlin";
  const clock = new Intl.DateTimeFormat("en-GB", { timeZone, hour: "numeric", hourCycle: "h23" });
  const rows = Array.from({ length: 23 * 24 + hours }, (_, row) => {
    const ts = new Date(Date.parse(start) + row * 3_600_000);
    return { ts, y: 10 + Number(clock.format(ts)) + noise(row) / 5 };
  });
  const configuration = {
    ...LINEAR,
    dailyCycle: true,
    predictionTo: days(1),
    maxModelComplexity: 2,
  };
  const { zoo, result } = built(rows, { timeZone, outOfSampleRows: days(4) }, configuration);
  const heldOut = ofType(result, "outOfSample");

  test(`the day has ${hours} forecasts, which follow the local clock`, () => {
    const ofDay = heldOut.filter(({ ts }) => ts.startsWith(day));
    expect(new Set(timesOf(ofDay)).size).toBe(hours);
    for (const { forecast, target } of ofDay) expect(Math.abs(forecast - target)).toBeLessThan(0.9);
  });

  test("each backtest is the forecast that would have been made live", () => {
    const origins = new Set(heldOut.map(({ origin }) => origin));
    expect([...origins].map((origin) => origin.slice(11, 16))).toEqual(Array(4).fill("23:00"));
    for (const origin of origins) {
      const live = zoo.predict(rows.filter(({ ts }) => ts <= new Date(origin)));
      const backtest = heldOut.filter((row) => row.origin === origin);
      expect(production(live)).toEqual(
        backtest.map((row) => ({ ...row, type: "production", target: null })),
      );
    }
  });

  test("a time scale of a day sums the local day", () => {
    const ones = rows.map(({ ts }) => ({ ts, y: 1 }));
    const data = { timeZone, timeScale: days(1), aggregation: "Sum" };
    const { predictions } = built(ones, data, LEVEL_ONLY).result;
    expect(predictions.find(({ ts }) => ts.startsWith(day)).target).toBe(hours);
  });
});

describe.each([
  ["H", undefined],
  ["D", "Europe/Berlin"],
  ["MS", undefined],
])("at %s in zone %s, a span longer than the calendar", (frequency, timeZone) => {
  const rows = table(frequency, 40, (row) => ({ y: row, x: row % 3 }));

  test.each(["Sample", "Hour", "Day", "Month"])("is refused in units of a %s", (baseUnit) => {
    const span = { baseUnit, value: 1e9 };
    const dataUntil = (offset) => ({
      alignment: { dataUntil: [{ column: "x", baseUnit, offset }] },
    });
    const settings = [
      [{ inSampleRows: span }],
      [{ outOfSampleRows: { type: "First", ...span } }],
      [dataUntil(1e9)],
      [dataUntil(-1e9)],
      [{}, { predictionTo: span }],
      [{}, { predictionFrom: span }],
      [{}, { rollingWindow: span }],
      ...(baseUnit === "Sample" ? [] : [[{ timeScale: span }]]),
    ];
    for (const [data, configuration] of settings) {
      expect(() => built(rows, { ...data, timeZone }, configuration)).toThrow(
        refusal("INVALID_PARAMETER", /^\w+ is -?1000000000 .* Make it shorter/),
      );
    }
  });
});

test.each([undefined, "Europe/Berlin"])(
  "a span of millennia takes in every row, in zone %s",
  (timeZone) => {
    const rows = table("D", 40, (row) => ({ y: row }));
    for (const type of ["First", "Last"]) {
      const { result } = built(
        rows,
        { timeZone, inSampleRows: { type, ...days(3e6) } },
        LEVEL_ONLY,
      );
      expect(ofType(result, "inSample")).toHaveLength(40);
    }
  },
);

test.each([-1, 1.5, Infinity, NaN, "2"])("a span of %s is refused by name", (value) => {
  expect(() => built([], { inSampleRows: days(value) })).toThrow(
    refusal("INVALID_PARAMETER", /inSampleRows/),
  );
});
