// The module `#tables`, which scripts/write-tables.mjs writes after the compiler has run.
import type { CountryHolidays } from "@foresail/core";
import type { Country } from "./list-countries.js";
import type { Years } from "./load-calendar.js";

/** Every country with a calendar, in the order of their codes. */
export const COUNTRIES: readonly Country[];

export const TABLE_YEARS: Years;

/** By code, the calendars that have a table. None has a known gap in `TABLE_YEARS`. */
export const TABLES: ReadonlyMap<string, () => Promise<{ readonly default: CountryHolidays }>>;
