import { Frame, type FrameOptions, Frequency } from "@foresail/core";
import { DAY, defaultHorizon, HOUR } from "@foresail/core/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import pandas from "./oracles/frequencies.json" with { type: "json" };
import { failure, timestamps, warningCodes } from "./outcomes.js";
import { LastValue } from "./steps.js";

function series(ts: readonly unknown[], options?: FrameOptions): Frame {
  return Frame.from({ ts, y: ts.map((_, row) => row) }, options);
}

function run(alias: string, start: string, length: number): number[] {
  const frequency = new Frequency(alias);
  return Array.from({ length }, (_, step) => frequency.advance(Date.parse(start), step));
}

function nextTimes(frame: Frame, horizon: number): string[] {
  return timestamps(new LastValue().fit(frame).predict({ horizon }).index);
}

describe("aliases", () => {
  test.each([
    ["T", "min"],
    ["60min", "H"],
    ["24h", "D"],
    ["W", "W-SUN"],
    ["ME", "M"],
    ["YS", "AS"],
    ["Y", "A"],
    ["QS-APR", "QS"],
    ["Q-NOV", "Q-FEB"],
    ["M-31", "M"],
    ["M-15", "M-15"],
  ])("%s is written %s", (given, written) => {
    expect(new Frequency(given).alias).toBe(written);
  });

  test.each(["", "daily", "0D", "-1D", "1.5H", "W-FOO", "MS-15", "M-32"])(
    "%j is refused",
    (alias) => {
      const error = failure(() => new Frequency(alias));
      expect(error).toMatchObject({ code: "INVALID_PARAMETER", option: "frequency" });
    },
  );
});

describe.each(pandas)("pandas.date_range at $alias in zone $zone", ({ alias, zone, times }) => {
  const frequency = new Frequency(alias);
  const options = { timeZone: zone ?? undefined };
  const dates = times.map((time) => new Date(time));

  test("is stepped through and counted, forwards and back", () => {
    times.forEach((time, row) => {
      expect(frequency.advance(times[5], row - 5, zone)).toBe(time);
      expect(frequency.stepsBetween(times[5], time, zone)).toBe(row - 5);
    });
    expect(frequency.stepsBetween(times[0], times[1] + 1, zone)).toBeNull();
  });

  test("is recognised", () => {
    const frame = series(dates, options);
    expect(frame.frequency.alias).toBe(frequency.alias);
    expect(frame.warnings).toEqual([]);
  });

  test("is restored from shuffled rows with gaps", () => {
    const frame = series(dates.filter((_, row) => ![1, 6, 7].includes(row)).reverse(), options);
    expect([...frame.time]).toEqual(times);
    expect(warningCodes(frame)).toEqual(["FILLED_GAPS"]);
  });

  test("comes back from its own text", () => {
    expect([...Frame.from(series(dates, options).toRows(), options).time]).toEqual(times);
  });
});

test("stepsBetween undoes advance", () => {
  const cases = fc.tuple(fc.constantFrom(...pandas), fc.integer({ min: -150, max: 150 }));
  const property = fc.property(cases, ([{ alias, zone, times }, steps]) => {
    const frequency = new Frequency(alias);
    const time = frequency.advance(times[0], steps, zone);
    expect(frequency.stepsBetween(times[0], time, zone)).toBe(steps);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe("inference", () => {
  test.each([
    ["M", ["2023-11-30", "2023-12-31", "2024-01-31"], ["2024-02-29", "2024-03-31"]],
    ["M-15", ["2024-01-15", "2024-02-15", "2024-03-15"], ["2024-04-15", "2024-05-15"]],
    ["M-30", ["2022-12-30", "2023-01-30", "2023-02-28"], ["2023-03-30", "2023-04-30"]],
    ["4W-THU", ["2024-02-01", "2024-02-29", "2024-03-28"], ["2024-04-25", "2024-05-23"]],
    ["B", ["2024-01-04", "2024-01-05", "2024-01-08"], ["2024-01-09", "2024-01-10"]],
    ["D", ["2024-01-03", "2024-01-04", "2024-01-05"], ["2024-01-06", "2024-01-07"]],
    ["AS", [2019, 2020, 2021], ["2022-01-01", "2023-01-01"]],
    ["MS", ["2024-01-01", "2024-03-01", "2024-06-01"], ["2024-07-01", "2024-08-01"]],
    ["W-MON", ["2024-01-01", "2024-01-15", "2024-02-05"], ["2024-02-12", "2024-02-19"]],
  ])("finds %s in %j and continues it", (alias, ts, next) => {
    const frame = series(ts);
    expect(frame.frequency.alias).toBe(alias);
    expect(nextTimes(frame, 2)).toEqual(next);
  });

  test("drops a stray row, even the first, and says where it was", () => {
    const frame = series([Date.parse("2023-12-31T12:00Z"), ...run("D", "2024-01-01", 30)]);
    expect([frame.frequency.alias, frame.length]).toEqual(["D", 30]);
    expect(frame.warnings[0].message).toMatch(/Dropped 1 row .* 2023-12-31T12:00:00/);
  });

  test("one Saturday does not turn months of business days into days", () => {
    const frame = series([...run("B", "2024-01-01", 100), Date.parse("2024-02-03")]);
    expect([frame.frequency.alias, ...warningCodes(frame)]).toEqual(["B", "ROWS_OFF_GRID"]);
  });

  test("a long gap does not turn days into business days", () => {
    const frame = series([...run("D", "2014-01-01", 30), ...run("D", "2024-01-01", 30)]);
    expect(frame.frequency.alias).toBe("D");
  });

  test("a six-day week is daily data with gaps", () => {
    const open = run("D", "2024-01-01", 70).filter((_, day) => day % 7 !== 6);
    expect(series(open).frequency.alias).toBe("D");
  });

  test("irregular events are refused, not spread over a grid of seconds", () => {
    const events = [0, 1, 5000, 17_003, 90_011].map((second) => 1.7e12 + 1000 * second);
    expect(failure(() => series(events))).toMatchObject({
      code: "INVALID_DATA",
      option: "timeScale",
    });
  });

  test("a mistyped year is found before it fills the memory", () => {
    const times = [...run("min", "2024-01-01", 20), Date.parse("2204-01-01")];
    expect(failure(() => series(times)).message).toContain("Row 21, at 2204-01-01T00:00:00");
  });
});

describe("a stated frequency", () => {
  test.each([
    ["D", "W-MON"],
    ["D", "B"],
  ])("%s wins over %s, with a warning", (frequency, actual) => {
    const frame = series(run(actual, "2024-01-01", 12), { frequency });
    expect(frame.frequency.alias).toBe(frequency);
    expect(warningCodes(frame)).toEqual(["FREQUENCY_DIFFERS", "FILLED_GAPS"]);
  });

  test("7D agrees with weekly rows", () => {
    expect(series(run("W-MON", "2024-01-01", 5), { frequency: "7D" }).warnings).toEqual([]);
  });

  test.each([2, 12])("that contradicts %d rows is an error naming the one that fits", (length) => {
    const error = failure(() => series(run("M", "2024-01-31", length), { frequency: "MS" }));
    expect(error.message).toContain("They fit M.");
  });

  test("makes two rows enough", () => {
    const ts = ["2024-01-01", "2024-01-02"];
    expect(failure(() => series(ts)).message).toContain("Give at least 3, or state the frequency");
    expect(series(ts, { frequency: "D" })).toHaveLength(2);
  });
});

describe("clock changes", () => {
  const timeZone = "America/New_York";
  const autumn = ["00", "01", "01", "02"].map((hour) => `2024-11-03 ${hour}:00`);

  test("a repeated local hour is two hours, whichever way the table runs", () => {
    expect(timestamps(series(autumn, { timeZone })).slice(1, 3)).toEqual([
      "2024-11-03T01:00:00-04:00",
      "2024-11-03T01:00:00-05:00",
    ]);
    expect([...series(autumn, { timeZone }).targetValues()]).toEqual([0, 1, 2, 3]);
    expect([...series(autumn.toReversed(), { timeZone }).targetValues()]).toEqual([3, 2, 1, 0]);
  });

  test("a skipped local hour is no gap", () => {
    const frame = series(
      ["00", "01", "03"].map((hour) => `2024-03-10 ${hour}:00`),
      { timeZone },
    );
    expect(frame.warnings).toEqual([]);
    expect([...frame.wallTime()].map((time) => (time % DAY) / HOUR)).toEqual([0, 1, 3]);
  });

  test("a day without a midnight does not shift the days after it", () => {
    const days = ["2024-09-06", "2024-09-07", "2024-09-08"];
    const frame = series(days, { timeZone: "America/Santiago" });
    expect(timestamps(frame)).toEqual(days);
    expect(nextTimes(frame, 2)).toEqual(["2024-09-09", "2024-09-10"]);
  });

  test("UTC midnights in a zone with summer time are refused, not half dropped", () => {
    const error = failure(() => series(run("D", "2024-01-01", 366), { timeZone }));
    expect(error.message).toContain("regular in UTC");
  });
});

test.each([
  ["min", 60],
  ["H", 24],
  ["D", 30],
  ["W", 12],
  ["MS", 12],
  ["QS", 2],
  ["A", 2],
])("the default horizon at %s is %d, but at most half of the history", (alias, horizon) => {
  expect(defaultHorizon(new Frequency(alias), 1000)).toBe(horizon);
  expect(defaultHorizon(new Frequency(alias), 3)).toBe(1);
});
