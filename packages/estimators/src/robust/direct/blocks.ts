import { zeros } from "@foresail/linalg";
import { dot } from "@foresail/linalg/internal";
import { goldenShare } from "../../golden-share.js";
import { robustRidge } from "../../optimize/robust-ridge.js";
import type { DirectTerms } from "./terms.js";

/** The last steps of the first blocks. Each later block is twice as far. */
const FIRST_ENDS = [1, 2, 4, 8, 14, 24];
/** More examples than this add time and no accuracy, so longer series are sampled. */
const MOST_EXAMPLES = 2000;
/** Both grow with the root of the steps ahead, since far forecasts overlap and so tell less. */
const TERM_PENALTY = 7;
const DRIFT_PENALTY = 1;
const ROUNDS = 2;

interface Steps {
  readonly first: number;
  readonly last: number;
}

/** One regression, for the steps after the block before it. */
export interface Block {
  readonly last: number;
  readonly coefficients: Float64Array;
  /** What each step ahead adds. */
  readonly drift: number;
}

interface Example {
  readonly origin: number;
  readonly step: number;
}

/** Blocks that cover the horizon, as far as steps up to `longest` can be learned. */
export function stepBlocks(horizon: number, longest: number): Steps[] {
  const blocks: Steps[] = [];
  for (let first = 1; first <= Math.min(horizon, longest); ) {
    const last = Math.min(FIRST_ENDS[blocks.length] ?? 2 * (first - 1), longest);
    blocks.push({ first, last });
    first = last + 1;
  }
  return blocks;
}

/** Fits to origins from `earliest` on. An example's weight halves over the length of the series. */
export function fitBlock(
  terms: DirectTerms,
  known: Float64Array,
  { earliest, ...steps }: Steps & { readonly earliest: number },
): Block {
  const examples = examplesOf(known, earliest, steps);
  const { last } = steps;
  const { count, prior } = terms;
  if (examples.length === 0) return { last, coefficients: prior, drift: 0 };

  const rows = examples.length;
  const table = zeros(rows, count + 2);
  const weights = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    const { origin, step } = examples[row];
    const values = terms.at(origin, step);
    for (let term = 0; term < count; term++) table.data[term * rows + row] = values[term];
    table.data[count * rows + row] = step / last;
    table.data[(count + 1) * rows + row] =
      known[origin + step - 1] - terms.base(origin) - dot(prior, values);
    weights[row] = Math.exp(Math.LN2 * (origin / known.length - 1));
  }
  const penalties = new Float64Array(count + 1).fill(TERM_PENALTY * Math.sqrt(last));
  penalties[count] = DRIFT_PENALTY * Math.sqrt(last);
  const solution = robustRidge({ table, penalties, weights, rounds: ROUNDS });
  return {
    last,
    coefficients: prior.map((each, term) => each + solution[term]),
    drift: solution[count] / last,
  };
}

/** One step from each origin, so that a block costs the same however many steps it has. */
function examplesOf(known: Float64Array, earliest: number, { first, last }: Steps): Example[] {
  const latest = known.length - first;
  const share = MOST_EXAMPLES / (latest - earliest + 1);
  const examples: Example[] = [];
  for (let origin = earliest; origin <= latest; origin++) {
    if (share < 1 && goldenShare(origin) >= share) continue;
    const choices = Math.min(last, known.length - origin) - first + 1;
    const place = share < 1 ? goldenShare(origin) / share : goldenShare(origin);
    const step = first + Math.floor(place * choices);
    if (!Number.isNaN(known[origin + step - 1])) examples.push({ origin, step });
  }
  return examples;
}
