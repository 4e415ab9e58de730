import type { LinkName } from "./links.js";

/** The values that y can take. A mean lies strictly between the ends. */
export interface Support {
  readonly lowest: number;
  readonly highest: number;
  /** Whether y can be at an end. */
  readonly isClosed: boolean;
  readonly inWords: string;
}

/** A distribution of y about its mean. */
export interface Family {
  readonly defaultLink: LinkName;
  readonly support: Support;
  /** Whether the variance has a factor to estimate. If not, that factor is 1. */
  readonly hasDispersion: boolean;
  variance(mean: number): number;
}

/** The parameters of the families that have one. */
interface Shape {
  readonly alpha: number | null;
  readonly varPower: number | null;
}

const anyNumber = { lowest: -Infinity, highest: Infinity, isClosed: false, inWords: "finite" };
const positive = { lowest: 0, highest: Infinity, isClosed: false, inWords: "above 0" };
const nonNegative = { lowest: 0, highest: Infinity, isClosed: true, inWords: "of 0 or more" };
const proportion = { lowest: 0, highest: 1, isClosed: true, inWords: "from 0 to 1" };

const families = {
  gamma: () => powerFamily(2, "inverse"),
  gaussian: () => ({ ...powerFamily(0, "identity"), support: anyNumber }),
  poisson: () => ({ ...powerFamily(1, "log"), hasDispersion: false }),
  binomial: () => ({
    defaultLink: "logit",
    support: proportion,
    hasDispersion: false,
    variance: (mean) => mean * (1 - mean),
  }),
  inverse_gaussian: () => powerFamily(3, "inverse_squared"),
  negative_binomial: ({ alpha }) => ({
    defaultLink: "log",
    support: nonNegative,
    hasDispersion: false,
    variance: (mean) => mean + (alpha ?? 1) * mean ** 2,
  }),
  tweedie: ({ varPower }) => powerFamily(varPower ?? 1, "log"),
} satisfies Record<string, (shape: Shape) => Family>;

type FamilyName = keyof typeof families;

const statsmodelsNames = {
  Gamma: "gamma",
  Gaussian: "gaussian",
  Poisson: "poisson",
  Binomial: "binomial",
  InverseGaussian: "inverse_gaussian",
  NegativeBinomial: "negative_binomial",
  Tweedie: "tweedie",
} as const satisfies Record<string, FamilyName>;

/** The name of a family, or that of its class in statsmodels. */
export type GlmFamily = FamilyName | keyof typeof statsmodelsNames;

export const familySpellings = Object.keys({
  ...families,
  ...statsmodelsNames,
}) as GlmFamily[];

export function familyName(spelling: GlmFamily): FamilyName {
  const aliases: Partial<Record<GlmFamily, FamilyName>> = statsmodelsNames;
  return aliases[spelling] ?? (spelling as FamilyName);
}

export function familyOf(spelling: GlmFamily, shape: Shape): Family {
  return families[familyName(spelling)](shape);
}

export function isMean({ lowest, highest }: Support, value: number): boolean {
  return value > lowest && value < highest;
}

export function isOutcome(support: Support, value: number): boolean {
  const isEnd = value === support.lowest || value === support.highest;
  return isEnd ? support.isClosed : isMean(support, value);
}

/** The variance is a power of the mean. Below a power of 2, y can be exactly 0. */
function powerFamily(power: number, defaultLink: LinkName): Family {
  const support = power < 2 ? nonNegative : positive;
  return { defaultLink, support, hasDispersion: true, variance: (mean) => mean ** power };
}
