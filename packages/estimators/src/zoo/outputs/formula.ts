import { describePart, less } from "@foresail/features/internal";
import type { Equation, Factor, Term } from "../equation/equation.js";

const SIGNIFICANT_DIGITS = 5;

/** Such as `load(t) = 12.5 + 0.8 * load(t-24) - 3 * max(0, 15 - temp(t))`, with rounded numbers. */
export function formulaOf(target: string, { intercept, terms }: Equation): string {
  const rest = terms.map((term) => {
    const sign = term.coefficient < 0 ? "-" : "+";
    return ` ${sign} ${rounded(Math.abs(term.coefficient))} * ${describeTerm(term)}`;
  });
  return `${target}(t) = ${rounded(intercept)}${rest.join("")}`;
}

export function describeTerm({ factors }: Term): string {
  return factors.map(describeFactor).join(" * ");
}

function describeFactor({ part, center, spread }: Factor): string {
  const centered =
    center === 0 ? describePart(part) : `(${less(describePart(part), rounded(center))})`;
  return spread === 1 ? centered : `${centered} / ${rounded(spread)}`;
}

function rounded(value: number): number {
  return Number(value.toPrecision(SIGNIFICANT_DIGITS));
}
