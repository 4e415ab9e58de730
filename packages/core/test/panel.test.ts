import { Frame, Panel } from "@foresail/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const day = (index: number): string => new Date(Date.UTC(2024, 0, 1 + index)).toJSON().slice(0, 10);
const rowsOf = (id: string, days: number[]) => days.map((each) => ({ id, ts: day(each), y: each }));
const range = (length: number, start = 0, step = 1) =>
  Array.from({ length }, (_, i) => start + i * step);
const from = (rows: object[], options = {}) => Panel.from(rows, { groupBy: "id", ...options });
const frequencies = (panel: Panel) => panel.series.map(({ frame }) => frame.frequency.alias);

test("each series is the Frame of its own rows, however the table is ordered", () => {
  const spans = fc.array(fc.tuple(fc.integer({ min: 3, max: 20 }), fc.nat(50)), {
    minLength: 1,
    maxLength: 5,
  });
  const tables = spans.chain((all) => {
    const rows = all.flatMap(([length, start], index) => rowsOf(`s${index}`, range(length, start)));
    return fc.shuffledSubarray(rows, { minLength: rows.length });
  });
  fc.assert(
    fc.property(tables, (rows) => {
      const panel = from(rows);
      expect(panel.series.map(({ name }) => name)).toEqual([...new Set(rows.map(({ id }) => id))]);
      for (const { name, frame } of panel.series) {
        const own = rows.filter(({ id }) => id === name).map(({ ts, y }) => ({ ts, y }));
        expect(frame.toRows()).toEqual(Frame.from(own).toRows());
      }
    }),
    { seed: 5, numRuns: 50 },
  );
});

describe("the frequency", () => {
  const long = [...rowsOf("a", range(30)), ...rowsOf("b", range(30))];

  test("of a series too short or too sparse to show one is that of the others", () => {
    const panel = from([...long, ...rowsOf("lone", [4]), ...rowsOf("sparse", [0, 7, 14])]);
    expect(frequencies(panel)).toEqual(["D", "D", "D", "D"]);
  });

  test("of an unbroken run on another grid is its own", () => {
    expect(frequencies(from([...long, ...rowsOf("weekly", range(10, 0, 7))]))).toEqual([
      "D",
      "D",
      "W-MON",
    ]);
  });

  test("can be a time scale for all", () => {
    const panel = from(long, { timeScale: "W-MON", aggregation: "max" });
    expect(frequencies(panel)).toEqual(["W-MON", "W-MON"]);
  });
});

test("every series has both of the hours that a clock change repeats", () => {
  const clocks = ["01:00", "02:00", "02:00", "03:00"];
  const rows = ["a", "b"].flatMap((id) =>
    clocks.map((clock, y) => ({ id, ts: `2021-10-31T${clock}`, y })),
  );
  const values = from(rows, { timeZone: "Europe/Paris" }).series.map(({ frame }) => [
    ...frame.targetValues(),
  ]);
  expect(values).toEqual([
    [0, 1, 2, 3],
    [0, 1, 2, 3],
  ]);
});

describe("names", () => {
  test("join several keys, and keep apart those that would join alike", () => {
    const pairs = [
      ["a/b", "c"],
      ["a", "b/c"],
      ["north", 7],
    ];
    const rows = pairs.flatMap(([shop, item]) =>
      range(3).map((y) => ({ shop, item, ts: day(y), y })),
    );
    const { series } = Panel.from(rows, { groupBy: ["Shop", "item"] });
    expect(series.map(({ name }) => name)).toEqual(["a\\/b/c", "a/b\\/c", "north/7"]);
    expect(series[2].keys).toEqual({ shop: "north", item: "7" });
  });

  test("may be those of an object's own machinery", () => {
    const { series } = from([...rowsOf("__proto__", range(3)), ...rowsOf("constructor", range(3))]);
    expect(series.map(({ name }) => name)).toEqual(["__proto__", "constructor"]);
  });
});

describe("faults", () => {
  test("a series that cannot be read is reported with its row of the whole table", () => {
    const panel = from([
      ...rowsOf("a", range(5)),
      { id: "b", ts: day(0), y: 1 },
      { id: "b", ts: "soon", y: 1 },
    ]);
    expect(panel.series).toHaveLength(1);
    expect(panel.failures).toMatchObject([
      { series: "b", code: "INVALID_DATA", message: /^Row 7 / },
    ]);
  });

  test("one warning speaks for all the series that have it", () => {
    const { warnings } = from(["a", "b", "c"].flatMap((id) => rowsOf(id, [0, 1, 2, 3, 5])));
    expect(warnings).toMatchObject([
      { code: "FILLED_GAPS", message: /^In 3 series, such as "a": Added 1/ },
    ]);
  });

  test("a row with no key, an unknown group column and no group column are errors", () => {
    const rows = rowsOf("a", range(3));
    expect(() => from([...rows, { id: null, ts: day(3), y: 1 }])).toThrow(
      /Row 4 of the group column "id"/,
    );
    expect(() => from(rows, { groupBy: "ids" })).toThrow(/no column "ids"/);
    expect(() => Panel.from(rows)).toThrow(/Option: groupBy/);
  });

  test("it is an error if no series can be read", () => {
    expect(() => from(rowsOf("a", [0]))).toThrow(/Every series failed. In "a": .*too few/);
  });
});
