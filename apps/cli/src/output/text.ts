const SIGNIFICANT_DIGITS = 4;
const SMALLEST_PLAIN = 1e-4;
const LARGEST_PLAIN = 1e15;

/** Text from a user's file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll(/(?!\n)\p{Cc}/gu, "\uFFFD");
}

/** Formats numbers of one column with the same decimals, chosen for the largest. */
export function numberFormat(values: Iterable<number | null>): (value: number | null) => string {
  let largest = 0;
  for (const value of values) if (isKnown(value)) largest = Math.max(largest, Math.abs(value));
  const size = largest || 1;
  const decimals = Math.max(0, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size)));
  const isExtreme = size < SMALLEST_PLAIN || size >= LARGEST_PLAIN;
  return (value) => {
    if (!isKnown(value)) return "n/a";
    if (isExtreme) return value.toExponential(SIGNIFICANT_DIGITS - 1);
    // Rounded first, or a value just below 0 would keep its sign.
    return Number(value.toFixed(decimals)).toFixed(decimals);
  };
}

function isKnown(value: number | null): value is number {
  return Number.isFinite(value);
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** Indented rows with aligned columns. `textColumns` are flush left and the others flush right. */
export function table(rows: readonly (readonly string[])[], textColumns = [0]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (cell: string, column: number): string =>
    textColumns.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => printable(`  ${row.map(align).join("  ")}`.trimEnd())).join("\n");
}

export function listSentences(heading: string, sentences: readonly string[]): string {
  return printable([heading, ...sentences].join("\n  "));
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`;
}
