import type { Part } from "@foresail/features/internal";
import { goldenShare } from "../../golden-share.js";
import type { Factor } from "./equation.js";
import type { Sample } from "./sample.js";

/** A term that may be chosen, with its value on each row of a sample. */
export interface Candidate {
  readonly factors: readonly Factor[];
  readonly values: Float64Array;
}

/** Candidates and targets on the same rows, none of them missing. */
export interface Table {
  readonly candidates: readonly Candidate[];
  readonly y: Float64Array;
  /** For each row, the share of the rows that are older. */
  readonly recency: Float64Array;
}

/** The share of the rows that may be given up for candidates that are missing on them. */
const MOST_ROWS_LOST = 0.5;

/**
 * Drops the rows on which a candidate is missing, or the candidate if too few would be left. Those
 * most correlated with the target have the first claim.
 */
export function tabulate(parts: readonly Part[], sample: Sample): Table {
  const y = sample.targets();
  const all = parts.map((part) => ({
    factors: [{ part, center: 0, spread: 1 }],
    values: sample.valuesOf(part),
  }));
  const claims = all
    .map((candidate) => ({ candidate, strength: correlationSize(candidate.values, y) }))
    .filter(({ strength }) => !Number.isNaN(strength))
    .sort((a, b) => b.strength - a.strength);

  let places = placesWhere(y.length, () => true);
  const admitted = new Set<Candidate>();
  for (const { candidate } of claims) {
    const left = placesKnown(candidate.values, places);
    if (left.length < (1 - MOST_ROWS_LOST) * y.length) continue;
    places = left;
    admitted.add(candidate);
  }
  const candidates = all.filter((candidate) => admitted.has(candidate));
  const isKept = new Uint8Array(y.length);
  for (const place of places) isKept[place] = 1;
  const ranks = sample.filter((place) => isKept[place] === 1).ranks();
  return {
    candidates: pickCandidates(candidates, places),
    y: pick(y, places),
    recency: ranks.map((rank) => rank / ranks.length),
  };
}

/** The rows at whose place `isKept` holds. */
export function filterRows(table: Table, isKept: (place: number) => boolean): Table {
  const places = placesWhere(table.y.length, isKept);
  return {
    candidates: pickCandidates(table.candidates, places),
    y: pick(table.y, places),
    recency: pick(table.recency, places),
  };
}

/** The places below `count` at which `holds` does, in order. */
export function placesWhere(count: number, holds: (place: number) => boolean): Int32Array {
  const places = new Int32Array(count);
  let found = 0;
  for (let place = 0; place < count; place++) if (holds(place)) places[found++] = place;
  return places.subarray(0, found);
}

/** Says which of so many rows to keep, so that about `most` are left, evenly spread. */
export function thinning(rows: number, most: number): (place: number) => boolean {
  return (place) => goldenShare(place) < most / rows;
}

export function pickCandidates(candidates: readonly Candidate[], places: Int32Array): Candidate[] {
  return candidates.map(({ factors, values }) => ({
    factors,
    values: places.length === values.length ? values : pick(values, places),
  }));
}

/** Most candidates are known wherever those before them are, and then nothing is copied. */
function placesKnown(values: Float64Array, places: Int32Array): Int32Array {
  for (let i = 0; i < places.length; i++) {
    if (Number.isNaN(values[places[i]])) return places.filter((x) => !Number.isNaN(values[x]));
  }
  return places;
}

export function pick(
  values: Float64Array,
  places: Int32Array,
  picked: Float64Array = new Float64Array(places.length),
): Float64Array {
  for (let i = 0; i < places.length; i++) picked[i] = values[places[i]];
  return picked;
}

/** Over the rows where x is known. It is 0 if either is constant there, and NaN if there are none. */
export function correlationSize(x: Float64Array, y: Float64Array): number {
  const first = x.findIndex((value) => !Number.isNaN(value));
  if (first < 0) return NaN;
  let [count, sumX, sumY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let i = first; i < x.length; i++) {
    if (Number.isNaN(x[i])) continue;
    const dx = x[i] - x[first];
    const dy = y[i] - y[first];
    count++;
    sumX += dx;
    sumY += dy;
    xx += dx * dx;
    yy += dy * dy;
    xy += dx * dy;
  }
  const spreads = Math.sqrt(xx - sumX ** 2 / count) * Math.sqrt(yy - sumY ** 2 / count);
  return spreads > 0 ? Math.abs(xy - (sumX * sumY) / count) / spreads : 0;
}
