import { describe, expect, test } from "vitest";
import {
  built,
  codesOf,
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

/** Day d has the targets 4d to 4d + 3. */
const sixHourly = table("6H", 120, (row) => ({ y: row, x: row % 4, on: row % 4 === 1 }));
const scaled = (rows, data) => built(rows, { timeScale: days(1), ...data }, LEVEL_ONLY);
const targetsOf = (result, type = "inSample") => ofType(result, type).map(({ target }) => target);
const variable = (zoo, wanted) => zoo.summary().variables.find(({ name }) => name === wanted);

test.each([
  [{ baseUnit: "Day", value: 2 }, "6H", "P2D", 8],
  [{ baseUnit: "Hour", value: 3 }, "H", "PT3H", 3],
  [{ baseUnit: "QuarterHour", value: 2 }, "5min", "PT30M", 6],
  [{ baseUnit: "Minute", value: 10 }, "5min", "PT10M", 2],
  [{ baseUnit: "Second", value: 20 }, "5S", "PT20S", 4],
  [{ baseUnit: "Month", value: 1 }, "D", "P1M", 31],
  [{ baseUnit: "Month", value: 3 }, "MS", "P3M", 3],
])("timeScale %j takes rows at %s to %s", (timeScale, frequency, period, count) => {
  const ones = table(frequency, 120, () => ({ y: 1 }));
  const { zoo, result } = scaled(ones, { timeScale, aggregation: "Sum" });
  expect(zoo.summary().samplingPeriod).toBe(period);
  expect(targetsOf(result)[0]).toBe(count);
});

describe("aggregation", () => {
  test.each([
    [undefined, [1.5, 5.5]],
    ["Mean", [1.5, 5.5]],
    ["Sum", [6, 22]],
    ["Minimum", [0, 4]],
    ["Maximum", [3, 7]],
  ])("%s is for the target alone", (aggregation, expected) => {
    const { zoo, result } = scaled(sixHourly, { aggregation });
    expect(targetsOf(result).slice(0, 2)).toEqual(expected);
    expect(variable(zoo, "x")).toMatchObject({ min: 1.5, max: 1.5 });
    expect(variable(zoo, "on")).toMatchObject({ min: 1, max: 1 });
    expect(targetsOf(zoo.rebuild(sixHourly)).slice(0, 2)).toEqual(expected);
  });

  test.each([Boolean, Number])(
    "takes the maximum of booleans, however they are written (%#)",
    (cell) => {
      const rows = table("6H", 40, (row) => ({ y: cell(row % 8 === 1), on: cell(row % 8 === 2) }));
      const { zoo, result } = scaled(rows, {});
      expect(targetsOf(result).slice(0, 3)).toEqual([1, 0, 1]);
      expect(variable(zoo, "on")).toMatchObject({ min: 0, max: 1 });
      expect(targetsOf(scaled(rows, { aggregation: "Mean" }).result)[0]).toBe(0.25);
    },
  );

  test("takes the mean of a column that turns out not to be boolean after all", () => {
    const withRain = (rain) => table("6H", 40, (row) => ({ y: row, rain: rain * (row % 2) }));
    const { zoo } = scaled(withRain(0), {});
    zoo.rebuild(withRain(2.5));
    expect(variable(zoo, "rain").max).toBe(1.25);
  });

  test("takes the maximum of a boolean column that a rebuild brings in", () => {
    const { zoo } = scaled(sixHourly, { columns: ["y"] });
    zoo.rebuild(sixHourly, { data: { columns: ["y", "on"] } });
    expect(variable(zoo, "on")).toMatchObject({ min: 1, max: 1 });
  });

  test("leaves out a repeated timestamp, and says so", () => {
    const { result } = scaled([...sixHourly, { ...sixHourly[1], y: 99 }], { aggregation: "Sum" });
    expect(targetsOf(result)[0]).toBe(6);
    expect(codesOf(result)).toContain("REPEATED_TIMESTAMPS");
  });

  test("needs a time scale", () => {
    expect(() => built(sixHourly, { aggregation: "Sum" })).toThrow(/timeScale/);
  });
});

test("samples are those of the time scale", () => {
  const { result } = scaled(sixHourly, { outOfSampleRows: samples(2) });
  expect(timesOf(ofType(result, "outOfSample"))).toEqual(["2024-01-29", "2024-01-30"]);
  expect(timesOf(production(result))).toEqual(["2024-01-31"]);
});

test("a later table falls into the same periods, wherever it starts", () => {
  const { zoo, result } = scaled(sixHourly, { timeScale: days(2), outOfSampleRows: samples(3) });
  for (const start of [4, 8, 13]) {
    const later = zoo.predict(sixHourly.slice(start), { data: { outOfSampleRows: samples(3) } });
    expect(later.predictions).toEqual(result.predictions.slice(-4));
  }
});

test("a predictor's future is scaled with the rest", () => {
  const rows = table("6H", 244, (row) => ({
    y: row < 240 ? 5 + 3 * noise(row) : null,
    x: noise(row),
  }));
  const { result } = built(rows, { timeScale: days(1) }, LINEAR);
  const mean = (noise(240) + noise(241) + noise(242) + noise(243)) / 4;
  expect(forecastsOf(production(result))).toEqual(near([5 + 3 * mean]));
});

test.each(["MS", "M", "QS"])("rows at %s cannot be scaled to days", (frequency) => {
  const rows = table(
    frequency,
    36,
    (row) => ({ y: row }),
    frequency === "M" ? "2024-01-31" : undefined,
  );
  expect(() => scaled(rows, { timeScale: days(100) })).toThrow(
    refusal("INVALID_PARAMETER", /monthly/),
  );
});

test("a time scale cannot be finer than the rows", () => {
  expect(() => scaled(sixHourly, { timeScale: { baseUnit: "Hour", value: 1 } })).toThrow(
    refusal("INVALID_PARAMETER", /time ?scale/i),
  );
});
