import type { Candidate } from "@foresail/model-selection";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { ParzenEstimator, type WeightedTrial } from "./parzen-estimator.js";
import type { Observation } from "./sampler.js";
import type { Scale } from "./scale.js";

const CANDIDATE_COUNT = 24;
const GOOD_SHARE = 0.1;
const MOST_GOOD = 25;
const RANK_POWER = 2;
const WIDTH_FACTOR = 0.6;
const WIDTH_POWER = 0.5;
const LEAST_WIDTH = 0.01;

interface Split {
  readonly good: readonly WeightedTrial[];
  readonly bad: readonly WeightedTrial[];
  /** The width of every kernel, as a share of its dimension. */
  readonly width: number;
}

/** TPE's candidates, the most promising first. Each group of scales is modelled on its own. */
export function proposeCandidates(
  groups: readonly (readonly Scale[])[],
  earlier: readonly Observation[],
  random: RandomGenerator,
): Candidate[] {
  const split = splitTrials(earlier);
  const rankings = groups.map((scales) => rankDraws(scales, split, random));
  return Array.from({ length: CANDIDATE_COUNT }, (_, rank) =>
    Object.fromEntries(rankings.flatMap((ranking) => Object.entries(ranking[rank]))),
  );
}

/** Trials with no loss count as bad, which steers away from failures and from trials under way. */
function splitTrials(earlier: readonly Observation[]): Split {
  const scored = earlier.filter(({ loss }) => loss !== null);
  const unscored = earlier.filter(({ loss }) => loss === null);
  const ranked = scored.toSorted((a, b) => Number(a.loss) - Number(b.loss));
  const goodCount = Math.min(Math.ceil(GOOD_SHARE * scored.length), MOST_GOOD);
  return {
    good: weighByRank(ranked.slice(0, goodCount)),
    bad: [...ranked.slice(goodCount), ...unscored].map(({ params }) => ({ params, weight: 1 })),
    width: Math.max(WIDTH_FACTOR / scored.length ** WIDTH_POWER, LEAST_WIDTH),
  };
}

/** The best weighs most, and the mean weight is 1. */
function weighByRank(ranked: readonly Observation[]): WeightedTrial[] {
  const shares = ranked.map((_, rank) => (ranked.length - rank) ** RANK_POWER);
  const mean = shares.reduce((total, share) => total + share, 0) / shares.length;
  return ranked.map(({ params }, rank) => ({ params, weight: shares[rank] / mean }));
}

function rankDraws(scales: readonly Scale[], split: Split, random: RandomGenerator): Candidate[] {
  const good = new ParzenEstimator(scales, split.good, split.width);
  const bad = new ParzenEstimator(scales, split.bad, split.width);
  return Array.from({ length: CANDIDATE_COUNT }, () => good.draw(random))
    .map((candidate) => ({ candidate, ratio: good.density(candidate) / bad.density(candidate) }))
    .sort((a, b) => b.ratio - a.ratio)
    .map(({ candidate }) => candidate);
}
