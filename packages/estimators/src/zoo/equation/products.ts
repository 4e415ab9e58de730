import { inputOf } from "@foresail/features/internal";
import { meanOf } from "@foresail/regression/internal";
import { readable } from "./hinges.js";
import type { EquationSettings } from "./request.js";
import type { Candidate } from "./table.js";
import { meanSquareAbout } from "./weights.js";

/** How many candidates are multiplied. */
export const LEADING_TERMS = 8;

/** The most that `productsOf` gives. */
export function productCount(candidates: readonly Candidate[]): number {
  const leading = Math.min(LEADING_TERMS, candidates.length);
  return (leading * (leading + 1)) / 2 + leading * candidates.filter(isCalendar).length;
}

/**
 * Each leading candidate times each of them, and times each of the calendar's. Those first chosen
 * lead, and then predictors as they stand, which may matter only together.
 */
export function productsOf(
  chosen: readonly Candidate[],
  candidates: readonly Candidate[],
  { normalization, features }: EquationSettings,
): Candidate[] {
  const leading = [...new Set([...chosen, ...candidates.filter(isCurrent)])].slice(
    0,
    LEADING_TERMS,
  );
  const partners = [...new Set([...leading, ...candidates.filter(isCalendar)])].map((candidate) =>
    normalization ? standardize(candidate, features.has("Intercept")) : candidate,
  );
  return partners.slice(0, leading.length).flatMap((left, place) =>
    partners
      .slice(place)
      .filter((right) => !areOpposite(left, right))
      .map((right) => multiply(left, right)),
  );
}

function isCalendar({ factors: [{ part }] }: Candidate): boolean {
  return inputOf(part) === null;
}

function isCurrent({ factors: [{ part }] }: Candidate): boolean {
  return part.kind === "value" && part.offset === 0;
}

/** Opposite hinges of one part. Their product is only their sum in disguise, or a narrow bump. */
function areOpposite(
  { factors: [{ part: a }] }: Candidate,
  { factors: [{ part: b }] }: Candidate,
): boolean {
  return a.kind === "hinge" && b.kind === "hinge" && a.of === b.of && a.side !== b.side;
}

function standardize({ factors: [{ part }], values }: Candidate, isCentered: boolean): Candidate {
  const mean = meanOf(values, null);
  const deviation = Math.sqrt(meanSquareAbout(mean, values, null)) || 1;
  const center = isCentered ? readable(mean, deviation) : 0;
  const spread = readable(deviation, deviation);
  const scaled = new Float64Array(values.length);
  for (let i = 0; i < scaled.length; i++) scaled[i] = (values[i] - center) / spread;
  return { factors: [{ part, center, spread }], values: scaled };
}

function multiply(left: Candidate, right: Candidate): Candidate {
  const values = new Float64Array(left.values.length);
  for (let i = 0; i < values.length; i++) values[i] = left.values[i] * right.values[i];
  return { factors: [...left.factors, ...right.factors], values };
}
