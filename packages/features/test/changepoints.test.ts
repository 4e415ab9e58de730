import { NamedFunction } from "@foresail/core";
import { Changepoints, DetectedChangepoints, UniformChangepoints } from "@foresail/features";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import sklearn from "./oracles/changepoints.json";
import { series, valuesOf, zeros } from "./series.js";

const DAY = 86_400_000;

describe("Changepoints", () => {
  test("gives the years since each date, in time order", () => {
    const block = new Changepoints({ dates: ["2003-01-01", "2001-01-01"] });
    const output = block.fitTransform(series("2000", "AS", zeros(5)));
    expect(output.names).toEqual(["changepoint0_2001_01_01_00", "changepoint1_2003_01_01_00"]);
    expect(valuesOf(output, output.names[0])).toEqual([0, 0, 1, 2, 3]);
    expect(valuesOf(output, output.names[1])).toEqual([0, 0, 0, 0, 1]);
  });

  test("moves a date to the next row, merges dates on one row, and drops later ones", () => {
    const block = new Changepoints({ dates: ["2001-03-01", "2001-09-01", "2010-01-01"] });
    const output = block.fitTransform(series("2000", "AS", zeros(4)));
    expect(output.names).toEqual(["changepoint0_2001_03_01_00"]);
    expect(valuesOf(output, output.names[0])).toEqual([0, 0, 0, 1]);
  });

  test.for([
    [{ growthFunc: "cubic" }, [0, 0, 1, 8]],
    [{ growthFunc: "log1p" }, [0, 0, Math.log(2), Math.log(3)]],
    [{ growthFunc: new NamedFunction("step", Math.sign) }, [0, 0, 1, 1]],
    [{ continuousTimeCol: "ct2" }, [0, 0, 3, 8]],
    [{ continuousTimeCol: "ct2", origin: 1999 }, [0, 0, 5, 12]],
  ])("takes its shape from %j", ([params, expected]) => {
    const block = new Changepoints({ dates: ["2001-01-01"], ...params });
    const output = block.fitTransform(series("2000", "AS", zeros(4)));
    expect(valuesOf(output, output.names[0])).toEqual(expected.map((x) => expect.closeTo(x, 12)));
  });

  test("refuses a growth function that gives no finite number", () => {
    const growthFunc = new NamedFunction("log", Math.log);
    const block = new Changepoints({ dates: ["2001-01-01"], growthFunc });
    expect(() => block.fitTransform(series("2000", "AS", zeros(4)))).toThrow(/growthFunc gave/);
  });

  test("names the minutes too if any date needs them", () => {
    const block = new Changepoints({ dates: ["2024-01-01-01", "2024-01-01T02:30"] });
    expect(block.fit(series("2024-01-01", "30min", zeros(9))).outputNames).toEqual([
      "changepoint0_2024_01_01_01_00",
      "changepoint1_2024_01_01_02_30",
    ]);
  });
});

test("UniformChangepoints cuts the rows into equal parts", () => {
  const block = new UniformChangepoints({ nChangepoints: 3 });
  expect(block.fit(series("2024-01-01", "D", zeros(10))).dates).toEqual([
    "2024-01-03T00:00:00",
    "2024-01-06T00:00:00",
    "2024-01-08T00:00:00",
  ]);
});

describe("DetectedChangepoints", () => {
  // Three years that rise for 500 days and then fall, under a yearly wave and some noise.
  const bend = Date.parse("2020-01-01") + 500 * DAY;
  const bent = series(
    "2020-01-01",
    "D",
    zeros(1100).map(
      (_, t) => 0.1 * Math.min(t, 1000 - t) + 5 * Math.sin(t / 58.13) + Math.sin(t * t),
    ),
  );
  const detect = (params, frame = bent) =>
    new DetectedChangepoints({ regularizationStrength: 0.6, yearlySeasonalityOrder: 2, ...params })
      .fit(frame)
      .dates.map((date) => Date.parse(`${date}Z`));
  const daysFromBend = (dates) => Math.min(...dates.map((date) => Math.abs(date - bend) / DAY));

  test.for(sklearn)(
    "keeps scikit-learn's candidates after $firstFit at strength $strength",
    (each) => {
      const dates = detect({
        resampleFreq: "3D",
        potentialChangepointN: 30,
        actualChangepointMinDistance: "1D",
        adaptiveLassoInitialEstimator: each.firstFit,
        regularizationStrength: each.strength,
      });
      expect(dates).toEqual(each.dates.map((date) => Date.parse(`${date}Z`)));
    },
  );

  test.for([
    {},
    { resampleFreq: "7D", yearlySeasonalityChangeFreq: "365D" },
    { resampleFreq: null, potentialChangepointDistance: "15D" },
  ])("finds a planted bend to within a month with %j", (params) => {
    expect(daysFromBend(detect(params))).toBeLessThan(31);
  });

  test("finds none at full strength, and more with none", () => {
    expect(detect({ regularizationStrength: 1 })).toEqual([]);
    expect(detect({ regularizationStrength: 0 }).length).toBeGreaterThan(detect({}).length);
  });

  test("finds none in a constant series", () => {
    expect(detect({}, series("2020-01-01", "D", zeros(400).fill(3)))).toEqual([]);
  });

  test("keeps away from both ends", () => {
    const dates = detect({
      regularizationStrength: 0,
      noChangepointProportionFromBegin: 0.5,
      noChangepointDistanceFromEnd: "200D",
    });
    expect(dates[0]).toBeGreaterThanOrEqual(bent.time[550]);
    expect(dates.at(-1)).toBeLessThanOrEqual(bent.time[900]);
  });

  test("a known date displaces detected ones near it, unless they are to be kept", () => {
    const known = { dates: ["2021-05-20"], combineChangepointMinDistance: "2000D" };
    expect(detect(known)).toEqual([Date.parse("2021-05-20")]);
    expect(detect({ ...known, keepDetected: true })).toEqual(detect({}));
  });

  test("says how many values it needs", () => {
    expect(() => detect({}, series("2020-01-01", "D", [1, 2, 3, 4]))).toThrow(/needs 5 values/);
  });

  test("keeps changepoints about the minimum distance apart", () => {
    const walk = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 202, maxLength: 202 });
    fc.assert(
      fc.property(walk, fc.integer({ min: 5, max: 60 }), (y, days) => {
        const params = { regularizationStrength: 0.1, actualChangepointMinDistance: `${days}D` };
        const dates = detect(params, series("2020-01-01", "D", y));
        // Candidates sit on whole rows, which can take a day off their distance.
        for (let i = 1; i < dates.length; i++) {
          expect((dates[i] - dates[i - 1]) / DAY).toBeGreaterThanOrEqual(days - 1);
        }
      }),
      { seed: 1, numRuns: 15 },
    );
  });
});
