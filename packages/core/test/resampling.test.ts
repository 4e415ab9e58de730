import { Frame, type FrameOptions, loadForecaster, save } from "@foresail/core";
import { DAY, HOUR } from "@foresail/core/internal";
import { describe, expect, test } from "vitest";
import pandas from "./oracles/resample.json" with { type: "json" };
import { failure, numbers, timestamps, warningCodes } from "./outcomes.js";
import { LastValue, Scale } from "./steps.js";

type Aggregation = FrameOptions["aggregation"];

const START = Date.parse("2024-01-01");
const dailySums = { timeScale: "D", aggregation: "sum" } as const;

/** A row for each hour from `from` up to `to`, counted from the start of 2024. */
function hours(from: number, to: number, y: number | null = 1) {
  return Array.from({ length: to - from }, (_, row) => ({ ts: START + (from + row) * HOUR, y }));
}

function days(from: number, to: number) {
  return Array.from({ length: to - from }, (_, row) => ({ ts: START + (from + row) * DAY, y: 1 }));
}

describe.each(pandas)("pandas' resample to $timeScale in zone $zone", (oracle) => {
  const { timeScale, ts, y, periods, results } = oracle;

  test.each(Object.entries(results))("gives the same %s", (aggregation, expected) => {
    const timeZone = oracle.zone ?? undefined;
    const options = { timeScale, timeZone, aggregation: aggregation as Aggregation };
    const frame = Frame.from({ ts: ts.map((time) => new Date(time)), y }, options);
    expect([...frame.time]).toEqual(periods);
    expect(numbers(frame)).toEqual(
      expected.map((value) => (value === null ? NaN : expect.closeTo(value, 8))),
    );
  });
});

describe("rows that share a timestamp", () => {
  const table = {
    ts: [2, 1, 2, 3, 2].map((day) => `2024-01-0${day}`),
    y: [10, 1, 20, 3, 60],
    price: [1, 5, 2, 5, 6],
    shop: ["a", "a", "b", "a", "b"],
  };

  test("are counted and located, and the choices are named", () => {
    const [{ message }] = Frame.from(table).warnings;
    expect(message).toMatch(/Dropped 2 rows .* row 3 at 2024-01-02\. .* sum, mean, first or last/);
  });

  test.each([
    ["first", { y: 10, price: 1, shop: "a" }],
    ["last", { y: 60, price: 6, shop: "b" }],
    ["sum", { y: 90, price: 3, shop: "b" }],
    ["mean", { y: 30, price: 3, shop: "b" }],
  ] as const)("become their %s without a warning", (duplicates, row) => {
    const frame = Frame.from(table, { duplicates });
    expect(frame.toRows()[1]).toEqual({ ts: "2024-01-02", ...row });
    expect(frame.warnings).toEqual([]);
  });

  test("are ordinary rows of their period, unless a choice is stated", () => {
    expect(numbers(Frame.from(table, dailySums))).toEqual([1, 90, 3]);
    expect(Frame.from(table, dailySums).warnings).toEqual([]);
    expect(numbers(Frame.from(table, { ...dailySums, duplicates: "last" }))).toEqual([1, 60, 3]);
  });

  test("are merged in newer rows too", () => {
    const model = new LastValue().fit(table, { duplicates: "sum" });
    const history = { ts: ["2024-01-04", "2024-01-04"], y: [4, 5] };
    expect(model.predict({ history, horizon: 1 }).toRows()).toEqual([
      { ts: "2024-01-05", forecast: 9 },
    ]);
  });
});

describe("a time scale", () => {
  test("takes the mean by default, and of categories the commonest, ignoring blanks", () => {
    const frame = Frame.from(
      {
        ts: ["01T03", "01T04", "01T11", "01T22", "02T09:30"].map((end) => `2024-01-${end}`),
        y: [1, null, 2, 6, null],
        open: [false, true, true, null, null],
      },
      { timeScale: "D" },
    );
    expect(frame.toRows()).toEqual([
      { ts: "2024-01-01", y: 3, open: true },
      { ts: "2024-01-02", y: null, open: null },
    ]);
  });

  test("leaves a period with no rows missing, and says so", () => {
    const frame = Frame.from([...hours(0, 24), ...hours(48, 72)], dailySums);
    expect(numbers(frame)).toEqual([24, NaN, 24]);
    expect(frame.warnings[0].message).toMatch(/1 period of D, .* 2024-01-02\. .*missing, not zero/);
  });

  test("follows the series' clock through a day of 23 hours", () => {
    const rows = hours(68 * 24 + 5, 71 * 24 + 4);
    const frame = Frame.from(rows, { ...dailySums, timeZone: "America/New_York" });
    expect(timestamps(frame)).toEqual(["2024-03-09", "2024-03-10", "2024-03-11"]);
    expect([...numbers(frame), ...frame.warnings]).toEqual([24, 23, 24]);
  });

  test("counts pairs of month ends from the first month", () => {
    const frame = Frame.from(days(0, 121), { timeScale: "2M", aggregation: "sum" });
    expect(frame.toRows()).toEqual([
      { ts: "2024-02-29", y: 60 },
      { ts: "2024-04-30", y: 61 },
    ]);
  });

  test("applies to a frame, and only once", () => {
    const frame = Frame.from(Frame.from(hours(0, 48)), dailySums);
    expect(numbers(frame)).toEqual([24, 24]);
    expect(Frame.from(frame, dailySums)).toBe(frame);
    const other = { ...dailySums, aggregation: "max" } as const;
    expect(failure(() => Frame.from(frame, other)).option).toBe("aggregation");
  });

  test.each<[unknown, string, string]>([
    [{ aggregation: "sum" }, "timeScale", "State a time scale"],
    [{ timeScale: "D", frequency: "H" }, "frequency", "Leave the frequency out"],
    [{ timeScale: "15min" }, "timeScale", "finer than the rows, whose frequency is H"],
    [{ timeScale: "daily" }, "timeScale", '"daily" is not a frequency'],
    [{ timeScale: "D", aggregation: "total" }, "aggregation", '"sum"'],
    [{ duplicates: "drop" }, "duplicates", '"first"'],
    [{ timeScale: "MS", aggregation: "sum" }, "timeScale", "covers no whole period of MS"],
  ])("%j is refused, naming %s", (options, option, message) => {
    const error = failure(() => Frame.from(hours(0, 48), options as FrameOptions));
    expect(error).toMatchObject({ option, reason: expect.stringContaining(message) });
  });

  test("needs to know which column to sum", () => {
    const rows = hours(0, 48).map(({ ts }) => ({ ts, sales: 1, price: 2 }));
    expect(failure(() => Frame.from(rows, dailySums)).option).toBe("target");
  });
});

describe("a first or last period that is covered in part", () => {
  test("is dropped from sums, with a warning", () => {
    const frame = Frame.from(hours(1, 95), dailySums);
    expect(timestamps(frame)).toEqual(["2024-01-02", "2024-01-03"]);
    expect(warningCodes(frame)).toEqual(["PARTIAL_PERIOD", "PARTIAL_PERIOD"]);
  });

  test("is dropped even if it is longer than February", () => {
    const frame = Frame.from(days(0, 90), { timeScale: "M", aggregation: "sum" });
    expect(numbers(frame)).toEqual([31, 29]);
  });

  test("is kept for a mean", () => {
    expect(numbers(Frame.from(hours(1, 95), { timeScale: "D" }))).toEqual([1, 1, 1, 1]);
  });

  test("is whole if it lacks only a weekend, or the hours that every day lacks", () => {
    const weekdays = days(0, 19).filter((_, day) => day % 7 < 5);
    const weeks = Frame.from(weekdays, { timeScale: "W-MON", aggregation: "sum" });
    expect(numbers(weeks)).toEqual([5, 5, 5]);
    const open = hours(0, 96).filter((_, hour) => hour % 24 >= 9 && hour % 24 < 17);
    expect(numbers(Frame.from(open, dailySums))).toEqual([8, 8, 8, 8]);
    expect(numbers(Frame.from(open.slice(0, -1), dailySums))).toEqual([8, 8, 8]);
  });

  test("is forecast, with its regressors, if they go on", () => {
    const rows = [...hours(0, 60), ...hours(60, 96, null)].map((row, x) => ({ ...row, x }));
    const forecast = new LastValue({ plusColumn: "x" })
      .fit(rows, dailySums)
      .predict({ horizon: 2 });
    expect(forecast.toRows()).toEqual([
      { ts: "2024-01-03", forecast: 24 + 59.5 },
      { ts: "2024-01-04", forecast: 24 + 83.5 },
    ]);
  });
});

describe("a fitted model reads newer rows as it read its table", () => {
  const fitted = (options: FrameOptions = dailySums) => new LastValue().fit(hours(0, 96), options);
  const next = (model: LastValue, history: Frame | object[]) =>
    model.predict({ history, horizon: 1 }).toRows()[0];

  test("as plain rows, as a frame, or already summed", () => {
    const summed = days(4, 6).map(({ ts }) => ({ ts, y: 48 }));
    for (const history of [hours(96, 144, 2), Frame.from(hours(96, 144, 2)), summed]) {
      expect(next(fitted(), history)).toEqual({ ts: "2024-01-07", forecast: 48 });
    }
  });

  test("after it is saved and loaded", () => {
    const model = loadForecaster(save(fitted()), [LastValue]);
    const forecast = model.predict({ history: hours(96, 130, 2), horizon: 1 });
    expect(forecast.toRows()).toEqual([{ ts: "2024-01-06", forecast: 48 }]);
  });

  test("in the same pairs of days, through any selection", () => {
    const frame = Frame.from(hours(0, 96), { timeScale: "2D", aggregation: "sum" });
    const scale = new Scale().fit(frame.slice(1).select(["y"]));
    expect(scale.transform(hours(120, 192)).toRows()).toEqual([{ ts: "2024-01-07", y: 48 }]);
  });

  test("when they are future regressors", () => {
    const past = hours(0, 96).map((row) => ({ ...row, x: 0 }));
    const future = hours(96, 130).map(({ ts }, x) => ({ ts, x }));
    const forecast = new LastValue({ plusColumn: "x" }).fit(past, dailySums).predict({ future });
    expect([...forecast.values]).toEqual([24 + 11.5, 24 + 28.5]);
  });

  test("and waits for the rest of a period that they only begin", () => {
    for (const end of [97, 98, 110]) {
      expect(next(fitted(), hours(96, end))).toEqual({ ts: "2024-01-05", forecast: 24 });
    }
  });

  test.each([
    ["sum", 24],
    ["mean", 1],
  ] as const)("and keeps a known %s that they cover only in part", (aggregation, forecast) => {
    const model = fitted({ timeScale: "D", aggregation });
    expect(next(model, hours(90, 96, 5))).toEqual({ ts: "2024-01-05", forecast });
    expect(next(model, hours(72, 96, 5)).forecast).toBe(5 * forecast);
  });

  test("and keeps a known sum of irregular rows that they begin within", () => {
    const events = [0.1, 7.33, 30.71, 41.9, 50.27, 66.6].map((hour) => ({
      ts: START + hour * HOUR,
      y: 1,
    }));
    const model = new LastValue().fit(events, dailySums);
    const forecast = model.predict({ history: events.slice(-1), horizon: 1 });
    expect([...forecast.values, ...warningCodes(forecast)]).toEqual([2, "PARTIAL_PERIOD"]);
  });
});
