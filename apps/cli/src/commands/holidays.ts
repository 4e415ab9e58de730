import { listCountries, listHolidays } from "@foresail/holidays";
import { printRows } from "../output/report.js";

export interface HolidaysFlags {
  readonly from?: number;
  readonly to?: number;
  readonly subdivisions?: boolean;
  readonly json?: boolean;
}

export async function holidaysCommand(countries: string[], flags: HolidaysFlags): Promise<void> {
  if (countries.length === 0) return printCountries(flags);
  const from = flags.from ?? flags.to ?? new Date().getUTCFullYear();
  const years = { from, to: flags.to ?? from };
  const { holidays, warnings } = await listHolidays(countries, years);
  printRows(holidays, { ...flags, warnings });
}

async function printCountries(flags: HolidaysFlags): Promise<void> {
  const countries = await listCountries();
  if (flags.json) return printRows(countries, flags);
  const rows = countries.flatMap(({ code, name, aliases, subdivisions }) => [
    { code, name, aliases: aliases.join(", ") },
    ...(flags.subdivisions ? subdivisions.map((each) => ({ ...each, aliases: "" })) : []),
  ]);
  printRows(rows, flags);
}
