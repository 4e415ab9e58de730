import type { Command } from "commander";
import type { HolidaysFlags } from "../commands/holidays.js";
import { appendNames, parseWhole } from "./values.js";

export function addHolidays(program: Command): void {
  program
    .command("holidays")
    .description("list the countries, or the holidays of some")
    .argument("[countries...]", "names or codes, such as France, US or US-CA", appendNames, [])
    .option("--from <year>", "the first year (default: this one)", parseWhole)
    .option("--to <year>", "the last year (default: the first)", parseWhole)
    .option("--subdivisions", "list states and provinces with the countries")
    .option("--json", "print JSON")
    .action(async (countries: string[], flags: HolidaysFlags) => {
      await (await import("../commands/holidays.js")).holidaysCommand(countries, flags);
    });
}
