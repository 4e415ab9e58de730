import { ForesailError, Frame } from "@foresail/core";
import { readCsv } from "@foresail/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileOf } from "./reading.js";
import { writtenTable } from "./written-forms.js";

/** Any other kind of error fails the test. */
function attempt<Result>(work: () => Result): Result | ForesailError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ForesailError) return error;
    throw error;
  }
}

function expectTableOrRefusal(input: string | Uint8Array): void {
  const result = attempt(() => readCsv(input));
  if (result instanceof ForesailError) return;
  expect(new Set(Object.values(result.columns).map(({ length }) => length)).size).toBe(1);
}

const textOf = (pieces: readonly string[], maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: "max" });

test("a table in any mixture of forms reads back equal, or is refused as ambiguous", () => {
  const numRuns = 600;
  let refused = 0;
  const check = fc.property(writtenTable, ({ bytes, times, values }) => {
    const result = attempt(() => readCsv(bytes));
    if (result instanceof ForesailError) {
      expect(result.message).toMatch(/do not settle it/);
      expect(["dateOrder", "decimal"]).toContain(result.option);
      refused++;
      return;
    }
    const frame = Frame.from(result.columns);
    expect(frame.timeZone).toBeNull();
    expect([...frame.time]).toEqual(times);
    expect([...frame.targetValues()]).toEqual(values);
  });
  fc.assert(check, { seed: 1, numRuns });
  expect(refused).toBeLessThan(numRuns / 10);
});

test("a file with bytes changed or cut off gives a table or a ForesailError", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
  const check = fc.property(writtenTable, changes, fc.nat(2000), ({ bytes }, changes, length) => {
    const mangled = Uint8Array.from(bytes.subarray(0, length));
    for (const [place, byte] of changes) mangled[place % mangled.length] = byte;
    expectTableOrRefusal(mangled);
  });
  fc.assert(check, { seed: 1, numRuns: 500 });
});

test("any text gives a table or a ForesailError", () => {
  const signs = [...',,;\n\n\r" -#', "sep="];
  const words = ["1", "2.5", "a", "Total", "1/2/24", "2024-01-01", "2024", "year", "month", "9:00"];
  const check = fc.property(textOf([...signs, ...words], 30), expectTableOrRefusal);
  fc.assert(check, { seed: 1, numRuns: 2000 });
});

test.each([
  ["dates", "2024-01-31", [..."0129-/.:T Z+", "2024", "9999-12-31", "24:00", "Jan", "Q1", "pm"]],
  ["numbers", "1.5", [..."0159.,-+() $%e'", "e999", "000", "inf", "１"]],
])("mangled %s give a table or a ForesailError", (_, sound, pieces) => {
  const check = fc.property(fc.array(textOf(pieces, 8), { maxLength: 3 }), (cells) => {
    expectTableOrRefusal(fileOf([sound, sound, sound, ...cells]));
  });
  fc.assert(check, { seed: 1, numRuns: 1000 });
});
