import { Frame } from "@foresail/core";
import { describe, expect, test } from "vitest";
import {
  built,
  codesOf,
  driven,
  forecastsOf,
  LINEAR,
  near,
  noise,
  production,
  range,
  refusal,
  samples,
  table,
  timesOf,
  withCells,
  without,
} from "./tables.js";

const rows = driven(80, 1);
const { zoo, result } = built(rows);

test("rows may come in any order", () => {
  const shuffled = rows.toSorted((a, b) => a.x - b.x);
  expect(built(shuffled).result.predictions).toEqual(result.predictions);
  expect(production(zoo.predict(shuffled))).toEqual(production(result));
});

test("the first row with a timestamp is kept, with one warning", () => {
  const repeated = built([...rows, { ...rows[70], y: 99 }, { ...rows[80], x: 9 }]).result;
  expect(repeated.predictions).toEqual(result.predictions);
  expect(codesOf(repeated)).toEqual(["REPEATED_TIMESTAMPS"]);
});

test("a table may be rows, columns or a frame", () => {
  const columns = {
    ts: timesOf(rows),
    y: rows.map(({ y }) => y),
    x: Float64Array.from(rows, ({ x }) => x),
  };
  for (const data of [columns, Frame.from(rows)]) {
    expect(built(data).result.predictions).toEqual(result.predictions);
  }
});

test.each([3, 5, 8])("%i rows give a finite forecast within its bounds", (length) => {
  const { result } = built(driven(length), {}, { predictionTo: samples(3) });
  expect(production(result)).toHaveLength(3);
  for (const { forecast, lower, upper } of production(result)) {
    expect([forecast, lower, upper].every(Number.isFinite)).toBe(true);
    expect(lower <= forecast && forecast <= upper).toBe(true);
  }
});

test("a table with no rows, no target value or no other column than the time is refused", () => {
  expect(() => built([])).toThrow(refusal("NOT_ENOUGH_DATA", /no rows/));
  expect(() => built(driven(0, 20))).toThrow(refusal("NOT_ENOUGH_DATA", /"y"/));
  expect(() => built({ ts: timesOf(rows) })).toThrow(refusal("UNKNOWN_COLUMN", /no column/));
});

test.each([0, 7, -1e9])("a constant target of %d is forecast as that", (y) => {
  const constant = table("D", 40, (row) => ({ y, x: noise(row), id: 1 }));
  for (const data of [{}, { groupKeys: ["id"] }]) {
    expect(production(built(constant, data).result)).toMatchObject([
      { forecast: y, lower: y, upper: y },
    ]);
  }
});

test("an empty or constant predictor does no harm", () => {
  const padded = rows.map((row) => ({ ...row, empty: null, one: 1, word: "same" }));
  expect(forecastsOf(production(built(padded).result))).toEqual(near([5 + 3 * noise(80)]));
});

describe("a text predictor", () => {
  const EFFECTS = { sun: 4, rain: -3, fog: 0 };
  const skyOf = (row) => Object.keys(EFFECTS)[Math.floor(3 * (noise(row) + 0.5))];
  const past = table("D", 91, (row) => ({ y: 10 + EFFECTS[skyOf(row)], sky: skyOf(row) }));
  const ahead = (sky) => withCells(past, [90], { y: null, sky });
  const { zoo } = built(ahead("sun"));
  const forecastUnder = (sky) => production(zoo.predict(ahead(sky).slice(-9)))[0].forecast;

  test("has an effect for each level", () => {
    expect(Object.keys(EFFECTS).map(forecastUnder)).toEqual(near([14, 7, 10]));
  });

  test("gives a level that it has not seen no effect of its own", () => {
    expect(forecastUnder("hail")).toBeGreaterThan(6.9);
    expect(forecastUnder("hail")).toBeLessThan(14.1);
  });
});

describe("a soft sensor", () => {
  const configuration = { ...LINEAR, targetOffsets: "None", predictionTo: samples(3) };
  const sensor = built(driven(80, 3), {}, configuration).zoo;
  const inputs = without(driven(200), "y");
  const expected = (from) => near(range(from, from + 2).map((row) => 5 + 3 * noise(row)));

  test("goes on from its last target when a table has none", () => {
    expect(forecastsOf(production(sensor.predict(inputs.slice(0, 83))))).toEqual(expected(80));
    const blank = inputs.slice(70, 83).map((row) => ({ ...row, y: null }));
    expect(forecastsOf(production(sensor.predict(blank)))).toEqual(expected(80));
  });

  test("starts at the first row of a table that comes later than that", () => {
    expect(forecastsOf(production(sensor.predict(inputs.slice(150, 153))))).toEqual(expected(150));
  });

  test("starts where lastTargetTimestamp says", () => {
    const data = { alignment: { lastTargetTimestamp: inputs[159].ts } };
    for (const start of [150, 160]) {
      const later = sensor.predict(inputs.slice(start, 170), { data });
      expect(forecastsOf(production(later))).toEqual(expected(160));
    }
  });

  test("cannot be rebuilt without a target", () => {
    expect(() => sensor.rebuild(inputs)).toThrow(refusal("NOT_ENOUGH_DATA", /"y"/));
  });
});

describe("a later table", () => {
  test("may spell its headers otherwise, and have more of them", () => {
    const respelt = rows.map(({ ts, y, x }) => ({ note: "new", " X": x, Y: y, when: ts }));
    expect(production(zoo.predict(respelt))).toEqual(production(result));
  });

  test("may name its respelt columns in a job's settings", () => {
    const respelt = rows.map(({ ts, y, x }) => ({ ts, Y: y, X: x }));
    const chosen = built(rows).zoo.rebuild(respelt, { data: { columns: ["Y", "X"] } });
    expect(forecastsOf(production(chosen))).toEqual(forecastsOf(production(result)));
    const alignment = { dataUntil: [{ column: "X", baseUnit: "Day", offset: 0 }] };
    expect(forecastsOf(production(zoo.predict(respelt, { data: { alignment } })))).toEqual([null]);
  });

  test("may hold two headers that differ only in case", () => {
    const both = rows.map((row) => ({ ...row, X: 99 }));
    expect(production(zoo.predict(both))).toEqual(production(result));
  });

  test("gets no forecast without a column that the models read, and is told which", () => {
    const later = zoo.predict(without(rows, "x"));
    expect(forecastsOf(production(later))).toEqual([null]);
    expect(later.warnings.map(({ message }) => message).join()).toContain('"x"');
  });

  test("may lack a column that no model reads", () => {
    const padded = built(rows.map((row) => ({ ...row, one: 1 })));
    expect(production(padded.zoo.predict(rows))).toEqual(production(padded.result));
  });

  test("is refused if a column of numbers has turned to text", () => {
    const text = rows.map((row) => ({ ...row, x: "high" }));
    expect(() => zoo.predict(text)).toThrow(refusal("INVALID_DATA", /"x"/));
  });

  test("is refused at another sampling period", () => {
    expect(() => zoo.predict(driven(80, 1, "H"))).toThrow(
      expect.objectContaining({ name: "ForesailError" }),
    );
  });

  test("names its own time column if that is not plain", () => {
    const twoTimes = rows.map(({ ts, ...rest }) => ({ ...rest, sent: "2020-01-01", valid: ts }));
    const later = zoo.predict(twoTimes, { data: { timeColumn: "valid" } });
    expect(production(later)).toEqual(production(result));
  });
});
