import { describe, expect, test } from "vitest";
import {
  built,
  forecastsOf,
  LEVEL_ONLY,
  LINEAR,
  near,
  noise,
  production,
  refusal,
  samples,
  table,
  variableNames,
} from "./tables.js";

const wide = table("D", 81, (row) => ({
  first: row < 80 ? noise(row, 1) : null,
  y: row < 80 ? 5 + 3 * noise(row) : null,
  other: noise(row, 2),
  x: noise(row),
}));
const exact = near([5 + 3 * noise(80)]);
const targetOf = (rows, data) => built(rows, data, LEVEL_ONLY).zoo.summary().targetName;

describe("targetColumn", () => {
  test("is by default the first that is not the time, even beside a y", () => {
    expect(targetOf(wide, {})).toBe("first");
    const timeLast = wide.map(({ ts, other, y }) => ({ other, y, date: ts }));
    expect(targetOf(timeLast, {})).toBe("other");
  });

  test("is a name, or a number from 1", () => {
    expect(targetOf(wide, { targetColumn: "y" })).toBe("y");
    expect(targetOf(wide, JSON.parse(`{"targetColumn": 2}`))).toBe("first");
    expect(targetOf(wide, { targetColumn: 5 })).toBe("x");
  });

  test.each([
    ["yy", "UNKNOWN_COLUMN", /"yy"/],
    [6, "UNKNOWN_COLUMN", /column 6.*has 5/],
    [0, "INVALID_PARAMETER", /targetColumn/],
    [1, "INVALID_PARAMETER", /timeColumn/],
  ])("cannot be %j", (targetColumn, code, message) => {
    expect(() => targetOf(wide, { targetColumn })).toThrow(refusal(code, message));
  });

  test("cannot hold text", () => {
    const rows = wide.map(({ ts, y }) => ({ ts, city: "Oslo", y }));
    expect(() => targetOf(rows, {})).toThrow(refusal("INVALID_DATA", /"city"/));
  });
});

describe("columns", () => {
  const ofY = (columns) => built(wide, { targetColumn: "y", columns }, LINEAR);

  test("are by default all", () => {
    expect(variableNames(ofY(undefined).zoo)).toEqual(["first", "y", "other", "x"]);
  });

  test("are names or numbers, as on the page", () => {
    const { zoo, result } = ofY(JSON.parse(`[5, "y"]`));
    expect(variableNames(zoo)).toEqual(["y", "x"]);
    expect(forecastsOf(production(result))).toEqual(exact);
  });

  test("keep out the others, and always take in the target", () => {
    const { zoo, result } = ofY(["other"]);
    expect(variableNames(zoo)).toEqual(["y", "other"]);
    expect(forecastsOf(production(result))).not.toEqual(exact);
  });

  test("hold the default target", () => {
    expect(targetOf(wide, JSON.parse(`{"columns": [5, "y"]}`))).toBe("y");
  });

  test("may be widened and narrowed by a rebuild", () => {
    const { zoo } = ofY(["y"]);
    const wider = zoo.rebuild(wide, { data: { columns: ["y", 5] } });
    expect(forecastsOf(production(wider))).toEqual(exact);
    expect(forecastsOf(production(zoo.predict(wide)))).toEqual(exact);
    zoo.rebuild(wide, { data: { columns: ["y", "other"] } });
    expect(variableNames(zoo)).toEqual(["y", "other"]);
  });

  test("that were given by number are known by name from then on", () => {
    const reordered = wide.map(({ ts, x, y, other }) => ({ x, ts, other, y }));
    expect(forecastsOf(production(ofY([5, 3]).zoo.predict(reordered)))).toEqual(exact);
  });

  test("must be in the table", () => {
    expect(() => ofY(["z"])).toThrow(refusal("UNKNOWN_COLUMN", /"z"/));
  });
});

describe("holidayColumn", () => {
  const isOff = (row) => row === 152 || (row < 148 && noise(row) > 0.35);
  const withHolidays = (cell = Number) =>
    table("D", 155, (row) => ({
      y: row < 150 ? 20 - 8 * Number(isOff(row)) - 2 * Number(isOff(row + 1)) : null,
      a: 1,
      b: 2,
      off: cell(isOff(row)),
    }));
  const configuration = { features: ["Intercept", "PublicHolidays"], predictionTo: samples(4) };

  test.each([
    ["a name", "off", Number],
    ["a number", 5, Number],
    ["booleans", "off", Boolean],
  ])("gives the effect of the day and of its eve, from %s", (_, holidayColumn, cell) => {
    const { zoo, result } = built(withHolidays(cell), { holidayColumn }, configuration);
    expect(zoo.summary().holidayName).toBe("off");
    expect(forecastsOf(production(result))).toEqual(near([20, 18, 12, 20]));
    expect(production(zoo.predict(withHolidays(cell)))).toEqual(production(result));
  });

  test("is none by default", () => {
    const { zoo, result } = built(withHolidays(), {}, configuration);
    expect(zoo.summary().holidayName).toBeNull();
    expect(Math.min(...forecastsOf(production(result)))).toBeGreaterThan(16);
  });

  test("is read though columns leaves it out", () => {
    const data = { holidayColumn: "off", columns: ["y"] };
    expect(production(built(withHolidays(), data, configuration).result)[2].forecast).toBeCloseTo(
      12,
    );
  });

  test("must hold only 0 and 1", () => {
    expect(() => built(withHolidays(), { holidayColumn: "b" })).toThrow(
      refusal("INVALID_DATA", /holidayColumn "b"/),
    );
  });
});

test.each(["__proto__", "constructor", "toString", "a,b", "x y", "日本"])(
  "%j will do as the name of any column",
  (name) => {
    const renamed = (old) =>
      wide.map(({ ts, y, x }) =>
        Object.fromEntries(
          Object.entries({ ts, y, x, id: "a" }).map(([key, cell]) => [
            key === old ? name : key,
            cell,
          ]),
        ),
      );
    for (const old of ["ts", "y", "x", "id"]) {
      const data = {
        groupKeys: [4],
        alignment: { dataUntil: [{ column: 3, baseUnit: "Day", offset: 1 }] },
      };
      const { zoo, result } = built(renamed(old), data, LINEAR);
      const [row] = production(result);
      expect([row.forecast]).toEqual(exact);
      expect(production(zoo.predict(renamed(old)))).toEqual([row]);
      expect(Object.keys(result.explain(row).predictors)).toContain(old === "x" ? name : "x");
    }
  },
);
