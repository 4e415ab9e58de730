import { lagPolynomial, product, toPartials } from "./lag-polynomial.js";

/** The four polynomials of a seasonal ARMA model. */
export const PARTS = ["ar", "ma", "seasonalAr", "seasonalMa"] as const;
export type Part = (typeof PARTS)[number];
export type ByPart<Value> = Readonly<Record<Part, Value>>;

/** Coefficients, signed as in y[t] = ar₁ y[t-1] + … + e[t] + ma₁ e[t-1] + …. */
export type Arma = ByPart<readonly number[]>;

/** A model to estimate: its fixed coefficients, and null for each free one. */
export type Template = ByPart<readonly (number | null)[]>;

export interface Differences {
  readonly d: number;
  readonly seasonalD: number;
  readonly season: number;
}

/** ar(B) differencing(B) y = ma(B) e, with the seasonal factors multiplied out. */
export interface Process {
  readonly ar: Float64Array;
  readonly ma: Float64Array;
  readonly differencing: Float64Array;
}

export function byPart<Value>(valueFor: (part: Part) => Value): ByPart<Value> {
  return {
    ar: valueFor("ar"),
    ma: valueFor("ma"),
    seasonalAr: valueFor("seasonalAr"),
    seasonalMa: valueFor("seasonalMa"),
  };
}

export function isAutoregressive(part: Part): boolean {
  return part === "ar" || part === "seasonalAr";
}

export function isSeasonal(part: Part): boolean {
  return part === "seasonalAr" || part === "seasonalMa";
}

export function freeCount(template: Template): number {
  return PARTS.flatMap((part) => template[part]).filter((value) => value === null).length;
}

/** Turns a part's coefficients into those of the autoregression with the same roots, or back. */
export function asAutoregression(part: Part, coefficients: readonly number[]): readonly number[] {
  return isAutoregressive(part) ? coefficients : coefficients.map((value) => -value);
}

/** Whether all the roots of a part's polynomial are further from 0 than `radius`. */
export function hasRootsBeyond(
  radius: number,
  part: Part,
  coefficients: readonly number[],
): boolean {
  const stretched = coefficients.map((value, j) => value * radius ** (j + 1));
  return toPartials(asAutoregression(part, stretched)) !== null;
}

/** (1 - B)^d (1 - B^season)^seasonalD. */
export function differencingOf({ d, seasonalD, season }: Differences): Float64Array {
  const lags: number[] = [...Array(d).fill(1), ...Array(seasonalD).fill(season)];
  return lags.reduce<Float64Array>(
    (polynomial, lag) => product(lagPolynomial([1], -1, lag), polynomial),
    Float64Array.of(1),
  );
}

export function processOf(arma: Arma, season: number, differencing: Float64Array): Process {
  return {
    ar: product(lagPolynomial(arma.seasonalAr, -1, season), lagPolynomial(arma.ar, -1, 1)),
    ma: product(lagPolynomial(arma.seasonalMa, 1, season), lagPolynomial(arma.ma, 1, 1)),
    differencing,
  };
}

export function isDifferenced({ d, seasonalD }: Differences): boolean {
  return d + seasonalD > 0;
}

/** What the constant multiplies: ones for a mean, and the rows counted from 1 for a drift. */
export function constantColumn(differences: Differences, rows: number): Float64Array {
  const ones = new Float64Array(rows).fill(1);
  return isDifferenced(differences) ? ones.map((_, row) => row + 1) : ones;
}
