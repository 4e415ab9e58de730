import fc from "fast-check";

const [HOUR, DAY] = [3_600_000, 86_400_000];
const iso = (time: number): string => new Date(time).toISOString();
const rewrite = (form: string) => (time: number) =>
  iso(time).replace(/^(\d+)-(\d+)-(\d+)T(\d+):(\d+).*/, form);
const inEnglish = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat("en-US", { ...options, timeZone: "UTC" }).format;

/** The time of a row, given a number that sets the start. */
const STEPS = {
  hour: (start: number, row: number) => start * DAY + ((start % 24) + row) * HOUR,
  day: (start: number, row: number) => (start + row) * DAY,
  month: (start: number, row: number) => Date.UTC(1990, (start % 400) + row),
  quarter: (start: number, row: number) => Date.UTC(1990, 3 * ((start % 100) + row)),
  year: (start: number, row: number) => Date.UTC(1975 + (start % 20) + row, 0),
};

/** A bar stands between the cells of a time that takes several columns. */
type TimeForm = readonly [keyof typeof STEPS, write: (time: number) => string, heading?: string];

const TIME_FORMS: readonly TimeForm[] = [
  ["hour", rewrite("$1-$2-$3T$4:$5:00")],
  ["hour", rewrite("$3/$2/$1 $4:$5")],
  ["hour", inEnglish({ dateStyle: "medium", timeStyle: "short" })],
  ["hour", (time) => String(time / 1000)],
  ["hour", (time) => String(time / DAY + 25_569)],
  ["hour", rewrite("$3.$2.$1|$4:$5"), "Päivä|Kello"],
  ["hour", rewrite("$4:$5|$1-$2-$3"), "At|On"],
  ["day", rewrite("$1-$2-$3")],
  ["day", rewrite("$3/$2/$1")],
  ["day", rewrite("$2/$3/$1")],
  ["day", rewrite("$3.$2.$1")],
  ["day", rewrite("$1$2$3")],
  ["day", inEnglish({ dateStyle: "full" })],
  ["day", inEnglish({ dateStyle: "short" })],
  ["day", String],
  ["day", (time) => String(time / DAY + 25_569)],
  ["day", rewrite("$1|$2|$3"), "Year|Month|Day"],
  ["month", rewrite("$1-$2")],
  ["month", rewrite("$3/$2/$1")],
  ["month", inEnglish({ month: "short", year: "numeric" })],
  ["quarter", (time) => `${iso(time).slice(0, 4)}Q${new Date(time).getUTCMonth() / 3 + 1}`],
  ["year", rewrite("$1")],
];

const CENTS = { minimumFractionDigits: 2 };
const NUMBER_FORMS: readonly ((value: number) => string)[] = [
  String,
  (value) => `${value}%`,
  (value) => String(value).replace(".", ","),
  ...[
    new Intl.NumberFormat("en-US"),
    new Intl.NumberFormat("fr-FR"),
    new Intl.NumberFormat("de-DE", CENTS),
    new Intl.NumberFormat("de-CH", CENTS),
    new Intl.NumberFormat("de-DE", { style: "currency", currency: "EUR" }),
    new Intl.NumberFormat("en-US", {
      style: "currency",
      currency: "USD",
      currencySign: "accounting",
    }),
  ].map(({ format }) => format),
];

const ENCODINGS: readonly ((text: string) => Uint8Array)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

const FORM = fc.record({
  time: fc.constantFrom(...TIME_FORMS),
  number: fc.constantFrom(...NUMBER_FORMS),
  encode: fc.constantFrom(...ENCODINGS),
  header: fc.constantFrom("date|sales", " DATE |Net  Sales", "Дата|Продажи", "日付|売上", null),
  missing: fc.constantFrom("", "NA", "N/A", "null", "-", "#N/A", "#DIV/0!"),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  title: fc.constantFrom([], ["Sales report"], ["# exported today", ""]),
  order: fc.constantFrom("oldest first", "newest first", "shuffled"),
  extras: fc.subarray(["sep line", "units", "totals", "quotes", "empty rows", "empty column"]),
});
type Form = typeof FORM extends fc.Arbitrary<infer Value> ? Value : never;

export interface WrittenTable {
  /** The file before it was encoded, to show in a failure. */
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly times: readonly number[];
  readonly values: readonly number[];
}

const CENT_AMOUNTS = fc.array(fc.option(fc.integer({ min: -1e6, max: 1e8 }), { freq: 8 }), {
  minLength: 6,
  maxLength: 40,
  size: "max",
});

/** A series, and a file that holds it in some mixture of forms. */
export const writtenTable: fc.Arbitrary<WrittenTable> = fc
  .tuple(FORM, fc.integer({ min: 8000, max: 22_000 }), CENT_AMOUNTS)
  .filter(([, , cents]) => cents.filter((amount) => amount !== null).length > 3)
  .map(([form, start, cents]) => {
    const values = cents.map((amount) => (amount ?? NaN) / 100);
    const times = values.map((_, row) => STEPS[form.time[0]](start, row));
    const text = writeLines(form, writeRows(form, times, values)).join(form.lineEnd);
    return { text, bytes: form.encode(text), times, values };
  });

function writeRows(form: Form, times: readonly number[], values: readonly number[]): string[][] {
  const [, writeTime, timeHeading] = form.time;
  const rows = times.map((time, row) => [
    ...writeTime(time).split("|"),
    Number.isNaN(values[row]) ? form.missing : form.number(values[row]),
  ]);
  if (form.order === "newest first") rows.reverse();
  if (form.order === "shuffled") {
    for (const row of rows.keys()) rows.push(...rows.splice((row * 7) % rows.length, 1));
  }

  const blanks = new Array<string>(rows[0].length - 2).fill("");
  if (form.extras.includes("totals")) {
    const total = values.reduce((sum, value) => sum + (value || 0), 0);
    rows.push(["Total", ...blanks, form.number(Number(total.toFixed(2)))]);
  }
  const header = timeHeading ? `${timeHeading}|sales` : form.header;
  if (header === null) return rows;
  const units = form.extras.includes("units") ? [["", ...blanks, "EUR"]] : [];
  return [header.split("|"), ...units, ...rows];
}

function writeLines({ delimiter, extras, title }: Form, rows: readonly string[][]): string[] {
  const quote = (cell: string): string =>
    extras.includes("quotes") || cell.includes(delimiter) ? `"${cell}"` : cell;
  const lines = rows
    .map((cells) => (extras.includes("empty column") ? ["", ...cells] : cells))
    .map((cells) => cells.map(quote).join(delimiter));
  if (extras.includes("empty rows")) lines.splice(3, 0, "", delimiter);
  return [...(extras.includes("sep line") ? [`sep=${delimiter}`] : []), ...title, ...lines];
}
