import { warn } from "@foresail/core";
import { DAY, HOUR, MINUTE, quote, SECOND } from "@foresail/core/internal";
import { dayIfValid } from "../cells/calendar-date.js";
import { timeWordOf } from "../cells/headings.js";
import { isoWriter } from "../cells/written-date.js";
import { type DateSystem, SERIAL_OF_1970 } from "./conventions.js";
import { gridCoverage } from "./spacing.js";
import { mapCells, type TextColumn } from "./text-column.js";
import type { TypedColumn } from "./typed-column.js";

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
const CLUES = ["date", "hinted", "year", "first"] as const;
type Clue = (typeof CLUES)[number];

const COMPACT = /^((?:1[89]|20)\d\d)(\d\d)(\d\d)?([01]\d|2[0-3])?([0-5]\d)?([0-5]\d)?$/;

const YEARS: Numbering = { name: "years", wallTime: bareYear, isCommonplace: true };
const numberingsIn = (system: DateSystem): readonly Numbering[] => [
  YEARS,
  { name: "years and months", wallTime: (n) => (n < 1e6 ? compact(n) : NaN), isCommonplace: true },
  { name: "dates without separators", wallTime: (n) => (n >= 1e7 ? compact(n) : NaN) },
  { name: "Excel serial dates", wallTime: (n) => excelSerial(n, system), isCommonplace: true },
  { name: "epoch seconds", wallTime: (n) => epoch(n * SECOND), isUtc: true },
  { name: "epoch milliseconds", wallTime: epoch, isUtc: true },
  { name: "epoch microseconds", wallTime: (n) => epoch(n / 1e3), isUtc: true },
  { name: "epoch nanoseconds", wallTime: (n) => epoch(n / 1e6), isUtc: true },
];

/** Reads at most one column of numbers as the time, in a table that has no column of dates. */
export function withNumericDates(
  columns: readonly TypedColumn[],
  system: DateSystem,
): readonly TypedColumn[] {
  if (columns.length < 2) return columns;
  const clues = columns.map(({ source }, index) => clueOf(source.heading, index));
  for (const clue of CLUES) {
    for (const [index, { source, values }] of columns.entries()) {
      if (!(values instanceof Float64Array) || clues[index] !== clue) continue;
      const numbering = numberingOf(values, clue, system);
      if (numbering) return columns.with(index, asTimes(source, values, numbering));
    }
  }
  return columns;
}

function clueOf(heading: string, index: number): Clue | null {
  const word = timeWordOf(heading);
  if (word === "date" || word === "year") return word;
  if (word !== null || heading === "") return "hinted";
  return index === 0 ? "first" : null;
}

/** A weaker clue needs regular spacing too, and the weakest a form that amounts seldom have. */
function numberingOf(numbers: Float64Array, clue: Clue, system: DateSystem): Numbering | null {
  const numbering = (clue === "year" ? [YEARS] : numberingsIn(system)).find(({ wallTime }) =>
    numbers.every((number) => Number.isNaN(number) || !Number.isNaN(wallTime(number))),
  );
  if (!numbering || clue === "date" || clue === "year") return numbering ?? null;
  const times = numbers.map(numbering.wallTime);
  // Consecutive identifiers would pass for seconds, but hardly for minutes.
  const isDistinctive = !numbering.isCommonplace && !times.some((time) => time % MINUTE > 0);
  const coverage = gridCoverage(times);
  const isPlausible = clue === "hinted" || isDistinctive || (numbering === YEARS && coverage === 1);
  return isPlausible && coverage > 0 ? numbering : null;
}

/**
 * Instants come as Dates, which a series reads in its own zone, or in UTC if it has none. As text
 * they would either force a zone on the series, or be taken for its local times.
 */
function asTimes(source: TextColumn, numbers: Float64Array, numbering: Numbering): TypedColumn {
  const times = numbers.map(numbering.wallTime);
  const hasClock = times.some((time) => Math.abs(time % DAY) > 0);
  const writeIso = isoWriter();
  const write = (time: number): string => writeIso(time, hasClock ? "" : undefined);
  const values = mapCells(source, (cell, position) => {
    const time = times[position];
    if (Number.isNaN(time)) return cell;
    return numbering.isUtc && hasClock ? new Date(time) : write(time);
  });
  const first = times.findIndex(Number.isFinite);
  const example = `${numbers[first]} is ${write(times[first])}${numbering.isUtc ? " in UTC" : ""}`;
  warn("NUMBERS_AS_DATES", `Read column ${quote(source.name)} as ${numbering.name}: ${example}.`);
  return { source, values, isTime: true };
}

function bareYear(year: number): number {
  return Number.isInteger(year) && year >= 1500 && year <= 2200
    ? dayIfValid(year, 1, 1) * DAY
    : NaN;
}

function compact(number: number): number {
  const match = COMPACT.exec(String(number));
  if (!match) return NaN;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0] = match;
  const clock = Number(hour) * HOUR + Number(minute) * MINUTE + Number(second) * SECOND;
  return dayIfValid(Number(year), Number(month), Number(day)) * DAY + clock;
}

/** From 1927 to 2091. Rounded to the second, since a fraction of a day is seldom exact. */
function excelSerial(serial: number, system: DateSystem): number {
  if (!(serial >= 10_000 && serial < 70_000)) return NaN;
  return Math.round(((serial - SERIAL_OF_1970[system]) * DAY) / SECOND) * SECOND;
}

/** From 1973 to 2096. */
function epoch(milliseconds: number): number {
  return milliseconds >= 1e11 && milliseconds < 4e12 ? Math.round(milliseconds) : NaN;
}
