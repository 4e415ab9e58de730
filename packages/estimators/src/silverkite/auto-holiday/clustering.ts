import { warn } from "@foresail/core";
import { ckmeans, interquartileRange, sampleStandardDeviation } from "simple-statistics";
import type { Grouping } from "./grouping-params.js";

const USUAL_CLUSTERS = 5;
const USUAL_BANDWIDTH_MULTIPLIER = 0.2;
/** How finely the density is searched for a dip between two neighbouring scores. */
const STEPS_PER_GAP = 32;

/** Splits the distinct scores into groups, from the lowest to the highest. */
export function clusterScores(scores: readonly number[], grouping: Grouping): number[][] {
  warnOfUnused(grouping);
  const sorted = [...new Set(scores)].sort((a, b) => a - b);
  if (sorted.length < 2) return sorted.map((score) => [score]);
  if (grouping.clusteringMethod === "kmeans") {
    return ckmeans(sorted, Math.min(grouping.nClusters ?? USUAL_CLUSTERS, sorted.length));
  }
  const multiplier = grouping.bandwidthMultiplier ?? USUAL_BANDWIDTH_MULTIPLIER;
  return cutAtDips(sorted, grouping.bandwidth ?? multiplier * silvermanBandwidth(sorted));
}

function warnOfUnused(grouping: Grouping): void {
  const inForce = nameInForce(grouping);
  for (const name of ["nClusters", "bandwidth", "bandwidthMultiplier"] as const) {
    if (name === inForce || grouping[name] === null) continue;
    const reason = `this ${grouping.clusteringMethod} clustering goes by ${inForce}`;
    warn("UNUSED_PARAMETER", `autoHolidayParams.${name} has no effect: ${reason}.`);
  }
}

function nameInForce({ clusteringMethod, bandwidth }: Grouping): keyof Grouping {
  if (clusteringMethod === "kmeans") return "nClusters";
  return bandwidth === null ? "bandwidthMultiplier" : "bandwidth";
}

/** Silverman's rule of thumb. */
function silvermanBandwidth(scores: number[]): number {
  const spread = Math.min(sampleStandardDeviation(scores), interquartileRange(scores) / 1.34);
  return 0.9 * spread * scores.length ** -0.2;
}

/** Cuts at 0 and at each local minimum of the scores' Gaussian density. */
function cutAtDips(sorted: readonly number[], bandwidth: number): number[][] {
  const groups = [[sorted[0]]];
  for (let next = 1; next < sorted.length; next++) {
    const [low, high] = [sorted[next - 1], sorted[next]];
    const isCut = (low <= 0 && high > 0) || dipsBetween([low, high], sorted, bandwidth);
    if (isCut) groups.push([]);
    groups[groups.length - 1].push(high);
  }
  return groups;
}

function dipsBetween(
  [low, high]: readonly [number, number],
  scores: readonly number[],
  bandwidth: number,
): boolean {
  let hasFallen = false;
  for (let step = 0; step <= STEPS_PER_GAP; step++) {
    const x = low + ((high - low) * step) / STEPS_PER_GAP;
    // The slope, over the kernel of the nearest score: in a wide gap the density itself underflows.
    const nearest = Math.min(x - low, high - x);
    let slope = 0;
    for (const score of scores) {
      slope += (score - x) * Math.exp((nearest ** 2 - (score - x) ** 2) / (2 * bandwidth ** 2));
    }
    if (hasFallen && slope > 0) return true;
    hasFallen ||= slope < 0;
  }
  return false;
}
