import type { Candidate } from "@foresail/model-selection";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { mean } from "simple-statistics";
import { ParzenEstimator, type WeightedTrial } from "./parzen-estimator.js";
import type { Observation } from "./sampler.js";
import type { Scale } from "./scale.js";

const CANDIDATE_COUNT = 24;
const TRIALS_PER_GOOD = 10;
const MOST_GOOD = 25;
/** A kernel's width, as a share of its range, is this over the root of the number of losses. */
const FIRST_WIDTH = 0.6;
/**
 * Seen along one parameter, bad trials crowd around the good ones. Unless their kernels are the
 * narrower, the two densities cancel there, and the best region is never refined.
 */
const INDEPENDENT_BAD_WIDTH_SHARE = 0.25;

interface Group {
  readonly trials: readonly WeightedTrial[];
  readonly width: number;
}

interface Split {
  readonly good: Group;
  readonly bad: Group;
}

/** Candidates from one model of all parameters, the most promising first. */
export function proposeJointly(
  scales: readonly Scale[],
  earlier: readonly Observation[],
  random: RandomGenerator,
): Candidate[] {
  return rankDraws(scales, splitTrials(earlier), random);
}

/** Candidates from a model of each parameter: all the best values, then all the second best. */
export function proposeIndependently(
  scales: readonly Scale[],
  earlier: readonly Observation[],
  random: RandomGenerator,
): Candidate[] {
  const { good, bad } = splitTrials(earlier);
  const split = { good, bad: { ...bad, width: INDEPENDENT_BAD_WIDTH_SHARE * bad.width } };
  const rankings = scales.map((scale) => rankDraws([scale], split, random));
  return Array.from({ length: CANDIDATE_COUNT }, (_, rank) =>
    Object.fromEntries(rankings.flatMap((ranking) => Object.entries(ranking[rank]))),
  );
}

/** Trials with no loss count as bad, which steers away from failures and from trials under way. */
function splitTrials(earlier: readonly Observation[]): Split {
  const scored = earlier.filter(({ loss }) => loss !== null);
  const unscored = earlier.filter(({ loss }) => loss === null);
  const ranked = scored.toSorted((a, b) => Number(a.loss) - Number(b.loss));
  const goodCount = Math.min(Math.ceil(scored.length / TRIALS_PER_GOOD), MOST_GOOD);
  const others = [...ranked.slice(goodCount), ...unscored];
  const width = FIRST_WIDTH / Math.sqrt(scored.length);
  return {
    good: { trials: weighByRank(ranked.slice(0, goodCount)), width },
    bad: { trials: others.map(({ params }) => ({ params, weight: 1 })), width },
  };
}

/** The best weighs most, and the mean weight is 1. */
function weighByRank(ranked: readonly Observation[]): WeightedTrial[] {
  const shares = ranked.map((_, rank) => (ranked.length - rank) ** 2);
  const meanShare = mean(shares);
  return ranked.map(({ params }, rank) => ({ params, weight: shares[rank] / meanShare }));
}

function rankDraws(scales: readonly Scale[], split: Split, random: RandomGenerator): Candidate[] {
  const good = new ParzenEstimator(scales, split.good.trials, split.good.width);
  const bad = new ParzenEstimator(scales, split.bad.trials, split.bad.width);
  return Array.from({ length: CANDIDATE_COUNT }, () => good.draw(random))
    .map((candidate) => ({ candidate, ratio: good.density(candidate) / bad.density(candidate) }))
    .sort((a, b) => b.ratio - a.ratio)
    .map(({ candidate }) => candidate);
}
