import { warn } from "@foresail/core";
import { DAY, quote, quoteNames } from "@foresail/core/internal";
import { type TimeWord, timeWordOf } from "../cells/headings.js";
import { dateParser, isoWriter } from "../cells/written-date.js";
import type { TextColumn } from "./text-column.js";
import type { TypedColumn } from "./typed-column.js";

/** Columns that make a time together, and how their cells are written as one. */
interface Layout {
  readonly parts: readonly TimeWord[];
  write(cells: readonly string[]): string;
}

const DATE: readonly TimeWord[] = ["year", "month", "day"];

/** From the finest. A column of clock times is joined later, as to any column of dates. */
const LAYOUTS: readonly Layout[] = [
  { parts: [...DATE, "hour", "minute", "second"], write: withClock },
  { parts: [...DATE, "hour", "minute"], write: withClock },
  { parts: [...DATE, "hour"], write: (cells) => withClock([...cells, "0"]) },
  { parts: DATE, write: (cells) => cells.join("-") },
  { parts: ["year", "week"], write: ([year, week]) => `${year}-W${twoDigits(week)}` },
  { parts: ["year", "month"], write: (cells) => cells.join("-") },
  { parts: ["year", "quarter"], write: ([year, part]) => `${year}-Q${part.replace(/^q/i, "")}` },
];

const SAMPLE_ROWS = 200;

/** Makes one column of times of columns such as year, month and day, if the table has them. */
export function joinDateParts(columns: readonly TypedColumn[]): readonly TypedColumn[] | null {
  const sources = columns.map(({ source }) => source);
  const words = sources.map(({ heading }) => timeWordOf(heading));
  for (const layout of LAYOUTS) {
    if (!layout.parts.every((part) => words.includes(part))) continue;
    const parts = layout.parts.map((part) => sources[words.indexOf(part)]);
    const values = readTimes(parts, layout);
    if (values === null) continue;

    const others = columns.filter(({ source }) => !parts.includes(source));
    let name = "date";
    while (others.some(({ source }) => source.name === name)) name += "_";
    const names = quoteNames(parts.map((part) => part.name));
    warn("JOINED_COLUMNS", `Read the columns ${names} as one, called ${quote(name)}.`);
    return [{ source: { ...parts[0], name }, values, isTime: true }, ...others];
  }
  return null;
}

/** Null unless most rows give a time. One that gives none keeps its text, to be quoted. */
function readTimes(parts: readonly TextColumn[], layout: Layout): (string | null)[] | null {
  const [parseDate, writeIso] = [dateParser(), isoWriter()];
  const textAt = (row: number): string | null => {
    const cells = parts.map((part) => part.at(row)?.replace(/\.0$/, ""));
    return cells.every((cell) => cell !== undefined) ? layout.write(cells) : null;
  };
  const { length } = parts[0];
  const sample = Array.from({ length: Math.min(length, SAMPLE_ROWS) }, (_, row) => textAt(row));
  const dated = sample.filter((text) => text !== null && /^\d{4}-/.test(text) && parseDate(text));
  if (dated.length <= sample.length / 2) return null;

  return Array.from({ length }, (_, row) => {
    const text = textAt(row);
    const date = text === null ? null : parseDate(text);
    if (date === null || Number.isNaN(date.days.ymd)) return text;
    return writeIso(date.days.ymd * DAY + (date.clock?.time ?? 0), date.clock?.offset);
  });
}

function withClock(cells: readonly string[]): string {
  return `${cells.slice(0, 3).join("-")} ${cells.slice(3).map(twoDigits).join(":")}`;
}

function twoDigits(cell: string): string {
  return cell.replace(/^w/i, "").padStart(2, "0");
}
