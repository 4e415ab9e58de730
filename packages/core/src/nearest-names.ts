import { quoteNames } from "./wording.js";

const MOST_SUGGESTIONS = 3;
const LONGEST_TYPO = 200;

/** The valid names that look most like `typo`, best first. Case and separators do not count. */
export function nearestNames(typo: string, names: readonly string[]): string[] {
  const wanted = simplify(typo.slice(0, LONGEST_TYPO));
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  const ranked = names
    .map((name) => ({ name, distance: likeness(wanted, simplify(name)) }))
    .filter(({ distance }) => distance <= tolerance && distance < wanted.length)
    .sort((a, b) => a.distance - b.distance);
  return ranked
    .filter(({ distance }) => distance <= ranked[0].distance + 1)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => name);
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

/** A name that contains the typo is near it: the writer may have left out a step or a suffix. */
function likeness(typo: string, name: string): number {
  const distance = editDistance(typo, name);
  return typo.length >= 4 && name.includes(typo) ? Math.min(distance, 2) : distance;
}

/** Levenshtein's distance, by rows. */
function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      current[j] = Math.min(substitution, previous[j] + 1, current[j - 1] + 1);
    }
    previous = current;
  }
  return previous[b.length];
}
