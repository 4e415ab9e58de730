import { readCsv } from "@foresail/io";
import { describe, expect, test } from "vitest";
import { failureOf, read, readCells, warningCodes } from "./reading.js";

const ALONE = "Shop A\ndate;sales\n2024-01-01;1.234,5\n2024-01-02;closed\n2024-01-03;(2)";
const BESIDE = "date,sales,price\n2024-01-01,1,$5\n2024-01-02,2,ask\n2024-01-03,3,$7";

describe("a stray word is an error that quotes it and gives its line", () => {
  test("in the only column of numbers", () => {
    const failure = failureOf(() => readCsv(ALONE));
    expect(failure).toMatchObject({ code: "INVALID_DATA", option: "stray" });
    expect(failure.message).toContain('"closed" on line 4 of column "sales"');
  });

  test.each([
    ["in y", BESIDE.replace("price", "y"), {}],
    ["in a column that is needed", BESIDE, { numbers: ["sales", "price"] }],
    ["in one that is named in another case", BESIDE, { numbers: ["Price"] }],
    ["beside times written as numbers", "ts,v\n20240101,1\n20240102,ask\n20240103,3", {}],
    ["beside years", "year,v\n2021,1\n2022,ask\n2023,3", {}],
  ])("%s", (_, text, options) => {
    expect(failureOf(() => readCsv(text, options)).message).toContain('"ask" on line 3');
  });
});

describe("a stray word makes its column text, with a warning,", () => {
  test("beside another column of numbers", () => {
    expect(read(BESIDE)).toMatchObject({ sales: [1, 2, 3], price: ["5", "ask", "7"] });
    expect(readCsv(BESIDE).warnings).toEqual([
      { code: "NUMBERS_AS_TEXT", message: expect.stringContaining('"ask" on line 3') },
    ]);
  });

  test("if other columns are needed, even ones that the table lacks", () => {
    expect(read(ALONE, { numbers: ["date", "absent"] }).sales).toEqual(["1234.5", "closed", "-2"]);
  });

  test("as does a number on another scale or in another currency", () => {
    expect(readCells(["900", "950", "1k"])).toEqual(["900", "950", "1k"]);
    expect(readCells(["$1", "$2", "€3"])).toEqual(["1", "2", "€3"]);
  });
});

test("stray words can be missing values, with one warning that counts them", () => {
  const { columns, warnings } = readCsv(BESIDE.replace(",3,", ",shut,"), { stray: "missing" });
  expect(columns.sales).toEqual(Float64Array.of(1, 2, NaN));
  expect(columns.price).toEqual(Float64Array.of(5, NaN, 7));
  expect(warnings).toEqual([
    { code: "STRAYS_AS_MISSING", message: expect.stringContaining("2 stray words") },
  ]);
});

test.each([[["a", "b", "7"]], [["0", "0", "a", "0", "b"]]])("the categories %j stay", (cells) => {
  expect(readCells(cells, { numbers: ["x"] })).toEqual(cells);
  expect(readCells(cells, { stray: "missing" })).toEqual(cells);
});

test("a spreadsheet's error is missing, and no stray word", () => {
  expect(warningCodes(BESIDE.replace("ask", "#DIV/0!"))).toEqual([]);
});

test("a column of labels keeps its cells as they are written, and is no time", () => {
  const file = "id,day,y\n007,45292,1\n7,45293,2\nNA,45294,3\n2024-01-31,45295,4";
  const { columns } = readCsv(file, { labels: ["ID"] });
  expect(columns.id).toEqual(["007", "7", "NA", "2024-01-31"]);
  expect(columns.day[0]).toBe("2024-01-01");
});

test("a column of labels is passed over by a date format that it fits", () => {
  const file = "batch,day,y\n240105,240301,1\n240105,240302,2";
  expect(read(file, { labels: ["batch"], dateFormat: "%y%m%d" })).toMatchObject({
    batch: ["240105", "240105"],
    day: ["2024-03-01", "2024-03-02"].map((day) => expect.stringContaining(day)),
  });
});
