import { inputOf } from "@foresail/features/internal";
import { meanOf } from "@foresail/regression/internal";
import type { Candidate } from "./candidates.js";
import { readable } from "./hinges.js";
import type { EquationSettings } from "./request.js";

/** How many of the terms first chosen are multiplied. */
export const LEADING_TERMS = 8;

export function isCalendar({ factors }: Candidate): boolean {
  return factors.every(({ part }) => inputOf(part) === null);
}

/** Each leading candidate times each of them, and times each of the calendar's. */
export function productsOf(
  leading: readonly Candidate[],
  calendar: readonly Candidate[],
  settings: EquationSettings,
): Candidate[] {
  const partners = [...new Set([...leading, ...calendar])].map((candidate) =>
    settings.normalization ? standardize(candidate, settings.features.has("Intercept")) : candidate,
  );
  return partners
    .slice(0, leading.length)
    .flatMap((left, place) => partners.slice(place).map((right) => multiply(left, right)));
}

function standardize({ factors, values }: Candidate, isCentered: boolean): Candidate {
  const mean = meanOf(values, null);
  const deviation =
    Math.sqrt(
      meanOf(
        values.map((value) => (value - mean) ** 2),
        null,
      ),
    ) || 1;
  const center = isCentered ? readable(mean, deviation) : 0;
  const spread = readable(deviation, deviation);
  return {
    factors: [{ part: factors[0].part, center, spread }],
    values: values.map((value) => (value - center) / spread),
  };
}

function multiply(left: Candidate, right: Candidate): Candidate {
  const values = new Float64Array(left.values.length);
  for (let i = 0; i < values.length; i++) values[i] = left.values[i] * right.values[i];
  return { factors: [...left.factors, ...right.factors], values };
}
