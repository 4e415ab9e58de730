import type { Warning } from "@foresail/core";
import { joinWords, quote } from "@foresail/core/internal";
import type { Years } from "./load-calendar.js";
import { type Rulebook, rulebookOf } from "./rulebook.js";

/** A holiday, and the years in which it is held on a date that we do not know. */
interface Gap {
  readonly name: string;
  readonly years: readonly number[];
}

/** The calendars that date-holidays looks up in a table: the rules that use one, and its years. */
const CALENDAR_TABLES = [
  {
    rules: /\d (Muharram|Safar|Rabi|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu)/,
    first: 1970,
    last: 2076,
  },
  {
    rules: /\d (Nisan|Iyyar|Sivan|Tamuz|Av|Elul|Tishrei|Cheshvan|Kislev|Tevet|Shvat|Adar)/,
    first: 1969,
    last: 2099,
  },
];

const DATED_RULE = /^(\d{4})-\d/;

/** A holiday with dates in fewer years than this is taken for a one-off, such as an election. */
const FEWEST_LISTED_YEARS = 5;

/** One warning if the calendar with this code is known to lack holidays, and otherwise none. */
export function warningsOfGaps(country: string, code: string, { from, to }: Years): Warning[] {
  const rulebook = rulebookOf(code);
  const years = Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  const gaps = [...gapsInTables(rulebook, years), ...gapsInLists(rulebook, years)];
  if (gaps.length === 0) return [];
  const message =
    `The holiday calendar of ${quote(country)} lacks ${describe(gaps)}. Those days pass for ` +
    "ordinary ones. If they matter to your series, give their dates as events of your own.";
  return [{ code: "INCOMPLETE_CALENDAR", message }];
}

/** Beyond either end of a table, the holidays that it gives at that end are missing. */
function gapsInTables(rulebook: Rulebook, years: readonly number[]): Gap[] {
  return CALENDAR_TABLES.flatMap(({ rules, first, last }) => {
    const beyond = (end: number, missing: readonly number[]): Gap[] => {
      if (missing.length === 0) return [];
      const holidays = rulebook.holidaysIn(end).filter(({ rule }) => rules.test(rule));
      return holidays
        .filter(({ substitute }) => !substitute)
        .map(({ name }) => ({ name, years: missing }));
    };
    const earlier = years.filter((year) => year < first);
    const later = years.filter((year) => year > last);
    return [...beyond(first, earlier), ...beyond(last, later)];
  });
}

/** Some holidays have no rule, only a list of dates, such as Singapore's Deepavali. */
function gapsInLists(rulebook: Rulebook, years: readonly number[]): Gap[] {
  const rules = rulebook.rules();
  return [...new Set(rules.map(({ name }) => name))].flatMap((name) => {
    const own = rules.filter((each) => each.name === name);
    const listed = new Set(own.map(({ rule }) => Number(rule.match(DATED_RULE)?.[1])));
    const recurs = own.some(({ rule }) => !DATED_RULE.test(rule));
    if (recurs || listed.size < FEWEST_LISTED_YEARS) return [];
    const firstHeld = rulebook.adjustments.firstHeld?.[name] ?? -Infinity;
    const missing = years.filter((year) => year >= firstHeld && !listed.has(year));
    return missing.length > 0 ? [{ name, years: missing }] : [];
  });
}

/** `"A" and "B" in 1948 to 1969; "C" in 2031`. */
function describe(gaps: readonly Gap[]): string {
  const namesByYears = new Map<string, string[]>();
  for (const name of new Set(gaps.map((gap) => gap.name))) {
    const years = describeYears(gaps.flatMap((gap) => (gap.name === name ? gap.years : [])));
    namesByYears.set(years, [...(namesByYears.get(years) ?? []), JSON.stringify(name)]);
  }
  const phrases = [...namesByYears].map(
    ([years, names]) => `${joinWords(names, "and")} in ${years}`,
  );
  return phrases.join("; ");
}

/** `1948 to 1969 and 2077`, from ascending years that may repeat. */
function describeYears(years: readonly number[]): string {
  const all = new Set(years);
  const starts = [...all].filter((year) => !all.has(year - 1));
  const ends = [...all].filter((year) => !all.has(year + 1));
  const runs = starts.map((start, i) =>
    start === ends[i] ? `${start}` : `${start} to ${ends[i]}`,
  );
  return joinWords(runs, "and");
}
