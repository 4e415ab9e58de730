import { Frame } from "@foresail/core";
import { readCsv } from "@foresail/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failureOf, read, readCells, warningCodes } from "./reading.js";

test.each([
  ["2024/1/31", "2024-01-31"],
  ["31/01/2024", "2024-01-31"],
  ["1/31/24", "2024-01-31"],
  ["31/01/24", "2024-01-31"],
  ["01.02.2024", "2024-02-01"],
  ["31 Jan 2024", "2024-01-31"],
  ["31-JAN-24", "2024-01-31"],
  ["31JAN2024", "2024-01-31"],
  ["Wednesday, January 31st, 2024", "2024-01-31"],
  ["3. März 2024", "2024-03-03"],
  ["3 de agosto de 2024", "2024-08-03"],
  ["2024年1月31日", "2024-01-31"],
  ["2024-02", "2024-02-01"],
  ["02/2024", "2024-02-01"],
  ["2024M02", "2024-02-01"],
  ["Sept 2024", "2024-09-01"],
  ["2024 Sep", "2024-09-01"],
  ["Jan-49", "1949-01-01"],
  ["2024Q2", "2024-04-01"],
  ["Q4 2024", "2024-10-01"],
  ["2020-W01", "2019-12-30"],
  ["2024-01-31 13:00:00", "2024-01-31T13:00:00"],
  ["2024-01-31 9:05", "2024-01-31T09:05:00"],
  ["2024-01-31 24:00:00", "2024-02-01T00:00:00"],
  ["1/31/2024 12:30 AM", "2024-01-31T00:30:00"],
  ["1/31/2024 12:30:15 p.m.", "2024-01-31T12:30:15"],
  ["Jan 31, 2024 at 1pm", "2024-01-31T13:00:00"],
  ["2024-01-31T13:00:00.250Z", "2024-01-31T13:00:00.250Z"],
  ["2024-01-31 13:00:00+05:30", "2024-01-31T13:00:00+05:30"],
  ["31/01/2024 13:00 -0800", "2024-01-31T13:00:00-08:00"],
  ["Wed, 31 Jan 2024 13:00:00 GMT", "2024-01-31T13:00:00Z"],
  ["2024-01-31 13:00:00 UTC", "2024-01-31T13:00:00Z"],
  ["1/31/2024 1:00 PM EST", "2024-01-31T13:00:00-05:00"],
  ["31.07.2024 13:00 MESZ", "2024-07-31T13:00:00+02:00"],
  ["31/01/2024 13h30", "2024-01-31T13:30:00"],
  ["Wed Jan 31 13:00:00 UTC 2024", "2024-01-31T13:00:00Z"],
  ["Wed Jan 31 2024 13:00:00 GMT+0100 (Central European Time)", "2024-01-31T13:00:00+01:00"],
  ["3Q24", "2024-07-01"],
  ["2024年", "2024-01-01"],
  ["20240131T130000Z", "2024-01-31T13:00:00Z"],
])("%s is %s", (cell, iso) => {
  expect(readCells([cell])).toEqual([iso]);
});

test("an impossible date stays as it was written", () => {
  const cells = ["28/02/2023", "29/02/2023", "", "01/03/2023"];
  expect(readCells(cells)).toEqual(["2023-02-28", "29/02/2023", null, "2023-03-01"]);
});

test("a zone with several meanings leaves the clock time, with a warning", () => {
  const text = "ts,y\n2024-01-31 13:00 CST,1";
  expect(read(text).ts).toEqual(["2024-01-31T13:00:00"]);
  expect(warningCodes(text)).toEqual(["AMBIGUOUS_ZONE"]);
});

describe("epoch times", () => {
  const epochs = "ts,y\n1704070800,1\n1704074400,2\n1704078000,3";
  const clean = "ts,y\n2024-01-01 01:00,1\n2024-01-01 02:00,2\n2024-01-01 03:00,3";

  test("give the rows of a file with no zone", () => {
    const [found, expected] = [epochs, clean].map((text) => Frame.from(readCsv(text).columns));
    expect(found.toRows()).toEqual(expected.toRows());
  });

  test("stay the same instants in a stated zone", () => {
    const frame = Frame.from(readCsv(epochs).columns, { timeZone: "Asia/Tokyo" });
    expect(frame.timestamp(0)).toBe("2024-01-01T10:00:00+09:00");
  });
});

describe("the order of day and month", () => {
  const months = Array.from({ length: 14 }, (_, index) => ({
    month: String((index % 12) + 1).padStart(2, "0"),
    year: 2023 + Math.floor(index / 12),
  }));
  const monthStarts = months.map(({ month, year }) => `${year}-${month}-01`);
  const dayFirst = months.map(({ month, year }) => `01/${month}/${year}`);

  test("is decided by any one date that allows only one", () => {
    expect(readCells(["01/02/2024", "13/02/2024"])[0]).toBe("2024-02-01");
    expect(readCells(["01/02/2024", "01/13/2024"])[0]).toBe("2024-01-02");
  });

  test("is decided by regular spacing", () => {
    expect(readCells(dayFirst)).toEqual(monthStarts);
    expect(readCells(months.map(({ month, year }) => `${month}/01/${year}`))).toEqual(monthStarts);
    expect(readCells(["24-01-30", "24-01-31", "24-02-01", "24-02-02"])[0]).toBe("2024-01-30");
  });

  test("is asked for when twelve months could be twelve days", () => {
    const failure = failureOf(() => readCells(dayFirst.slice(0, 12)));
    expect(failure.option).toBe("dateOrder");
    expect(failure.message).toContain('"01/02/2023" on line 3 of column "x"');
  });

  test("is taken from the option", () => {
    expect(readCells(["01/02/2024"], { dateOrder: "dmy" })).toEqual(["2024-02-01"]);
    expect(readCells(["01/02/2024"], { dateOrder: "mdy" })).toEqual(["2024-01-02"]);
  });

  test("must agree with the option", () => {
    expect(() => readCells(["13/02/2024"], { dateOrder: "mdy" })).toThrow("read month first");
  });

  test("is found for any fortnight as Intl.DateTimeFormat writes it", () => {
    const locale = fc.constantFrom("en-US", "en-GB", "de-DE", "fr-FR", "nl-NL", "ja-JP");
    const dateStyle = fc.constantFrom("short" as const, "medium" as const, "long" as const);
    const check = fc.property(locale, dateStyle, fc.nat(20_000), (locale, dateStyle, start) => {
      const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" });
      const days = Array.from({ length: 14 }, (_, day) => new Date((start + day) * 86_400_000));
      expect(readCells(days.map(format))).toEqual(days.map((day) => day.toJSON().slice(0, 10)));
    });
    fc.assert(check, { seed: 1 });
  });
});

describe("numbers", () => {
  const fileWith = (heading: string, cells: readonly number[]): string =>
    [`${heading},y`, ...cells.map((cell) => `${cell},1`)].join("\n");

  // 2024-01-01 is day 45292 in Excel, and second 1704067200 of the epoch.
  test.each([
    ["date", [20240131], "2024-01-31"],
    ["OrderDate", [45292], "2024-01-01"],
    ["timestamp", [45292.0416666667], "2024-01-01T01:00:00"],
    ["ts", [1704067200], "2024-01-01"],
    ["ts", [1704067200000], "2024-01-01"],
    ["Unix Time (s)", [1704070800, 1704074400, 1704078000], new Date("2024-01-01T01:00:00Z")],
    ["TIME_STAMP", [1704067200e9], "2024-01-01"],
    ["Дата", [45292], "2024-01-01"],
    ["日付", [45292], "2024-01-01"],
    ["year", [2022, 2023, 2024], "2022-01-01"],
    ["Jahr", [2024], "2024-01-01"],
    ["Season", [2024, 2023, 2022], "2024-01-01"],
    ["month", [202411, 202412, 202501], "2024-11-01"],
    ["day", [45292, 45293, 45294], "2024-01-01"],
    ["key", [20240130, 20240131, 20240201], "2024-01-30"],
  ])("under %s, such as %j, are dates", (heading, cells, first) => {
    expect(read(fileWith(heading, cells))[heading][0]).toEqual(first);
    expect(warningCodes(fileWith(heading, cells))).toEqual(["NUMBERS_AS_DATES"]);
  });

  test.each([
    ["sales", [45292, 45293, 45294]],
    ["sales_to_date", [45292, 45293, 45294]],
    ["time", [45292, 45310, 45999, 47001]],
    ["id", [1704067200, 1704067201, 1704067202]],
    ["revenue", [1704067200, 1804067400, 1950000000]],
    ["sales", [2022, 1890, 2150]],
  ])("under %s, such as %j, stay numbers", (heading, cells) => {
    expect(read(fileWith(heading, cells))[heading]).toEqual(cells);
  });

  test("stay numbers beside a column of dates", () => {
    const { columns } = readCsv("timestamp,day\n1704067200,2024-01-01");
    expect(columns.timestamp).toEqual(Float64Array.of(1704067200));
  });
});
