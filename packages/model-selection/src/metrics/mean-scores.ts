import type { Scores } from "./metric.js";

/** The mean of each score over the sets that have one. */
export function meanScores(sets: readonly Scores[]): Scores {
  const ids = new Set<string>();
  for (const scores of sets) for (const id in scores) ids.add(id);
  const meanOf = (id: string): number | null => {
    const known = sets.flatMap((scores) => scores[id] ?? []);
    return known.length === 0 ? null : known.reduce((sum, score) => sum + score, 0) / known.length;
  };
  return Object.fromEntries(Array.from(ids, (id) => [id, meanOf(id)]));
}
