import { Frame, type FrameOptions, getLimits, setLimits } from "@foresail/core";
import { DAY, HOUR, MINUTE } from "@foresail/core/internal";
import { afterEach, describe, expect, test } from "vitest";
import { failure, numbers, timestamps, warningCodes } from "./outcomes.js";
import { LastValue } from "./steps.js";

const timeZone = "America/New_York";

function series(ts: readonly unknown[], options?: FrameOptions): Frame {
  return Frame.from({ ts, y: ts.map((_, row) => row) }, options);
}

function every(step: number, start: string, length: number): number[] {
  return Array.from({ length }, (_, row) => Date.parse(start) + row * step);
}

function nextTimes(frame: Frame, horizon: number): string[] {
  return timestamps(new LastValue().fit(frame).predict({ horizon }).index);
}

describe("months and quarters", () => {
  test.each([
    ["2023-11-01 2023-12-01 2024-01-01", "2024-02-01 2024-03-01"],
    ["2022-11-30 2022-12-31 2023-01-31", "2023-02-28 2023-03-31"],
    ["2023-12-31 2024-01-31 2024-02-29", "2024-03-31 2024-04-30"],
    ["2023-04-01 2023-07-01 2023-10-01", "2024-01-01 2024-04-01"],
    ["2023-03-31 2023-06-30 2023-09-30", "2023-12-31 2024-03-31"],
    ["2023-05-31 2023-08-31 2023-11-30", "2024-02-29 2024-05-31"],
    ["2021-02-28 2022-02-28 2023-02-28", "2024-02-29 2025-02-28"],
  ])("%s go on with %s", (ts, next) => {
    expect(nextTimes(series(ts.split(" ")), 2)).toEqual(next.split(" "));
  });

  test.each([
    ["M", "MS", "2024-01-01 2024-02-01 2024-03-01 2024-04-01"],
    ["QS", "MS", "2024-01-01 2024-02-01 2024-03-01 2024-04-01"],
    ["D", "MS", "2024-01-01 2024-02-01 2024-03-01 2024-04-01"],
    ["QS", "Q", "2023-03-31 2023-06-30 2023-09-30"],
    ["M", "BM", "2024-01-31 2024-02-29 2024-03-29 2024-04-30"],
  ])("a stated %s is refused for rows that fit %s", (frequency, actual, ts) => {
    const error = failure(() => series(ts.split(" "), { frequency }));
    expect([error.option, error.reason]).toEqual([
      "frequency",
      expect.stringContaining(`They fit ${actual}.`),
    ]);
  });
});

test.each([1, 2, 3, 4, 5, 6, 7])("weeks from January %d stay on their weekday", (day) => {
  const frame = series(every(7 * DAY, `2024-01-0${day}`, 3));
  expect(nextTimes(frame, 1)).toEqual([`2024-01-${day + 21}`]);
});

describe("Monday to Friday", () => {
  const weekdays = every(DAY, "2024-01-01", 19).filter((_, day) => day % 7 < 5);

  test("has no rows, gaps or forecasts at weekends", () => {
    const frame = series(weekdays);
    expect([frame.length, ...frame.warnings]).toEqual([15]);
    expect(nextTimes(frame, 6).map((day) => day.slice(8))).toEqual("22 23 24 25 26 29".split(" "));
  });

  test("has a gap on a holiday", () => {
    const frame = series(weekdays.toSpliced(10, 1));
    expect([frame.frequency.alias, frame.length, numbers(frame)[10]]).toEqual(["B", 15, NaN]);
  });

  test("takes a few newer days without doubting the frequency", () => {
    const history = { ts: every(DAY, "2024-01-22", 3), y: [1, 2, 3] };
    expect(new LastValue().fit(series(weekdays)).predict({ history }).warnings).toEqual([]);
  });
});

describe("clock changes", () => {
  test.each([
    [23, "2024-03-10", "2024-03-09T05:00Z"],
    [25, "2024-11-03", "2024-11-02T04:00Z"],
  ])("hourly rows have %d on %s, as instants or as local text", (count, day, start) => {
    const frame = series(every(HOUR, start, 72), { timeZone });
    const local = timestamps(frame).map((text) => text.slice(0, 19));
    expect(local.filter((text) => text.startsWith(day))).toHaveLength(count);
    const fromText = series(local, { timeZone });
    expect([fromText.toRows(), fromText.warnings]).toEqual([frame.toRows(), []]);
  });

  test("two rows for each hour stay two through the repeated one", () => {
    const ts = [0, 0, 1, 1, 1, 1, 2, 2].map((hour) => `2024-11-03 0${hour}:00`);
    expect(numbers(series(ts, { timeZone, duplicates: "sum" }))).toEqual([1, 5, 9, 13]);
  });

  test("days at a repeated time lose no row when the newest comes first", () => {
    const frame = series(
      [5, 4, 3, 2, 1].map((day) => `2024-11-0${day} 01:30`),
      { timeZone },
    );
    expect(numbers(frame)).toEqual([4, 3, 2, 1, 0]);
  });

  describe("days at a time that the clock skips", () => {
    const at = (...days: number[]) => days.map((day) => `2024-03-${day} 02:30`);
    const after = ["2024-03-11T02:30:00-04:00"];

    test("go on at that time from the day of the change", () => {
      expect(nextTimes(series(at(7, 8, 9, 10), { timeZone }), 1)).toEqual(after);
    });

    test("take newer rows and future rows that start or end on it", () => {
      const model = new LastValue().fit(series(at(7, 8, 9), { timeZone }));
      const history = { ts: at(10), y: [1] };
      expect(timestamps(model.predict({ history, horizon: 1 }).index)).toEqual(after);
      const future = { ts: at(11), x: [1] };
      expect(timestamps(model.predict({ history, future }).index)).toEqual(after);
    });
  });
});

test.each([undefined, "Pacific/Kiritimati", "Pacific/Pago_Pago"])(
  "a date is that date on the series' own clock, in zone %s",
  (zone) => {
    const ts = ["2024-12-24", "2024-12-25", "2024-12-26"];
    const frame = series(ts, { timeZone: zone });
    expect([...frame.wallTime()]).toEqual(ts.map(Date.parse));
    expect(timestamps(frame)).toEqual(ts);
  },
);

describe("limits", () => {
  const defaults = getLimits();
  afterEach(() => {
    setLimits(defaults);
  });

  test.each([
    ["2025-01-01T00:04", {}],
    ["2023-01-01T00:04", {}],
    ["2042-01-01T00:04", { timeScale: "5min" }],
  ])("%s among the minutes of 2024 is refused, by its row", (typo, options) => {
    const ts = every(MINUTE, "2024-01-01", 50).with(4, Date.parse(`${typo}Z`));
    expect(failure(() => series(ts, options))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      option: "setLimits({ gapRows })",
      reason: expect.stringContaining(`Row 5, at ${typo}:00,`),
    });
  });

  test("a mistyped year among days gets a warning", () => {
    const frame = series(every(DAY, "2024-01-01", 50).with(4, Date.parse("2014-01-05")));
    expect(warningCodes(frame)).toEqual(["STRAY_ROW", "FILLED_GAPS"]);
    expect(frame.warnings[0].message).toContain("Row 5, at 2014-01-05,");
  });

  test("a gap may pass its limit if the given rows outnumber it", () => {
    setLimits({ gapRows: 5 });
    expect(series(every(DAY, "2024-01-01", 50).toSpliced(20, 10))).toHaveLength(50);
  });

  test("newer rows with a mistyped year are refused too", () => {
    const model = new LastValue().fit(series(every(MINUTE, "2024-01-01", 50)));
    const history = { ts: ["2025-01-01T00:50"], y: [1] };
    expect(failure(() => model.predict({ history })).option).toBe("setLimits({ gapRows })");
  });

  test("the rows of a series, and of a forecast, can be limited", () => {
    setLimits({ rows: 20 });
    const ts = every(DAY, "2024-01-01", 21);
    expect(failure(() => series(ts)).option).toBe("setLimits({ rows })");
    expect(failure(() => nextTimes(series(ts.slice(0, 5)), 30)).option).toBe("setLimits({ rows })");
  });

  test.each([undefined, timeZone])("a forecast ends with the year 9999, in zone %s", (zone) => {
    const frame = series([2021, 2022, 2023], { timeZone: zone });
    expect(nextTimes(frame, 7976).at(-1)).toBe("9999-01-01");
    for (const horizon of [7977, 900_000]) {
      expect(failure(() => nextTimes(frame, horizon)).message).toContain("pass the year 9999");
    }
  });
});
