import { describe, expect, it } from "vitest";
import byPandas from "./oracles/formats.json" with { type: "json" };
import { codesOf, columnsOf, limit, refusalOf, SALES, vegaFile } from "./tables.js";

const records = SALES.date.map((date, row) => ({ date, sales: SALES.sales[row] }));
const lists = [["date", "sales"], ...records.map(Object.values)];
const linesOf = (items: unknown[]): string =>
  items.map((item) => JSON.stringify(item)).join("\r\n");

describe("layouts", () => {
  it.each(Object.entries(byPandas))("reads what pandas writes as %s", async (form, text) => {
    const time = form.endsWith("indexed") ? "index" : "date";
    const clock = form.includes("iso") ? "T00:00:00" : "";
    const dates = SALES.date.map((date) => date + clock);
    expect(await columnsOf(text)).toEqual({ [time]: dates, sales: SALES.sales });
  });

  it.each([
    ["an object of columns", SALES],
    ["lists under a header", lists],
    ["wrapped records", { status: "ok", errors: [], meta: { page: 1 }, data: records }],
    ["wrapped columns", { latitude: 52, units: { sales: "EUR" }, daily: SALES }],
    ["wrapped lists", { range: "A1:B5", values: lists }],
    ["records in two wrappers", { response: { count: 4, data: records } }],
  ])("reads %s", async (_, document) => {
    expect(await columnsOf(JSON.stringify(document))).toEqual(SALES);
  });

  it("reads JSON Lines of records or of lists", async () => {
    expect(await columnsOf(`\ufeff${linesOf(records)}\n\n`)).toEqual(SALES);
    expect(await columnsOf(linesOf(lists))).toEqual(SALES);
  });

  it.each([
    '```json\n[{"y": 1, "note": "a,]"},]\n```',
    '// Exported\n{"y": 1, "note": "a,]",}\n# End',
  ])("reads past comments, fences and trailing commas in %j", async (text) => {
    expect(await columnsOf(text)).toEqual({ y: [1], note: ["a,]"] });
  });

  it("reads values by date, as in a pandas Series", async () => {
    const series = Object.fromEntries(records.map(Object.values));
    expect(await columnsOf(JSON.stringify(series))).toEqual({
      index: SALES.date,
      value: SALES.sales,
    });
  });

  it("flattens objects, fills absent keys and leaves out lists", async () => {
    const text = '[{"a": {"b": 1}, "tags": []}, {"a": {"b": 2}, "c": 3}]';
    expect(await columnsOf(text)).toEqual({ "a.b": [1, 2], c: [NaN, 3] });
    expect(await codesOf(text)).toEqual(["UNREAD_COLUMNS"]);
  });

  it("reads Vega's unemployment series", async () => {
    const { date, rate } = await columnsOf(vegaFile("unemployment-across-industries.json"));
    expect([date.length, date[0], rate[0]]).toEqual([1708, "2000-01-01T08:00:00Z", 2.1]);
  });

  it.each([
    '[{"__proto__": 1, "constructor": 2}, {"y": 3}]',
    '{"__proto__": [1, null], "constructor": [2, null], "y": [null, 3]}',
    '{"__proto__": {"0": 1}, "constructor": {"0": 2}, "y": {"1": 3}}',
  ])("takes any key as a name in %s", async (text) => {
    expect(Object.entries(await columnsOf(text))).toEqual([
      ["__proto__", [1, NaN]],
      ["constructor", [2, NaN]],
      ["y", [NaN, 3]],
    ]);
  });
});

describe("values", () => {
  it("reads NaN and Infinity as Python writes them, but not inside text", async () => {
    const text = '{"y": [NaN, Infinity, -Infinity], "note": ["a \\" NaN", "to Infinity", "b"]}';
    expect(await columnsOf(text)).toEqual({
      y: [NaN, Infinity, -Infinity],
      note: ['a " NaN', "to Infinity", "b"],
    });
  });

  it("reads numbers and dates in text by the typing options", async () => {
    const text =
      '{"ts": ["01/02/2024", "03/02/2024", "04/02/2024"], "y": ["1,234", 1.234, "oops"]}';
    expect(await columnsOf(text, { dateOrder: "dmy", decimal: ",", stray: "missing" })).toEqual({
      ts: ["2024-02-01", "2024-02-03", "2024-02-04"],
      y: [1.234, 1.234, NaN],
    });
    const { ts } = await columnsOf('{"ts": ["2024|31|01"]}', { dateFormat: "%Y|%d|%m" });
    expect(ts).toEqual(["2024-01-31T00:00:00"]);
  });

  it("reads epoch seconds, and midnights before 1970", async () => {
    const seconds = await columnsOf('{"ts": [1704067200, 1704070800], "y": [1, 2]}');
    expect(seconds.ts).toEqual([new Date("2024-01-01T00:00Z"), new Date("2024-01-01T01:00Z")]);
    const early = await columnsOf('{"month": [-662688000000, -660009600000], "y": [112, 118]}');
    expect(early.month).toEqual(["1949-01-01", "1949-02-01"]);
  });

  it.each([
    ["\ufeff", "utf16le"],
    ["", "utf16le"],
    ["", "latin1"],
  ] as const)("decodes %j and %s", async (mark, encoding) => {
    expect(await columnsOf(Buffer.from(`${mark}[{"café": 1}]`, encoding))).toEqual({ café: [1] });
  });
});

describe("errors", () => {
  it.each([
    ['{"y": 1}\n\n{"y": }', "Line 3 is not valid JSON"],
    ['{"y": 1}\n{"y": 2}\n7', "Line 3 is 7"],
    ['{"y": 1}\n\n{"y": 2}\n{"y": "oops"}', '"oops" on line 4'],
    ['[{"y": 1}, {"y": 2}, {"y": "oops"}]', '"oops" in row 3'],
    ['[\n{"y": 1},\n{"y" 2}]', "on line 3"],
    ['{"a": [1, 2], "b": [1]}', 'Column "b" has 1 value, but "a" has 2'],
    ['{"a": [{"y": 1}], "b": [{"y": 2}]}', 'several tables, under "a" and "b"'],
    ['{"columns": ["a", "b"], "data": [[1]]}', "Row 1 has 1 value, for 2 columns"],
    ["[1, 2, 3]", "Item 1 of the list is 1"],
    ["[]", "no rows"],
    ["{}", "no rows"],
  ])("refuses %j", async (text, message) => {
    expect((await refusalOf(text)).message).toContain(message);
  });

  it("refuses deep nesting, but not brackets in text", async () => {
    expect((await refusalOf("[".repeat(100_000))).option).toBe("setLimits({ nesting })");
    expect((await columnsOf(`[{"y": 1, "note": "${"[".repeat(200)}"}]`)).y).toEqual([1]);
  });

  it("refuses too many rows", async () => {
    limit({ rows: 3 });
    expect((await refusalOf(JSON.stringify(SALES))).option).toBe("setLimits({ rows })");
  });
});
