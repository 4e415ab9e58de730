// How a backtest's scores are judged and put into words.

import type { Content } from "../markup.js";
import { isKnown, percent } from "../numbers.js";
import type { Scores } from "../results.js";
import { type Card, note } from "./blocks.js";

/** The scores of a backtest, and those of seasonal naive on the same rows. */
export interface Scored {
  readonly test: Scores;
  readonly baseline?: Scores;
}

const BASELINE = "Seasonal naive, the rule to beat, just repeats the last day, week or year.";
export const AFTER_SEARCH =
  "The rows of the backtest also helped to choose the model, so expect somewhat larger errors in future.";

/** How a backtest was made, and any reason why its errors may flatter the model. */
export interface Method {
  readonly account: string;
  readonly caveat?: string;
}

export const NOT_TESTED: Card = {
  name: "Against seasonal naive",
  figure: "Not tested",
  detail: "no backtest compared them",
};

/** Errors that differ by less than this share are called equal. */
const TIE = 0.005;
/** An interval that falls short of its coverage by more than this is pointed out. */
const COVERAGE_SLACK = 0.1;

/** What must be read with the headline figures. */
export function smallPrint({ caveat }: Method): Content {
  return note(caveat ? `${caveat} ${BASELINE}` : BASELINE);
}

/** The error as a multiple of seasonal naive's, or NaN if either is unknown. */
export function errorRatio(scored: Scored | null | undefined): number {
  const [own, baseline] = [scored?.test.MAE, scored?.baseline?.MAE];
  if (!isKnown(own) || !isKnown(baseline)) return NaN;
  // An exact forecast still differs from the values by rounding.
  const areExact = baseline === 0 && own < 1e-9;
  return areExact ? 1 : own / baseline;
}

export function toneOf(ratio: number): Card["tone"] {
  if (ratio < 1 - TIE) return "good";
  return ratio > 1 + TIE ? "bad" : undefined;
}

/** Words to go before "error". */
export function compareErrors(ratio: number): string {
  if (Number.isNaN(ratio)) return "n/a";
  if (toneOf(ratio) === undefined) return "Same";
  if (ratio >= 10) return "Far more";
  return `${percent(Math.abs(1 - ratio))} ${ratio < 1 ? "less" : "more"}`;
}

export function coverageCard(held: number | null | undefined, promised: number | null): Card[] {
  if (promised === null || !isKnown(held)) return [];
  const name = `The ${percent(promised, 2)} interval held`;
  const tone = held < promised - COVERAGE_SLACK ? "bad" : undefined;
  return [{ name, figure: percent(held), detail: "of the values in the backtest", tone }];
}

export function judgeCoverage(held: number | null | undefined, promised: number | null): string {
  if (promised === null) {
    return "The forecast has no interval. To see how far off it may be, ask for a coverage, such as 0.9.";
  }
  const aim = `The interval is meant to hold ${percent(promised, 2)} of the values`;
  if (!isKnown(held)) return `${aim}. That was not tested.`;
  const finding = `${aim}, and held ${percent(held)}.`;
  return held < promised - COVERAGE_SLACK ? `${finding} Allow for more than it shows.` : finding;
}
