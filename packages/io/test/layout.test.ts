import { readFileSync } from "node:fs";
import { Frame, setLimits } from "@foresail/core";
import { type CsvOptions, readCsv } from "@foresail/io";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { failureOf, read, warningCodes } from "./reading.js";

const HEADER = "date,sales\n";
const BODY = "2024-01-01,12.5\n2024-01-02,-3\n2024-01-03,1200\n";
const CLEAN = HEADER + BODY;
const date = ["2024-01-01", "2024-01-02", "2024-01-03"];
const sales = [12.5, -3, 1200];
const EUROPEAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

test("numbers come as a Float64Array, and the columns suit Frame.from", () => {
  const { columns } = readCsv(CLEAN);
  expect(columns).toEqual({ date, sales: Float64Array.from(sales) });
  expect(Frame.from(columns).toRows()[1]).toEqual({ date: "2024-01-02", sales: -3 });
});

test("reads the four years of Seattle's weather", () => {
  const path = new URL(
    "../../../node_modules/vega-datasets/data/seattle-weather.csv",
    import.meta.url,
  );
  const [, ...lines] = readFileSync(path, "utf8").trim().split("\n");
  const rows = Frame.from(readCsv(readFileSync(path)).columns).toRows();
  expect(rows).toHaveLength(4 * 365 + 1);
  expect(rows.map((row) => row.temp_min)).toEqual(lines.map((line) => Number(line.split(",")[3])));
});

describe("gives the same columns, and no warning, for", () => {
  test.each([
    ["a byte-order mark left in text", `\ufeff${CLEAN}`],
    ["Windows line ends", CLEAN.replaceAll("\n", "\r\n")],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["mixed line ends", CLEAN.replace("\n", "\r\n")],
    ["no last line end", CLEAN.trimEnd()],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["pipes", CLEAN.replaceAll(",", "|")],
    ["semicolons and decimal commas", EUROPEAN],
    ["semicolons under a title with commas", `Sales, net, by day\n${EUROPEAN}`],
    ["a sep= line", `sep=~\n${CLEAN.replaceAll(",", "~")}`],
    ["padded cells", CLEAN.replaceAll(",", " , ")],
    ["quotes after a space", CLEAN.replaceAll(/,(.*)/g, ', "$1"')],
    ["a delimiter at the end of each line", CLEAN.replaceAll("\n", ",\n")],
    ["a delimiter at the end of the header", `date,sales,\n${BODY}`],
    ["a delimiter at the end of the rows", HEADER + BODY.replaceAll("\n", ",\n")],
    ["an empty first column", CLEAN.replaceAll(/^(?=.)/gm, ",")],
    ["empty rows", CLEAN.replaceAll("\n", "\n\n  \n,\n")],
    ["a title", `Sales report,\n,\n${CLEAN}`],
    ["a date as a title", `2024-02-01\n${CLEAN}`],
    ["details of the export", `Source,ERP\nExported,2024-02-01\nRows,3\n\n${CLEAN}`],
    ["comments", `# one, two, three\n${CLEAN.replace("-3\n", "-3\n# checked\n")}`],
    ["a header written as a comment", `# ${CLEAN}`],
    ["a row of groups", `Details,Values\n${CLEAN}`],
    ["a row of units", `${HEADER},EUR\n${BODY}`],
    ["a row of units with a date format", `${HEADER}yyyy-mm-dd,bottles\n${BODY}`],
    ["a row of units in brackets", `${HEADER}[day],[kg]\n${BODY}`],
    ["a header repeated among the rows", CLEAN.replace("-3\n", `-3\n${HEADER}`)],
    ["pandas' row numbers", ",date,sales\n0,2024-01-01,12.5\n1,2024-01-02,-3\n2,2024-01-03,1200"],
    ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ])("%s", (_, text) => {
    expect(read(text)).toEqual({ date, sales });
    expect(warningCodes(text)).toEqual([]);
  });
});

describe("leaves out, with a warning,", () => {
  test.each([
    ["a totals row", `${CLEAN}Total,1209.5\n`, "DROPPED_TOTALS"],
    ["a totals row with no label", `${CLEAN},1209.5\n`, "DROPPED_TOTALS"],
    ["a totals row in another language", `${CLEAN}Yhteensä,1209.5\n`, "DROPPED_TOTALS"],
    ["a subtotal", CLEAN.replace("-3\n", "-3\nSubtotal,9.5\n"), "DROPPED_TOTALS"],
    ["closing notes", `${CLEAN}\nSource: our tills\n(3 rows)\n`, "DROPPED_NOTES"],
    [
      "a named column with no values",
      `date,sales,notes\n${BODY.replaceAll("\n", ",\n")}`,
      "EMPTY_COLUMNS",
    ],
  ])("%s", (_, text, code) => {
    expect(read(text)).toEqual({ date, sales });
    expect(warningCodes(text)).toEqual([code]);
  });
});

describe("keeps", () => {
  test("a series called Total", () => {
    expect(read("shop,date,y\nA,2024-01-01,1\nTotal,2024-01-01,1").shop).toEqual(["A", "Total"]);
  });

  test("first and last rows that have only a date", () => {
    expect(read(`${HEADER}2023-12-31,\n${BODY}2024-01-04,`).sales).toEqual([NaN, ...sales, NaN]);
  });

  test("first and last rows with a bad date, for Frame.from to quote", () => {
    const text = `${HEADER}soon,1\n${BODY}later,2`;
    expect(read(text).date).toEqual(["soon", ...date, "later"]);
    expect(() => Frame.from(readCsv(text).columns)).toThrow('"soon"');
  });

  test("delimiters, quotes and line ends inside quotes", () => {
    expect(read('n,note\n1,"a, ""b""\r\nc"\n2,d').note).toEqual(['a, "b"\nc', "d"]);
  });

  test("every row of a long file", () => {
    const numbers = Array.from({ length: 5000 }, (_, row) => row);
    expect(read(`a,b\n${numbers.map((n) => `${n},${-n - 1}`).join("\n")}`).a).toEqual(numbers);
  });
});

describe("column names", () => {
  test("are made up for a file with no header", () => {
    expect(read(BODY)).toEqual({ column1: date, column2: sales });
    expect(read(`Sales report\n${BODY}`)).toEqual({ column1: date, column2: sales });
    expect(warningCodes(BODY)).toEqual(["NO_HEADER"]);
  });

  test("are made up for an unnamed index", () => {
    expect(read(`Report,\n,sales\n${BODY}`)).toEqual({ column1: date, sales });
  });

  test("are found under details that look like data", () => {
    const text = "Exported,2024-02-01,\nshop,date,y\nA,2024-01-01,1\nA,2024-01-02,2";
    expect(Object.keys(read(text))).toEqual(["shop", "date", "y"]);
  });

  test("may be numbers", () => {
    expect(read("date,101\n2024-01-01,1\n2024-01-02,2")[101]).toEqual([1, 2]);
  });

  test("are numbered when they repeat", () => {
    const text = "date,y,y ,y_2\n2024-01-01,1,2,3";
    expect(read(text)).toEqual({ date: ["2024-01-01"], y: [1], y_3: [2], y_2: [3] });
    expect(warningCodes(text)).toEqual(["RENAMED_COLUMN"]);
  });

  test("may be __proto__", () => {
    expect(Object.keys(readCsv("__proto__,constructor\n1,2").columns)).toEqual([
      "__proto__",
      "constructor",
    ]);
  });
});

describe("refuses", () => {
  test.each([
    ["an empty file", " \n\n", "The file is empty"],
    ["a header alone", HEADER, "no rows of data under line 1"],
    ["a long row", `${CLEAN}2024-01-04,1,5`, "Line 5 has 3 cells, but the header on line 1 has 2"],
    ["a short row", `\n${HEADER}2023-12-31\n${BODY}`, "Line 3 has 1 cell"],
    ["unquoted decimal commas", "date,y\n2024-01-01,1,5\n2024-01-02,2,5", "Line 2 has 3 cells"],
    ["a short row after a cell of two lines", 'a,b\n1,"x\ny"\n2\n3,z', "Line 4 has 1 cell"],
    ["an unclosed quote", CLEAN.replace("-3", '"-3'), "A quote opens on line 3"],
    ["a quote that a later one closes", 'a,b\n1,"x\n2,"y"\n', "A quote opens on line 2"],
    ["JSON", '[{"ts": "2024-01-01"}]', "JSON"],
  ])("%s", (_, text, message) => {
    expect(failureOf(() => readCsv(text)).message).toContain(message);
  });

  test.each([{ delimiter: ";;" }, { decimal: ";" }, { dateOrder: "ydm" }, { encoding: "klingon" }])(
    "the option %o",
    (options) => {
      const failure = failureOf(() => readCsv(CLEAN, options as CsvOptions));
      expect(failure).toMatchObject({ code: "INVALID_PARAMETER", option: Object.keys(options)[0] });
    },
  );

  test("a misspelled option", () => {
    expect(() => readCsv(CLEAN, { delimeter: ";" } as CsvOptions)).toThrow('"delimiter"?');
  });
});

test("a stated delimiter is used", () => {
  expect(read(CLEAN.replaceAll(",", " "), { delimiter: " " })).toEqual({ date, sales });
});

describe("the limit on rows", () => {
  const underLimit = <Result>(rows: number, work: () => Result): Result => {
    const previous = setLimits({ rows });
    try {
      return work();
    } finally {
      setLimits(previous);
    }
  };

  test("counts only the rows of data", () => {
    expect(underLimit(3, () => read(`Report\n${CLEAN}Total,1209.5`))).toEqual({ date, sales });
    expect(underLimit(2, () => failureOf(() => readCsv(CLEAN))).code).toBe("LIMIT_EXCEEDED");
  });

  test("is checked before the lines are split", () => {
    const text = `"a"b,c\n${BODY.repeat(1000)}`;
    expect(underLimit(100, () => failureOf(() => readCsv(text))).code).toBe("LIMIT_EXCEEDED");
  });
});

test.each([
  ["DATE, SALES ", ["DATE", "SALES"]],
  ["Order   Date,Net\u00a0sales", ["Order Date", "Net sales"]],
  ["日付,売上\nyyyy-mm-dd,円", ["日付", "売上"]],
  ["Дата,Продажи\nгггг-мм-дд,шт.", ["Дата", "Продажи"]],
  ["Datum,Umsatz\nJJJJ-MM-TT,Stück", ["Datum", "Umsatz"]],
])("the header %j gives the names %j", (header, [time, value]) => {
  expect(read(`${header}\n${BODY}`)).toEqual({ [time]: date, [value]: sales });
});

test("splits quoted cells as Papa Parse writes them", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'x,;" \n') }).map((text) => `x${text}x`);
  const check = fc.property(fc.array(cell, { minLength: 1 }), fc.boolean(), (notes, quotes) => {
    const text = Papa.unparse(
      notes.map((note, n) => ({ n, note })),
      { quotes },
    );
    expect(read(text, { delimiter: "," }).note).toEqual(notes);
  });
  fc.assert(check, { seed: 1 });
});

test("commas in dates and numbers do not outvote the delimiter", () => {
  const text = "ts|y\nNov 27, 1991, 8:00 AM|1,510,973.5\nNov 27, 1991, 9:00 AM|2,065,178.5";
  expect(read(text).y).toEqual([1510973.5, 2065178.5]);
});
