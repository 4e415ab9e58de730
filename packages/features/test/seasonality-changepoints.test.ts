import { DetectedChangepoints, SeasonalityChangepoints } from "@foresail/features";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import sklearn from "./oracles/seasonality_changepoints.json";
import { series, valuesOf, zeros } from "./series.js";

// A trend that bends on day 500, a yearly wave that grows on day 300 and a weekly one on day 700.
const BEND = "2021-05-15";
const changing = series(
  "2020-01-01",
  "D",
  zeros(1100).map((_, t) => {
    const weekly = (t < 700 ? 1 : 4) * Math.sin((2 * Math.PI * t) / 7);
    const yearly = (t < 300 ? 2 : 6) * Math.sin(t / 58.13);
    return 0.1 * Math.min(t, 1000 - t) + weekly + yearly + Math.sin(t * t);
  }),
);
const WEEKLY = { name: "tow", period: 7, order: 1, seasNames: "weekly" };
const detect = (params, frame = changing) =>
  new SeasonalityChangepoints({
    potentialChangepointN: 10,
    trendChangepoints: [BEND],
    seasonalityComponentsDf: [WEEKLY],
    ...params,
  }).fit(frame).dates;

describe("DetectedChangepoints.trend", () => {
  const known = { potentialChangepointN: 0, dates: [BEND] };

  test.for(sklearn.trends)("is the trend of scikit-learn's $estimator", ({ estimator, values }) => {
    const block = new DetectedChangepoints({ ...known, trendEstimator: estimator });
    const trend = block.fit(changing).trend(changing.toRows());
    expect([trend[0], trend[500], trend[1099]]).toEqual(values.map((x) => expect.closeTo(x, 5)));
  });

  test("has a value where the target has none, but needs some", () => {
    const line = series("2001", "AS", [1, 2, null, 4, 5]);
    const params = { potentialChangepointN: 0, yearlySeasonalityOrder: 0, trendEstimator: "ols" };
    const block = new DetectedChangepoints(params).fit(line);
    expect(block.trend(line)[2]).toBeCloseTo(3);
    expect(() => block.trend(line.slice(2, 3))).toThrow(/no values/);
  });
});

describe("detecting seasonality changepoints", () => {
  test.for(sklearn.changes)(
    "keeps scikit-learn's candidates in bins of $width at strength $strength",
    ({ width, strength, dates }) => {
      const params = { resampleFreq: width, regularizationStrength: strength };
      expect(detect({ ...params, seasonalityComponentsDf: undefined })).toEqual(dates);
    },
  );

  test("takes its cycles as columns too, and finds the trend's bends by itself", () => {
    const table = { name: ["tow"], period: [7], order: [1], seas_names: ["weekly"] };
    expect(detect({ seasonalityComponentsDf: table, trendChangepoints: null })).toEqual({
      weekly: ["2021-12-01T00:00:00"],
    });
  });

  test("searches the daily cycle only in bins shorter than a day", () => {
    const y = zeros(1100).map((_, t) => (t < 600 ? 1 : 5) * Math.sin((2 * Math.PI * t) / 24));
    const hourly = series("2024-01-01", "H", y);
    const params = {
      seasonalityComponentsDf: [{ ...WEEKLY, name: "tod", period: 24, seasNames: "daily" }],
      actualChangepointMinDistance: "5D",
    };
    expect(detect(params, hourly)).toEqual({ daily: ["2024-01-26T00:00:00"] });
    expect(detect({ ...params, resampleFreq: "D" }, hourly)).toEqual({});
  });

  test("finds none at full strength, with no candidates, or in a constant series", () => {
    const none = { weekly: [] };
    expect(detect({ regularizationStrength: 1 })).toEqual(none);
    expect(detect({ potentialChangepointN: 0 })).toEqual(none);
    expect(detect({}, series("2020-01-01", "D", zeros(200).fill(3)))).toEqual(none);
  });

  test("keeps away from the end", () => {
    const { weekly } = detect({ regularizationStrength: 0, noChangepointProportionFromEnd: 0.5 });
    expect(weekly.at(-1)).toBe(`${BEND}T00:00:00`);
  });

  test("gives distinct training times after the first, however few the rows", () => {
    const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 5, maxLength: 30 });
    fc.assert(
      fc.property(values, (y) => {
        const frame = series("2020-01-01", "D", y);
        const params = { regularizationStrength: 0, actualChangepointMinDistance: "0D" };
        const times = detect(params, frame).weekly.map((date) => Date.parse(`${date}Z`));
        expect(times).toEqual([...frame.time.slice(1)].filter((time) => times.includes(time)));
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test.for([
    [{ seasonalityComponentsDf: [WEEKLY, WEEKLY] }, /another seasNames for each cycle/],
    [
      { seasonalityComponentsDf: { name: ["tow"], period: [], order: [1], seasNames: ["weekly"] } },
      /lists of one length/,
    ],
    [{ dates: { weakly: [] } }, /"weakly".*"weekly"/],
    [{ potentialChangepointN: 9000 }, /18002 columns.*fewer candidates/],
  ])("refuses %j", ([params, message]) => {
    expect(() => detect(params)).toThrow(message);
  });
});

test("known dates give a cycle's waves from each date on, and one past the end gives none", () => {
  const block = new SeasonalityChangepoints({
    seasonalityComponentsDf: [{ ...WEEKLY, period: 4 }],
    dates: { weekly: ["2024-01-03", "2030-01-01"] },
  });
  const output = block.fitTransform(series("2024-01-01", "D", zeros(5)));
  expect(output.names).toEqual(["sin1_tow_weekly_2024_01_03_00", "cos1_tow_weekly_2024_01_03_00"]);
  expect(valuesOf(output, output.names[0])).toEqual([0, 0, 0, -1, 0]);
  expect(valuesOf(output, output.names[1])).toEqual([0, 0, -1, 0, 1]);
});
