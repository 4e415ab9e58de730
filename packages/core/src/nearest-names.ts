import { quoteNames } from "./wording.js";

const MOST_SUGGESTIONS = 3;
const MOST_EDITS = 3;
const SHORTEST_PART = 4;

/** The valid names that look most like `typo`. Case and separators do not count. */
export function nearestNames(typo: string, names: readonly string[]): string[] {
  return nearestBy(names, (name) => typoDistance(typo, name));
}

/** The names at the least distance, if that is finite. */
export function nearestBy(
  names: readonly string[],
  distanceTo: (name: string) => number,
): string[] {
  const distances = names.map(distanceTo);
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  if (least === Infinity) return [];
  return names.filter((_, i) => distances[i] === least).slice(0, MOST_SUGGESTIONS);
}

/** How many slips of the hand turn `name` into `typo`, or Infinity if it is another word. */
export function typoDistance(typo: string, name: string): number {
  const [written, meant] = [simplify(typo), simplify(name)];
  const wanted = Math.max(2, Math.floor(written.length / 3));
  const tolerance = Math.min(wanted, MOST_EDITS, written.length / 2);
  if (Math.abs(written.length - meant.length) <= tolerance) {
    const distance = editDistance(written, meant);
    if (distance <= tolerance) return distance;
  }
  // The writer may have shortened the name: `freq`, `Paris`.
  return written.length >= SHORTEST_PART && meant.includes(written) ? 2 : Infinity;
}

/** A sentence that offers the nearest names or, when none is near, the valid ones. */
export function suggest(typo: string, names: readonly string[]): string {
  const nearest = nearestNames(typo, names);
  if (nearest.length > 0) return `Did you mean ${quoteNames(nearest, "or")}?`;
  return names.length > 0 ? `Choose from ${quoteNames(names, "or")}.` : "There is none to choose.";
}

function simplify(name: string): string {
  return name.toLowerCase().replaceAll(/[\s_-]/g, "");
}

/** Levenshtein's distance, by rows, with a swap of neighbours counted as one edit. */
function editDistance(a: string, b: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? beforePrevious[j - 2] + 1 : Infinity;
      current[j] = Math.min(substitution, swap, previous[j] + 1, current[j - 1] + 1);
    }
    [beforePrevious, previous] = [previous, current];
  }
  return previous[b.length];
}
