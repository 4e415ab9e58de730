import { gzipSync } from "node:zlib";
import { decodeText, readCsv } from "@foresail/io";
import { describe, expect, test } from "vitest";
import { failureOf, read, warningCodes } from "./reading.js";

const TEXT = "city,price\nZürich,5 €\n";
const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");
const WESTERN = bytesOf("city,price\nZ\xfcrich,5 \x80\n");
// Python: "Москва".encode("cp1251")
const CYRILLIC = bytesOf("city,price\n\xcc\xee\xf1\xea\xe2\xe0,5\n");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
  ["Windows-1252", WESTERN],
])("finds %s", (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  expect(read(bytes)).toEqual({ city: ["Zürich"], price: [5] });
});

test("warns when letters depend on the guess of Windows-1252", () => {
  expect(warningCodes(WESTERN)).toEqual(["ASSUMED_ENCODING"]);
  expect(warningCodes(bytesOf("a,b\n1,5 \x80"))).toEqual([]);
  expect(read(bytesOf("a,b\n1,\x80\xa05")).b).toEqual([5]);
});

test("decodeText asks for the encoding of other scripts, and uses it", () => {
  const failure = failureOf(() => decodeText(CYRILLIC));
  expect(failure.option).toBe("encoding");
  expect(failure.message).toContain("Line 2");
  expect(decodeText(CYRILLIC, "windows-1251")).toContain("Москва");
});

describe("a table in a legacy code page", () => {
  const tableUnder = (header: string): Buffer =>
    Buffer.concat([Buffer.from(header, "hex"), bytesOf("\n2024-01-01,5\n")]);

  // The bytes are from Python's str.encode.
  test.each([
    ["windows-1251", "Дата,Продажи", "c4e0f2e02ccff0eee4e0e6e8"],
    ["koi8-r", "Дата,Продажи", "e4c1d4c12cf0d2cfc4c1d6c9"],
    ["ibm866", "Дата,Выручка", "84a0e2a02c82ebe0e3e7aaa0"],
    ["windows-1253", "Ημερομηνία,Πωλήσεις", "c7ece5f1efece7eddfe12cd0f9ebdef3e5e9f2"],
    ["windows-1255", "תאריך,מכירות", "fae0f8e9ea2ceeebe9f8e5fa"],
    ["windows-1256", "التاريخ,المبيعات", "c7e1cac7d1edce2cc7e1e3c8eddac7ca"],
    ["windows-874", "วันที่,ยอดขาย", "c7d1b9b7d5e82cc2cdb4a2d2c2"],
    ["shift_jis", "日付,売上", "93fa95742c94848fe3"],
    ["euc-jp", "日付,売上", "c6fcc9d52cc7e4bee5"],
    ["gbk", "日期,销售额", "c8d5c6da2ccffacadbb6ee"],
    ["big5", "日期,銷售額", "a4e9b4c12cbe50b0e2c342"],
    ["euc-kr", "날짜,매출", "b3afc2a52cb8c5c3e2"],
  ])("is read as %s, with a warning", (encoding, header, bytes) => {
    const { columns, warnings } = readCsv(tableUnder(bytes));
    expect(Object.keys(columns).join()).toBe(header);
    expect(warnings).toEqual([
      { code: "ASSUMED_ENCODING", message: expect.stringContaining(encoding) },
    ]);
    expect(readCsv(tableUnder(bytes), { encoding })).toEqual({ columns, warnings: [] });
  });

  test("keeps its values, with a warning, if the page is not recognized", () => {
    // "Dzień,Ilość" in Windows-1250
    const bytes = tableUnder("447a6965f12c496c6f9ce6");
    expect(Object.values(read(bytes))).toEqual([["2024-01-01"], [5]]);
    expect(warningCodes(bytes)).toEqual(["ASSUMED_ENCODING"]);
  });

  test("needs the encoding if its values depend on it", () => {
    // Amounts such as "5円" in Shift JIS, with no other word to show the script.
    const bytes = bytesOf("date,y\n2024-01-01,5\x89\x7e\n2024-01-02,6\x89\x7e\n");
    expect(failureOf(() => readCsv(bytes)).option).toBe("encoding");
  });
});

test("a table in UTF-8 survives a stray byte, with a warning that gives its line", () => {
  const { columns, warnings } = readCsv(Buffer.concat([Buffer.from(TEXT), bytesOf("K\xf6ln,6\n")]));
  expect(columns.city).toEqual(["Zürich", "K\ufffdln"]);
  expect(warnings[0].message).toContain("line 3");
});

test("names the line of a stray byte in UTF-8", () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), bytesOf("K\xf6ln,6\n")]);
  expect(() => decodeText(bytes)).toThrow("Line 3 is not valid utf-8");
});

test("does not fall back from a stated encoding", () => {
  expect(() => decodeText(WESTERN, "utf-8")).toThrow("Line 2 is not valid utf-8");
});

test("trusts a byte-order mark over a stated encoding", () => {
  expect(decodeText(Buffer.from(`\ufeff${TEXT}`), "windows-1252")).toBe(TEXT);
});

test("composes accents that macOS stores apart", () => {
  expect(read(TEXT.normalize("NFD")).city).toEqual(["Zürich"]);
});

test.each([
  ["xlsx", bytesOf("PK\x03\x04\x14\0")],
  ["Parquet", bytesOf("PAR1\x15\x04")],
  ["gzip", gzipSync(TEXT)],
  ["binary", Uint8Array.from({ length: 256 }, (_, byte) => byte)],
])("refuses %s data", (format, bytes) => {
  const failure = failureOf(() => readCsv(bytes));
  expect(failure.code).toBe("UNSUPPORTED");
  expect(failure.message).toContain(format);
});
