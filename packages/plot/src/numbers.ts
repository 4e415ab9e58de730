const LOCALE = "en-US";
const SIGNIFICANT_DIGITS = 4;
const SMALLEST_PLAIN = 1e-4;
const LARGEST_PLAIN = 1e15;
const SMALLEST_COMPACT = 1e5;

type Optional = number | null | undefined;

export function isKnown(value: Optional): value is number {
  return Number.isFinite(value);
}

/** The least and the greatest known value, or null if there is none. */
export function extentOf(lists: readonly ArrayLike<Optional>[]): [number, number] | null {
  let [least, most] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (!isKnown(value)) continue;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return least <= most ? [least, most] : null;
}

/** The mean of the known values, or NaN if there is none. */
export function meanOf(values: Iterable<Optional>): number {
  const known = [...values].filter(isKnown);
  return known.reduce((sum, value) => sum + value, 0) / known.length;
}

/** Writes numbers that are read together with the same decimals, chosen for the largest. */
export function formatFor(...lists: readonly ArrayLike<Optional>[]): (value: Optional) => string {
  const size = largestIn(lists) || 1;
  const decimals = Math.max(0, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(size)));
  const { format } = new Intl.NumberFormat(LOCALE, {
    signDisplay: "negative",
    ...(isExtreme(size)
      ? { notation: "scientific" }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
  });
  return (value) => (isKnown(value) ? format(value) : "n/a");
}

/** Round numbers, as short as they can be: `2.5M`. */
export function formatTicks(ticks: readonly number[]): string[] {
  const size = largestIn([ticks]) || 1;
  const usual = size >= SMALLEST_COMPACT ? "compact" : "standard";
  const notation = isExtreme(size) ? "scientific" : usual;
  return ticks.map(
    new Intl.NumberFormat(LOCALE, { notation, maximumSignificantDigits: 12 }).format,
  );
}

export function formatCount(count: number): string {
  return count.toLocaleString(LOCALE);
}

/** A share as a whole percentage, or with `decimals` where it has them. */
export function percent(share: Optional, decimals = 0): string {
  return isKnown(share) ? `${Number((100 * share).toFixed(decimals))}%` : "n/a";
}

function largestIn(lists: readonly ArrayLike<Optional>[]): number {
  return Math.max(...(extentOf(lists) ?? [0]).map(Math.abs));
}

function isExtreme(size: number): boolean {
  return size < SMALLEST_PLAIN || size >= LARGEST_PLAIN;
}
