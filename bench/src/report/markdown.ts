const THREE_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const TWO_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 });

export type Row = Readonly<Record<string, string>>;

/** The first row's keys are the headings. After `textColumns`, cells are aligned to the right. */
export function table(rows: readonly Row[], textColumns: number): string {
  if (rows.length === 0) return "";
  const headings = Object.keys(rows[0]);
  const rule = headings.map((_, column) => (column < textColumns ? "---" : "--:"));
  const body = rows.map((row) => headings.map((heading) => row[heading]));
  return [headings, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function list(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

export function paragraphs(...parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("\n\n");
}

export function figure(value: number): string {
  return THREE_DIGITS.format(value);
}

export function count(value: number): string {
  return value.toLocaleString("en-US");
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${figure(1000 * seconds)} ms` : `${figure(seconds)} s`;
}

export function memory(megabytes: number | null): string {
  return megabytes === null ? "" : `${count(Math.round(megabytes))} MB`;
}

export function times(ratio: number): string {
  return `${TWO_DIGITS.format(ratio)}×`;
}
