import { readCsv } from "@foresail/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failureOf, fileOf, read, readCells } from "./reading.js";

test.each([
  ["1.5e3", 1500],
  ["+.5", 0.5],
  ["12,5", 12.5],
  ["0,125", 0.125],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1.234.567", 1234567],
  ["1\u202f234,5", 1234.5],
  ["1’234.5", 1234.5],
  ["12,34,567", 1234567],
  ["$1,234", 1234],
  ["-$5.50", -5.5],
  ["5,50 €", 5.5],
  ["EUR 7", 7],
  ["12.5%", 12.5],
  ["12 kWh", 12],
  ["(1,234.50)", -1234.5],
  ["($7)", -7],
  ["$ (7)", -7],
  ["7-", -7],
  ["−7", -7],
  ["１２", 12],
  ["-inf", -Infinity],
])("%s is %d", (cell, value) => {
  expect(readCells([cell])).toEqual([value]);
});

test.each([
  "",
  "NA",
  "n/a",
  "null",
  "NaN",
  "-",
  "#N/A",
  "#VALUE!",
  "#NAME?",
  "#¡REF!",
  "####",
  ".",
])("%j is missing", (cell) => {
  expect(readCells(["1", cell])).toEqual([1, NaN]);
  expect(readCells(["a", cell])).toEqual(["a", null]);
});

test("true and false in any case are booleans", () => {
  expect(readCells(["TRUE", "false", ""])).toEqual([true, false, null]);
});

test.each([
  [["10A", "10B", "11C"]],
  [["Store 1", "Store 2"]],
  [["1.2.3", "1.2.4"]],
  [["(7", "(8"]],
])("%j stays text", (cells) => {
  expect(readCells(cells)).toEqual(cells);
});

describe("the decimal mark", () => {
  test("is decided by the whole column", () => {
    expect(readCells(["1,234", "2,5"])).toEqual([1.234, 2.5]);
    expect(readCells(["1,234", "2.5"])).toEqual([1234, 2.5]);
  });

  test("is decided by the other columns when its own cannot", () => {
    expect(read("a;b\n1.234;2,5").a).toEqual([1234]);
    expect(read("a;b\n1.234;2.5").a).toEqual([1.234]);
  });

  test("is a point in 1.234, unless there are semicolons", () => {
    expect(readCells(["1.234", "5"])).toEqual([1.234, 5]);
    expect(failureOf(() => readCsv(fileOf(["1.234"], ";"))).option).toBe("decimal");
  });

  test.each([[["987", "1,234"]], [["987", "1.012"]]])("is asked for in %j", (cells) => {
    const failure = failureOf(() => readCells(cells));
    expect(failure.option).toBe("decimal");
    expect(failure.message).toContain(`"${cells[1]}" on line 3 of column "x"`);
  });

  test("is asked for in 1.234 where dates or euros suggest a decimal comma", () => {
    expect(failureOf(() => readCsv("date\ty\n31.01.2024\t1.234")).option).toBe("decimal");
    expect(failureOf(() => readCells(["1.234 €"])).option).toBe("decimal");
  });

  test("is taken from the option", () => {
    expect(readCells(["1,234"], { decimal: "." })).toEqual([1234]);
    expect(readCells(["1,234"], { decimal: "," })).toEqual([1.234]);
  });

  test("must agree with the option", () => {
    expect(() => readCells(["1", "2.5"], { decimal: "," })).toThrow('"2.5" on line 3');
  });
});

test("reads amounts as Intl.NumberFormat writes them", () => {
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR");
  const cents = fc.array(fc.integer(), { minLength: 1 });
  const style = fc.constantFrom("decimal" as const, "currency" as const);
  const check = fc.property(locale, style, cents, (locale, style, cents) => {
    const settings = { style, currency: "EUR", currencySign: "accounting" } as const;
    const { format } = new Intl.NumberFormat(locale, { ...settings, minimumFractionDigits: 2 });
    const amounts = cents.map((amount) => amount / 100);
    expect(readCells(amounts.map(format))).toEqual(amounts);
  });
  fc.assert(check, { seed: 1 });
});
