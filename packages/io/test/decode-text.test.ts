import { gzipSync } from "node:zlib";
import { decodeText, readCsv } from "@foresail/io";
import { expect, test } from "vitest";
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
});

test("asks for the encoding of other scripts, and uses it", () => {
  const failure = failureOf(() => readCsv(CYRILLIC));
  expect(failure.option).toBe("encoding");
  expect(failure.message).toContain("Line 2");
  expect(read(CYRILLIC, { encoding: "windows-1251" }).city).toEqual(["Москва"]);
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
