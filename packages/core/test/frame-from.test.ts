import { readFileSync } from "node:fs";
import { Frame, type FrameOptions } from "@foresail/core";
import { describe, expect, test } from "vitest";
import { failure, numbers, timestamps, warningCodes } from "./outcomes.js";
import { daily, Scale } from "./steps.js";

const y = [1, 2, 3];
const { ts } = daily({ y });

describe("tables", () => {
  test("rows and columns give the same frame", () => {
    const rows = ts.map((day, row) => ({ ts: day, y: y[row] }));
    expect(Frame.from(rows).toRows()).toEqual(rows);
    expect(Frame.from({ ts, y: Int32Array.from(y) }).toRows()).toEqual(rows);
  });

  test("are copied, so that later changes do not reach the frame", () => {
    const values = Float64Array.from(y);
    const frame = Frame.from({ ts, y: values });
    values.fill(0);
    expect(numbers(frame)).toEqual(y);
  });

  test("are sorted, keep the first row of each time, and have their gaps filled", () => {
    const days = [5, 1, 2, 2, 3].map((day) => `2024-01-0${day}`);
    const frame = Frame.from({ ts: days, y: [5, 1, 2, 99, 3], shop: ["a", "b", "a", "c", "a"] });
    expect(numbers(frame)).toEqual([1, 2, 3, NaN, 5]);
    expect(frame.toRows()[3]).toEqual({ ts: "2024-01-04", y: null, shop: null });
    expect(frame.warnings.map(({ message }) => message)).toEqual([
      "Dropped 1 row that repeated an earlier row's timestamp, such as row 4 at 2024-01-02. " +
        "Set duplicates to sum, mean, first or last to choose what is kept, or group by the " +
        "column that tells several series apart.",
      "Added 1 empty row for absent timestamps, the first at 2024-01-04. If they mean 0, set absent to zero.",
    ]);
  });

  test("may have a column called __proto__", () => {
    const rows = JSON.parse(`[${ts.map((day) => `{"ts":"${day}","y":1,"__proto__":2}`)}]`);
    expect(JSON.stringify(Frame.from(rows).toRows())).toBe(JSON.stringify(rows));
  });

  test("the monthly CO₂ record reads as month starts", () => {
    const csv = readFileSync("node_modules/vega-datasets/data/co2-concentration.csv", "utf8");
    const cells = csv
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    const frame = Frame.from(cells.map(([date, co2]) => ({ date, co2 })));
    expect([frame.timeName, frame.target, frame.frequency.alias]).toEqual(["date", "co2", "MS"]);
    expect(numbers(frame, "co2").filter(Number.isFinite)).toEqual(
      cells.map((row) => Number(row[1])),
    );
  });

  test.each<[unknown, string]>([
    [null, "but got null"],
    ["ts,y", "Expected rows such as"],
    [[], "no rows"],
    [[1, 2], "row 1 is 1"],
    [{ ts, y: 3 }, '"y" holds 3'],
    [{ ts, y: [1] }, 'Column "y" has 1 value but "ts" has 3'],
    [{ a: y, b: y }, "Say which column is the time"],
    [{ start: ts, end: ts, y }, '"start" and "end" all hold times'],
    [{ ts, y: [1, "n/a", 3] }, 'row 2 has "n/a"'],
    [{ ts, sales: [1, "n/a", 3] }, 'row 2 has "n/a"'],
    [{ ts: [ts[0], "2024-02-30", ts[2]], y }, 'Row 2 of the time column "ts" has "2024-02-30"'],
    [{ ts: [ts[0], "2024-01-02T00:00+25:00", ts[2]], y }, "which is not a time"],
    [{ ts: [ts[0], new Date(NaN), ts[2]], y }, "an invalid Date"],
    [{ ts: [1.7e12, null, 1.8e12], y }, 'Row 2 of the time column "ts" is empty'],
    [{ ts: [1704067200, 1704153600, 1704240000], y }, "multiply them by 1000"],
  ])("%j is refused", (table, message) => {
    expect(failure(() => Frame.from(table as never)).message).toContain(message);
  });
});

describe("rows with nothing in them", () => {
  const table = { ts: [null, ts[0], " ", ts[1], ts[2], ""], y: [null, 1, NaN, 2, 3, ""] };

  test("are dropped", () => {
    const frame = Frame.from(table);
    expect([...numbers(frame), ...frame.warnings]).toEqual(y);
    expect(failure(() => Frame.from({ ts: [null], y: [null] })).message).toContain("no rows");
  });

  test("still count in the numbers of the other rows", () => {
    const error = failure(() => Frame.from({ ...table, ts: table.ts.with(4, "soon") }));
    expect(error.message).toContain('Row 5 of the time column "ts" has "soon"');
  });
});

describe("a stated name", () => {
  test.each([
    ["net sales", " Net  Sales"],
    ["netSales", "NET\u00a0SALES"],
    ["caf\u00e9", "Cafe\u0301"],
    ["straße", "STRASSE"],
    ["kWh", "\ufeffｋＷｈ"],
  ])("%j finds the header %j", (name, header) => {
    for (const data of [{ ts, [header]: y, x: y }, Frame.from({ ts, [header]: y, x: y })]) {
      expect(Frame.from(data, { target: name }).target).toBe(header);
    }
    expect(Frame.from({ [header]: ts, end: ts, y }, { time: name }).timeName).toBe(header);
  });

  test("must be exact where two headers are alike", () => {
    const table = { ts, Sales: y, SALES: y };
    expect(Frame.from(table, { target: "SALES" }).target).toBe("SALES");
    const error = failure(() => Frame.from(table, { target: "sales" }));
    expect(error.message).toContain('"sales" could be "Sales" or "SALES"');
  });

  test("finds the target of newer rows too", () => {
    const scale = new Scale().fit({ ts, sales: y });
    expect(numbers(scale.transform({ TS: ts, Sales: y }), "sales")).toEqual(y);
  });
});

describe("values", () => {
  test("blanks and infinities are missing, and a target may be text", () => {
    const frame = Frame.from(daily({ y: ["1e3", " ", null, undefined, -Infinity, 7n] }));
    expect(numbers(frame)).toEqual([1000, NaN, NaN, NaN, NaN, 7]);
    expect(warningCodes(frame)).toEqual(["INFINITE_VALUES"]);
  });

  test("texts and booleans are categories", () => {
    const frame = Frame.from({ ts, y, shop: ["b", "a", "b"], open: [true, null, false] });
    expect(frame.column("shop")).toMatchObject({ kind: "observed", levels: ["b", "a"] });
    expect(frame.toRows().map(({ open }) => open)).toEqual([true, null, false]);
  });

  test.each([
    [{ x: y, y }, "y"],
    [{ x: y, Y: y }, "Y"],
    [{ sales: y, shop: ["a", "b", "c"] }, "sales"],
    [{ sales: y, price: y }, null],
    [{ weather: ["sun", "rain", "sun"] }, null],
  ])("the target of %j is %s", (columns, target) => {
    expect(Frame.from({ ts, ...columns }).target).toBe(target);
  });
});

describe("zones", () => {
  const hours = (...suffixes: string[]) =>
    suffixes.map((end, hour) => `2024-01-01T0${hour}:00${end}`);

  test("times without one stay as written, and Dates are read in UTC", () => {
    for (const times of [hours("", "", ""), hours("Z", "Z", "Z").map((text) => new Date(text))]) {
      const frame = Frame.from({ ts: times, y });
      expect([frame.timeZone, frame.timestamp(1)]).toEqual([null, "2024-01-01T01:00:00"]);
    }
  });

  test("one offset on every row becomes the zone", () => {
    const frame = Frame.from({ ts: hours("+05:30", "+0530", "+05:30"), y });
    expect(frame.timestamp(0)).toBe("2024-01-01T00:00:00+05:30");
    expect(frame.time[0]).toBe(Date.parse("2023-12-31T18:30Z"));
  });

  test("offsets on some rows only need a stated zone", () => {
    const table = { ts: hours("+01:00", "", "+01:00"), y };
    const error = failure(() => Frame.from(table));
    expect(error.message).toContain('Row 2 of the time column "ts" has no UTC offset, but row 1');
    expect(Frame.from(table, { timeZone: "Europe/Paris" }).frequency.alias).toBe("H");
  });

  test("hours with several offsets are put in UTC", () => {
    const times = ["00:00+01:00", "01:00+01:00", "03:00+02:00"].map((end) => `2024-03-31T${end}`);
    const frame = Frame.from({ ts: times, y });
    expect([frame.timeZone, ...warningCodes(frame)]).toEqual(["UTC", "MIXED_OFFSETS"]);
  });

  test("days with several offsets keep their dates", () => {
    const times = ["03-30T00:00+01:00", "03-31T00:00+01:00", "04-01T00:00+02:00"];
    const frame = Frame.from({ ts: times.map((end) => `2024-${end}`), y });
    expect(timestamps(frame)).toEqual(["2024-03-30", "2024-03-31", "2024-04-01"]);
  });

  test("a zone is checked even where no row needs converting", () => {
    const options = { timeZone: "+25:00", frequency: "H" };
    expect(failure(() => Frame.from({ ts: [1.7e12], y: [1] }, options)).option).toBe("timeZone");
  });
});

describe("options", () => {
  test.each<[unknown, string]>([
    [{ taget: "y" }, 'Frame.from has no option "taget". Did you mean "target"?'],
    [{ timezone: "UTC" }, 'Did you mean "timeZone"?'],
    [{ freq: "D" }, 'Did you mean "frequency"?'],
    ["y", "takes an object of options"],
    [{ target: 1 }, "The option target must be a text"],
    [{ target: "sale" }, 'There is no column "sale". Did you mean "sales"?'],
    [{ target: "ts" }, 'Column "ts" is the time'],
    [{ timeZone: "Europe/Pari" }, 'Did you mean "Europe/Paris"?'],
    [{ timeZone: "Mars" }, "is not a time zone"],
  ])("%j is refused, for a table and for a frame", (options, message) => {
    for (const data of [{ ts, sales: y }, Frame.from({ ts, sales: y })]) {
      expect(failure(() => Frame.from(data, options as FrameOptions)).message).toContain(message);
    }
  });

  test("a frame is returned as it is, unless they ask for something else", () => {
    const frame = Frame.from({ ts, y, x: y });
    expect(Frame.from(frame, { target: "y", frequency: "24h" })).toBe(frame);
    expect(Frame.from(frame, { frequency: "12H" })).toHaveLength(5);
    expect(timestamps(Frame.from(frame, { timeZone: "Asia/Tokyo" }))).toEqual(ts);
  });

  test("another target copies nothing", () => {
    const frame = Frame.from({ ts, y, x: [4, 5, 6] });
    expect(Frame.from(frame, { target: "x" }).targetValues()).toBe(frame.column("x"));
  });
});
