import { fitConditionally } from "./conditional-fit.js";
import type { Estimate } from "./estimate.js";
import { assess, type ExactEstimate, fitExactly, whiteNoiseStarts } from "./exact-fit.js";
import { stateSize } from "./kalman-filter.js";
import { byPart, freeCount, hasRootsBeyond, PARTS, processOf, type Template } from "./model.js";
import type { Sample } from "./sample.js";
import { type Candidate, keyOf, type Space } from "./stepwise.js";

export interface Search {
  readonly space: Space;
  readonly approximation: boolean | "auto";
  sampleFor(candidate: Candidate): Sample;
  templateFor(candidate: Candidate): Template;
}

// Budgets of multiplications for one exact fit. They bind on long series and long seasons, and are
// counted in work and not in time so that every computer finds the same model.
const CANDIDATE_BUDGET = 3e8;
const SOLE_MODEL_BUDGET = 3e9;
const MOST_ITERATIONS = 200;
/** Fewer would not improve on a conditional fit. */
const FEWEST_ITERATIONS = 4;

/** The fits of each candidate, made when they are first asked for. */
export class Fits {
  readonly #search: Search;

  constructor(search: Search) {
    this.#search = search;
  }

  readonly conditional: (candidate: Candidate) => Estimate | null = remembered((candidate) =>
    fitConditionally(this.#search.sampleFor(candidate), this.#search.templateFor(candidate)),
  );

  readonly exact: (candidate: Candidate) => ExactEstimate = remembered((candidate) =>
    this.#refined(candidate, CANDIDATE_BUDGET),
  );

  /** The best of the fits from several starts, since the likelihood may have several peaks. */
  thorough(candidate: Candidate): ExactEstimate {
    const sample = this.#search.sampleFor(candidate);
    const template = this.#search.templateFor(candidate);
    const first = this.#refined(candidate, SOLE_MODEL_BUDGET);
    const maxIterations = this.#iterationsWithin(CANDIDATE_BUDGET, candidate);
    if (maxIterations < MOST_ITERATIONS) return first;
    return whiteNoiseStarts(template)
      .map((start) => fitExactly(sample, template, { start, maxIterations }))
      .reduce(likelier, first);
  }

  /** The conditional fit, carried toward the exact likelihood's peak as far as the budget goes. */
  #refined(candidate: Candidate, budget: number): ExactEstimate {
    const sample = this.#search.sampleFor(candidate);
    const template = this.#search.templateFor(candidate);
    const start = this.conditional(candidate)?.arma ?? null;
    const affordable = this.#iterationsWithin(budget, candidate);
    const maxIterations = Math.max(affordable, FEWEST_ITERATIONS);
    const climb = (): ExactEstimate => fitExactly(sample, template, { start, maxIterations });
    if (!start || !PARTS.every((part) => hasRootsBeyond(1, part, start[part]))) return climb();
    const unchanged = assess(sample, template, start);
    return affordable < FEWEST_ITERATIONS ? unchanged : likelier(unchanged, climb());
  }

  #iterationsWithin(budget: number, candidate: Candidate): number {
    const { approximation, sampleFor, templateFor } = this.#search;
    if (approximation === false) return MOST_ITERATIONS;
    const { exact, season, hasGaps } = sampleFor(candidate);
    const blank = byPart((part): number[] => Array(candidate.orders[part]).fill(0));
    const size = stateSize(processOf(blank, season, exact.differencing));
    const vectors = exact.columns.length + (hasGaps ? size / 2 : 1);
    const likelihoods = freeCount(templateFor(candidate)) + 1;
    const work = likelihoods * exact.columns[0].length * size * vectors;
    return Math.min(MOST_ITERATIONS, Math.floor(budget / work));
  }
}

function likelier(a: ExactEstimate, b: ExactEstimate): ExactEstimate {
  return b.logLikelihood > a.logLikelihood || Number.isNaN(a.logLikelihood) ? b : a;
}

function remembered<Value>(fit: (candidate: Candidate) => Value): (candidate: Candidate) => Value {
  const known = new Map<string, Value>();
  return (candidate) => {
    const key = keyOf(candidate);
    if (!known.has(key)) known.set(key, fit(candidate));
    return known.get(key) as Value;
  };
}
