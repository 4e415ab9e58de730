// Writes dist/tables, the module `#tables`, with the package's own compiled code. The commonest
// calendars are then looked up in milliseconds, where loading and running their rules takes a second.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { computeHolidays } from "../dist/compute-holidays.js";
import { allCountries } from "../dist/countries.js";
import { warningsOfGaps } from "../dist/gaps.js";

const YEARS = { from: 1940, to: 2060 };

/** The five of a default forecast, then large economies whose rules are quick to run. */
const CODES = `
  US GB IN FR CN
  AT AU BE BR CA-ON CH DE DK ECB ES FI IE IT MX NL NO PL PT SE ZA
`.match(/\S+/g);

// Minifiers keep a comment that begins like this one.
const ATTRIBUTION = `/*! @license CC-BY-SA-4.0
 * Adapted from the data of date-holidays, by commenthol and contributors, whose LICENSE file lists
 * its sources: https://github.com/commenthol/date-holidays
 * The README of @foresail/holidays describes the changes.
 * Licensed under https://creativecommons.org/licenses/by-sa/4.0/
 */`;

const folder = new URL("../dist/tables/", import.meta.url);

function writeModule(name, ...statements) {
  writeFileSync(new URL(`${name}.js`, folder), [ATTRIBUTION, ...statements, ""].join("\n"));
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const code of CODES) {
  const [gap] = warningsOfGaps(code, code, YEARS);
  if (gap) throw new Error(`A table holds no warnings, so ${code} cannot have one. ${gap.message}`);
  writeModule(code, `export default ${JSON.stringify(computeHolidays(code, YEARS))};`);
}

// Each import is spelled out, so that a bundler can see it.
const loaders = CODES.map((code) => `  ["${code}", () => import("./${code}.js")],`);
writeModule(
  "index",
  `export const COUNTRIES = ${JSON.stringify(allCountries())};`,
  `export const TABLE_YEARS = ${JSON.stringify(YEARS)};`,
  `export const TABLES = new Map([\n${loaders.join("\n")}\n]);`,
);
