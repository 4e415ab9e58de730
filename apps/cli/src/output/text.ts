const SIGNIFICANT_DIGITS = 4;
const MOST_DECIMALS = 10;

/** Text from a user's file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll(/(?!\n)\p{Cc}/gu, "\uFFFD");
}

/** Formats numbers of one column with the same decimals, chosen for the largest. */
export function numberFormat(values: Iterable<number | null>): (value: number | null) => string {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value ?? 0));
  const wholeDigits = largest === 0 ? 1 : Math.floor(Math.log10(largest)) + 1;
  const decimals = Math.min(Math.max(SIGNIFICANT_DIGITS - wholeDigits, 0), MOST_DECIMALS);
  return (value) => value?.toFixed(decimals) ?? "n/a";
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
