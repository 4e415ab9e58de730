import { Frame } from "@foresail/core";
import { Calendar, Fourier, Trend } from "@foresail/features";
import { describe, expect, test } from "vitest";
import pandas from "./oracles/calendar_features.json";
import { series, valuesOf, zeros } from "./series.js";

const featureOf = (frame, name) =>
  valuesOf(new Calendar({ features: [name] }).fitTransform(frame), name);

describe("Calendar", () => {
  test.for(Object.entries(pandas))("agrees with pandas at %s", ([stamp, expected]) => {
    const block = new Calendar({ features: Object.keys(expected) });
    const [row] = block.fitTransform(series(stamp, "S", [0])).toRows();
    for (const [name, value] of Object.entries(expected)) {
      expect(row[name], name).toEqual(
        typeof value === "number" ? expect.closeTo(value, 10) : value,
      );
    }
  });

  test("toy stands still on 29 February, so 1 March is the same in every year", () => {
    const leap = featureOf(series("2020-02-28T12:00", "12H", zeros(5)), "toy");
    expect(leap).toEqual([58.5, 59, 59, 59, 59.5].map((day) => day / 365));
    expect(featureOf(series("2021-03-01", "D", [0]), "toy")).toEqual([59 / 365]);
  });

  test("daylight saving runs between the legal dates of 2024, both ends included", () => {
    expect(featureOf(series("2024-03-10T01:00", "H", zeros(2)), "us_dst")).toEqual([false, true]);
    expect(featureOf(series("2024-11-03T02:00", "H", zeros(2)), "us_dst")).toEqual([true, false]);
    expect(featureOf(series("2024-03-31T00:00", "H", zeros(2)), "eu_dst")).toEqual([false, true]);
    expect(featureOf(series("2024-10-27T02:00", "H", zeros(2)), "eu_dst")).toEqual([true, false]);
  });

  test("reads the series' own clock across a clock change", () => {
    const ts = ["2024-03-31T00:00Z", "2024-03-31T01:00Z", "2024-03-31T02:00Z"];
    const frame = Frame.from({ ts, y: zeros(3) }, { timeZone: "Europe/Paris" });
    expect(featureOf(frame, "hour")).toEqual([1, 3, 4]);
  });

  test("declares every weekday, even those that the rows lack", () => {
    const weekday = new Calendar().fitTransform(series("2024-01-01", "D", zeros(2)));
    expect(weekday.column("str_dow").levels).toHaveLength(7);
  });

  test("suggests the nearest feature", () => {
    expect(() => new Calendar({ features: ["is_weekand"] })).toThrow(/Did you mean "is_weekend"/);
  });
});

describe("Trend", () => {
  test.for([
    ["linear", "ct1", [-4, 0, 4]],
    ["quadratic", "ct2", [-16, 0, 16]],
    ["cubic", "ct3", [-64, 0, 64]],
    ["sqrt", "ct_sqrt", [-2, 0, 2]],
    ["cuberoot", "ct_root3", [-Math.cbrt(4), 0, Math.cbrt(4)]],
  ])("%s growth is a signed power of the years since the origin", ([growth, name, expected]) => {
    const output = new Trend({ growth, origin: 2004 }).fitTransform(
      series("2000", "4AS", zeros(3)),
    );
    expect(valuesOf(output, name)).toEqual(expected.map((value) => expect.closeTo(value, 12)));
  });

  test("keeps the first training row as its origin for later rows", () => {
    const frame = series("2000", "AS", zeros(5));
    const output = new Trend().fit(frame.slice(0, 3)).transform(frame.slice(3));
    expect(valuesOf(output, "ct1")).toEqual([3, 4]);
  });
});

describe("Fourier", () => {
  test("gives the sine and then the cosine of each harmonic", () => {
    const block = new Fourier({ period: "day", order: 2 });
    expect(block.fitTransform(series("2024-01-01", "6H", zeros(2))).toRows()[1]).toEqual({
      ts: "2024-01-01T06:00:00",
      sin1_tod_daily: 1,
      cos1_tod_daily: 0,
      sin2_tod_daily: 0,
      cos2_tod_daily: -1,
    });
  });

  test("a wave that is zero in theory is exactly zero", () => {
    const output = new Fourier({ period: "day", order: 12 }).fitTransform(
      series("2024-01-01", "H", zeros(48)),
    );
    expect(new Set(valuesOf(output, "sin12_tod_daily"))).toEqual(new Set([0]));
  });

  test("yearly waves start at the origin, not on 1 January", () => {
    const block = new Fourier({ period: "year", order: 1 });
    const [first] = block.fitTransform(series("2023-05-17", "D", zeros(3))).toRows();
    expect(first).toMatchObject({ sin1_ct1_yearly: 0, cos1_ct1_yearly: 1 });
  });
});
