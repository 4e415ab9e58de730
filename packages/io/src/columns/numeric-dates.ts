import { warn } from "@foresail/core";
import { DAY, HOUR, MINUTE, quote, SECOND } from "@foresail/core/internal";
import { dayIfValid } from "../cells/calendar-date.js";
import { isoText } from "../cells/written-date.js";
import { gridCoverage } from "./spacing.js";
import type { TypedColumn } from "./strays.js";
import type { Cells, TextColumn } from "./text-column.js";

/** A way to write times as numbers. */
interface Numbering {
  readonly name: string;
  /** NaN for a number that is no plausible time. */
  wallTime(number: number): number;
  /** Whether the times are instants, counted in UTC. */
  readonly isUtc?: boolean;
  /** Whether ordinary counts and amounts look the same. */
  readonly isCommonplace?: boolean;
}

/** Why a column may be the time, from the strongest reason: its heading, or its place. */
const CLUES = ["named", "hinted", "first"] as const;
type Clue = (typeof CLUES)[number];

const EXCEL_DAY_OF_1970 = 25_569;
const COMPACT = /^((?:1[89]|20)\d\d)(\d\d)(\d\d)?([01]\d|2[0-3])?([0-5]\d)?([0-5]\d)?$/;

const NUMBERINGS: readonly Numbering[] = [
  { name: "years and months", wallTime: (n) => (n < 1e6 ? compact(n) : NaN), isCommonplace: true },
  { name: "dates without separators", wallTime: (n) => (n >= 1e7 ? compact(n) : NaN) },
  { name: "Excel serial dates", wallTime: excelSerial, isCommonplace: true },
  { name: "epoch seconds", wallTime: (n) => epoch(n * SECOND), isUtc: true },
  { name: "epoch milliseconds", wallTime: epoch, isUtc: true },
];

const DATE_HEADING =
  /^(?:ts|ds)$|(?:^|[^a-z])(?:date|datetime|timestamp|epoch|unix|datum|fecha)\)?$/;
const PERIOD_HEADING = /^(?:t|dt|time|hour|day|week|month|quarter|period)$|^(?:date|unix)| at$/;
/** As in `sales to date`, which is an amount. */
const RUNNING_TOTAL = /\bto.date$/;
const YEAR_HEADING = /^(?:year|yr|jahr|année|año)$/;

/** Reads at most one column of numbers as the time, in a table that has no column of dates. */
export function withNumericDates(
  columns: readonly TextColumn[],
  values: readonly TypedColumn["values"][],
): readonly TypedColumn["values"][] {
  if (columns.length < 2) return values;
  const headings = columns.map(({ heading }) => inWords(heading));
  const hasYears = headings.some((heading) => YEAR_HEADING.test(heading));
  for (const clue of hasYears ? CLUES.slice(0, 1) : CLUES) {
    for (const [index, numbers] of values.entries()) {
      if (!(numbers instanceof Float64Array) || clueOf(headings[index], index) !== clue) continue;
      const dates = readNumericDates(columns[index], numbers, clue);
      if (dates) return values.with(index, dates);
    }
  }
  return values;
}

function inWords(heading: string): string {
  return heading.replaceAll(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
}

function clueOf(heading: string, index: number): Clue | null {
  if (DATE_HEADING.test(heading) && !RUNNING_TOTAL.test(heading)) return "named";
  if (PERIOD_HEADING.test(heading) || (index === 0 && heading === "")) return "hinted";
  return index === 0 ? "first" : null;
}

/** A weaker clue needs regular spacing too, and the weakest a form that amounts seldom have. */
function readNumericDates(column: TextColumn, numbers: Float64Array, clue: Clue): Cells | null {
  const numbering = NUMBERINGS.find(({ wallTime }) =>
    numbers.every((number) => Number.isNaN(number) || !Number.isNaN(wallTime(number))),
  );
  if (!numbering) return null;
  const times = numbers.map(numbering.wallTime);
  // Consecutive identifiers would pass for seconds, but hardly for minutes.
  const isDistinctive = !numbering.isCommonplace && times.every((time) => time % MINUTE === 0);
  if (clue === "first" && !isDistinctive) return null;
  if (clue !== "named" && gridCoverage(times) === 0) return null;

  const offset = numbering.isUtc ? "Z" : "";
  const hasClock = offset !== "" || times.some((time) => Math.abs(time % DAY) > 0);
  const texts = Array.from(times, (time) =>
    Number.isNaN(time) ? null : isoText(time, hasClock) + offset,
  );
  const first = texts.findIndex((text) => text !== null);
  const example = `${numbers[first]} is ${texts[first]}`;
  warn("NUMBERS_AS_DATES", `Read column ${quote(column.name)} as ${numbering.name}: ${example}.`);
  return texts;
}

function compact(number: number): number {
  const match = COMPACT.exec(String(number));
  if (!match) return NaN;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0] = match;
  const clock = Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND;
  return dayIfValid(Number(year), Number(month), Number(day)) * DAY + clock;
}

/** From 1927 to 2091. Rounded to the second, since a fraction of a day is seldom exact. */
function excelSerial(serial: number): number {
  if (!(serial >= 10_000 && serial < 70_000)) return NaN;
  return Math.round(((serial - EXCEL_DAY_OF_1970) * DAY) / SECOND) * SECOND;
}

/** From 1973 to 2096. */
function epoch(milliseconds: number): number {
  return milliseconds >= 1e11 && milliseconds < 4e12 ? Math.round(milliseconds) : NaN;
}
