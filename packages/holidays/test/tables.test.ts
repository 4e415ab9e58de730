import { listCountries, loadCalendar } from "@foresail/holidays";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TABLE_YEARS, TABLES } from "#tables";
import { computeHolidays } from "../src/compute-holidays.js";
import { allCountries } from "../src/countries.js";
import { warningsOfGaps } from "../src/gaps.js";

async function expectAsComputed(code: string, years: { from: number; to: number }) {
  const { countries, warnings } = await loadCalendar([code], years);
  expect(countries[code]).toEqual(computeHolidays(code, years));
  expect(warnings).toEqual(warningsOfGaps(code, code, years));
}

test.each([...TABLES.keys()])("the table of %s holds what its rules give", (code) =>
  expectAsComputed(code, TABLE_YEARS),
);

test("any span of years is as the rules give it, within a table or beyond either end", async () => {
  const { from: first, to: last } = TABLE_YEARS;
  const year = fc.integer({ min: first - 3, max: last + 3 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...TABLES.keys()), year, year, (code, a, b) =>
      expectAsComputed(code, { from: Math.min(a, b), to: Math.max(a, b) }),
    ),
    {
      seed: 1,
      examples: [
        ["US", first - 1, first],
        ["US", last, last + 1],
        // New Year's Day of 2022 was observed on the last day of 2021.
        ["US", 2021, 2021],
        ["US", 2022, 2022],
      ],
    },
  );
});

test("the stored list of countries is the library's", async () => {
  expect(await listCountries()).toEqual(allCountries());
});

test("changing a result does not change the next", async () => {
  (await loadCalendar(["FR"], TABLE_YEARS)).countries.FR.dates.length = 0;
  (await listCountries())[0].aliases.length = 0;
  await expectAsComputed("FR", TABLE_YEARS);
  expect(await listCountries()).toEqual(allCountries());
});
