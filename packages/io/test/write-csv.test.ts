import { readCsv, writeCsv } from "@foresail/io";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { read } from "./reading.js";

test("writes a column for every key, and leaves missing values empty", () => {
  const rows = [
    { ts: new Date(0), y: -1.5 },
    { ts: null, y: NaN, promo: true },
  ];
  expect(writeCsv(rows)).toBe("ts,y,promo\n1970-01-01T00:00:00.000Z,-1.5,\n,,true\n");
});

test("writes nothing for no rows", () => {
  expect(writeCsv([])).toBe("");
});

test("quotes as RFC 4180 does", () => {
  expect(writeCsv([{ "a,b": 'say "hi"\nthen go' }])).toBe('"a,b"\n"say ""hi""\nthen go"\n');
});

test.each([
  ["=1+1", "'=1+1"],
  ["+A1", "'+A1"],
  ["-1+A1", "'-1+A1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["  =A1", "'  =A1"],
  ["\tA1", "'\tA1"],
  ["a;=A1", "a;'=A1"],
  ["-5", "'-5"],
])("writes the text %j as %j, in cells and names", (text, written) => {
  expect(writeCsv([{ [text]: text }])).toBe(`${written}\n${written}\n`);
});

test("does not take a value from a row's prototype", () => {
  expect(writeCsv([{ a: 1, constructor: 2 }, { a: 3 }])).toBe("a,constructor\n1,2\n3,\n");
});

test("gives each field of an object a column, as a forecast's quantiles need", () => {
  const rows = [{ y: 1, quantiles: { 0.1: 0.5, 0.9: 2 }, list: [1] }];
  expect(writeCsv(rows)).toBe("y,quantiles.0.1,quantiles.0.9,list\n1,0.5,2,[1]\n");
  expect(() => writeCsv([{ a: { b: 1 }, "a.b": 2 }])).toThrow('both be the column "a.b"');
});

test("takes the columns that a reader gives", () => {
  const text = "ts,y\n2024-01-01,1.5\n2024-01-02,\n2024-01-03,4\n";
  expect(writeCsv(readCsv(text).columns)).toBe(text);
});

test("names a row that is no object", () => {
  expect(() => writeCsv([{}, 5 as never])).toThrow("row 2 is 5");
});

test("numbers come back exactly", () => {
  const number = fc.double().filter((value) => !Object.is(value, -0));
  const check = fc.property(fc.array(number), (more) => {
    const values = [0.1, ...more];
    expect(read(writeCsv(values.map((y, n) => ({ n, y })))).y).toEqual(values);
  });
  fc.assert(check, { seed: 1 });
});

test("no text cell or name starts with a formula character, whatever the delimiter", () => {
  const unit = fc.constantFrom(...'=+-@＝\t\r\n ",;1.a');
  const text = fc.string({ unit, maxLength: 6 });
  const check = fc.property(
    text,
    text,
    fc.constantFrom(",", ";", "\t"),
    (name, cell, delimiter) => {
      const written = writeCsv([{ [name]: cell, last: [cell] }]);
      const cells = Papa.parse<string[]>(written, { delimiter, newline: "\n" }).data.flat();
      const start = delimiter === "," ? /^[=+\-@＝\t\r]/ : /^[=+\-@＝]/;
      expect(cells.filter((found) => start.test(found))).toEqual([]);
    },
  );
  fc.assert(check, { seed: 1, numRuns: 2000 });
});
