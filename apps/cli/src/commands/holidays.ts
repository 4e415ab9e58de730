import { ForesailError } from "@foresail/core";
import { listCountries, listHolidays } from "@foresail/holidays";
import { print } from "../output/print.js";
import { table } from "../output/text.js";

export interface HolidaysFlags {
  readonly from?: number;
  readonly to?: number;
  readonly subdivisions?: boolean;
  readonly json?: boolean;
}

export async function holidaysCommand(countries: string[], flags: HolidaysFlags): Promise<void> {
  if (countries.length === 0) return printCountries(flags);
  if (flags.subdivisions) {
    const reason =
      "--subdivisions is for the list of countries. For one's holidays, name it: US-CA.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const from = flags.from ?? flags.to ?? new Date().getUTCFullYear();
  const years = { from, to: flags.to ?? from };
  const { holidays: rows, warnings } = await listHolidays(countries, years);
  await print({ warnings, data: rows, rows, paragraphs: () => textTable(rows) }, flags);
}

async function printCountries(flags: HolidaysFlags): Promise<void> {
  if ((flags.from ?? flags.to) !== undefined) {
    const reason = "--from and --to are the years of a country's holidays. Name one, such as US.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const countries = await listCountries();
  const rows = countries.flatMap(({ code, name, aliases, subdivisions }) => [
    { code, name, aliases: aliases.join(", ") },
    ...(flags.subdivisions ? subdivisions.map((each) => ({ ...each, aliases: "" })) : []),
  ]);
  await print({ warnings: [], data: countries, rows, paragraphs: () => textTable(rows) }, flags);
}

function textTable(rows: readonly object[]): string[] {
  if (rows.length === 0) return [];
  const header = Object.keys(rows[0]);
  return [table([header, ...rows.map(Object.values)], [...header.keys()])];
}
