/** Where `holds` turns from true, as it is at `from`, to false, as it is at `to`. */
export function bisect(
  holds: (value: number) => boolean,
  [from, to]: readonly [number, number],
  halvings: number,
): number {
  const middle = (from + to) / 2;
  if (halvings === 0) return middle;
  return bisect(holds, holds(middle) ? [middle, to] : [from, middle], halvings - 1);
}
