import { ForesailError } from "../errors.js";
import { isBlank } from "../frame/table.js";
import { quote } from "../wording.js";
import { DAY, dayOfDate } from "./civil.js";
import { parseIso } from "./timestamp.js";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** What each strftime directive matches. Names are English, whatever the computer's locale. */
const DIRECTIVES = new Map([
  ["Y", String.raw`(?<year>\d{4})`],
  ["y", String.raw`(?<shortYear>\d{2})`],
  ["m", "(?<month>1[0-2]|0?[1-9])"],
  ["b", `(?<monthName>${MONTHS.join("|")})`],
  ["B", `(?<monthName>${MONTHS.join("|")})[a-z]*`],
  ["d", String.raw`(?<day>3[01]|[12]\d|0?[1-9])`],
  ["j", String.raw`(?<dayOfYear>\d{1,3})`],
  ["a", "[a-z]{3}"],
  ["A", "[a-z]{6,9}"],
  ["H", String.raw`(?<hour>2[0-3]|[01]?\d)`],
  ["I", "(?<hour12>1[0-2]|0?[1-9])"],
  ["p", "(?<half>am|pm)"],
  ["M", String.raw`(?<minute>[0-5]?\d)`],
  ["S", String.raw`(?<second>[0-5]?\d)`],
  ["f", String.raw`(?<fraction>\d{1,9})`],
  ["z", String.raw`(?<offset>Z|[+-]\d{2}:?\d{2})`],
  ["%", "%"],
]);

/** As in POSIX, two-digit years from this one on are in the 1900s. */
const FIRST_OLD_YEAR = 69;

type Parts = Readonly<Partial<Record<string, string>>>;

/** Reads times that are written by a strftime pattern, such as `%d/%m/%Y`. */
export class DateFormat {
  readonly pattern: string;
  readonly #expression: RegExp;

  constructor(pattern: string) {
    this.pattern = pattern;
    const source = pattern.replaceAll(/%-?(.?)|\s+|[^\w]/g, (text, directive?: string) => {
      if (directive === undefined) return /\s/.test(text) ? String.raw`\s+` : `\\${text}`;
      return DIRECTIVES.get(directive) ?? this.#refuse(`${text} is not a directive that it knows`);
    });
    const groups = source.match(/\?<\w+>/g) ?? [];
    if (!/%-?[Yy]/.test(pattern)) this.#refuse("it has no year");
    if (new Set(groups).size < groups.length) this.#refuse("it has a directive twice");
    this.#expression = new RegExp(`^${source}$`, "i");
  }

  /** The time as ISO text, or null if the text is not a real time in this format. */
  toIso(text: string): string | null {
    const parts: Parts | undefined = this.#expression.exec(text.trim())?.groups;
    const iso = parts && `${dateOf(parts)}T${clockOf(parts)}${parts.offset ?? ""}`;
    return iso && parseIso(iso) ? iso : null;
  }

  /** Converts a column. Missing cells stay so, and any other that does not fit is an error. */
  convert(name: string, cells: ArrayLike<unknown>): (string | null)[] {
    return Array.from(cells, (cell, row) => {
      if (isBlank(cell)) return null;
      const iso = this.toIso(String(cell));
      if (iso !== null) return iso;
      throw new ForesailError(
        "INVALID_DATA",
        `Row ${row + 1} of column ${quote(name)} has ${quote(cell)}, which does not fit the ` +
          `format ${quote(this.pattern)}. Correct one of them.`,
        { option: "dateFormat" },
      );
    });
  }

  #refuse(finding: string): never {
    const known = [...DIRECTIVES.keys()].map((letter) => `%${letter}`).join(" ");
    const reason = `Cannot read dates by ${quote(this.pattern)}: ${finding}. Use ${known}.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "dateFormat" });
  }
}

function dateOf({ year, shortYear, month, monthName, day = "1", dayOfYear }: Parts): string {
  const century = Number(shortYear) >= FIRST_OLD_YEAR ? "19" : "20";
  const fullYear = year ?? century + shortYear;
  if (dayOfYear !== undefined) {
    const date = new Date(dayOfDate(Number(fullYear), 1, Number(dayOfYear)) * DAY).toISOString();
    // A day past the year's end would carry over, so it is made unreadable instead.
    return date.startsWith(fullYear) ? date.slice(0, 10) : "";
  }
  const monthNumber = month ?? MONTHS.indexOf(monthName?.toLowerCase() ?? "jan") + 1;
  return `${fullYear}-${pad(monthNumber)}-${pad(day)}`;
}

function clockOf({
  hour = "0",
  hour12,
  half,
  minute = "0",
  second = "0",
  fraction,
}: Parts): string {
  const afternoon = half?.toLowerCase() === "pm" ? 12 : 0;
  const hours = hour12 === undefined ? hour : (Number(hour12) % 12) + afternoon;
  return `${pad(hours)}:${pad(minute)}:${pad(second)}${fraction ? `.${fraction}` : ""}`;
}

function pad(value: string | number): string {
  return String(value).padStart(2, "0");
}
