const SIGNIFICANT_DIGITS = 4;
const MOST_DECIMALS = 20;

type Figure = number | null | undefined;

/** A format with the same decimals for all of these figures, so that they line up. */
export function formatFor(figures: readonly Figure[]): (figure: Figure) => string {
  const largest = figures.reduce<number>((most, each) => Math.max(most, Math.abs(each ?? 0)), 0);
  const wholeDigits = largest > 0 ? Math.floor(Math.log10(largest)) + 1 : SIGNIFICANT_DIGITS;
  const decimals = Math.min(Math.max(SIGNIFICANT_DIGITS - wholeDigits, 0), MOST_DECIMALS);
  const { format } = new Intl.NumberFormat("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return (figure) => (typeof figure === "number" ? format(figure) : "–");
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
