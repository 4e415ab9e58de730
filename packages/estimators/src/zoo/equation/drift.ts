import { inputOf } from "@foresail/features/internal";
import { type Candidate, correlationSize, type Table } from "./table.js";

/** The correlation with time from which a target is taken to be leaving its range. */
const DRIFTING = 0.7;

/**
 * Says which candidates may be used. A drifting target soon takes values that no row had, where a
 * curve fitted to its past means nothing, so terms must be linear in it.
 */
export function extrapolationGuard(
  table: Table,
  target: string,
): (candidate: Candidate) => boolean {
  if (correlationSize(table.recency, table.y) < DRIFTING) return () => true;
  return ({ factors }) => {
    const own = factors.filter(({ part }) => inputOf(part)?.column === target);
    return own.length <= 1 && own.every(({ part }) => part.kind !== "hinge");
  };
}
