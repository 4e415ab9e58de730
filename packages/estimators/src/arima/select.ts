import type { Estimate } from "./estimate.js";
import type { ExactEstimate } from "./exact-fit.js";
import { Fits, type Search } from "./fits.js";
import { type Arma, hasRootsBeyond, isSeasonal, PARTS, type Part } from "./model.js";
import { type Candidate, keyOf, type Space, searchStepwise } from "./stepwise.js";

interface Selection {
  readonly candidate: Candidate;
  readonly estimate: ExactEstimate;
}

/** A model with a root nearer than this to the unit circle forecasts erratically. */
const LEAST_ROOT = 1.01;
/** Past either of these the search is approximate, as that of R's `auto.arima` is. */
const LONG_SERIES = 150;
const LONG_SEASON = 12;
/** How many of the approximate search's best are compared by their exact likelihood. */
const FINALISTS = 4;

/** The model of lowest AICc that the search finds. */
export function selectModel(search: Search): Selection {
  const { space } = search;
  const fits = new Fits(search);
  if (keyOf(space.least) === keyOf(space.most)) {
    return { candidate: space.least, estimate: fits.thorough(space.least) };
  }
  const ranked = isApproximate(search)
    ? finalists(space, fits)
    : searchStepwise(space, (each) => scoreOf(each, fits.exact(each), space));
  const [candidate = space.least] = ranked;
  return { candidate, estimate: fits.exact(candidate) };
}

/** The best of a search by conditional fits, in the order of their exact ones. */
function finalists(space: Space, fits: Fits): Candidate[] {
  const ranked = searchStepwise(space, (each) => scoreOf(each, fits.conditional(each), space));
  const accepted: Candidate[] = [];
  // A seasonal root at the circle comes back whatever the other orders, and is slow to find again.
  const refused = new Set<string>();
  for (const candidate of ranked) {
    const seasonalOrders = `${candidate.orders.seasonalAr} ${candidate.orders.seasonalMa}`;
    if (refused.has(seasonalOrders)) continue;
    const estimate = fits.exact(candidate);
    if (unsafeParts(candidate, estimate.arma, space).some(isSeasonal)) refused.add(seasonalOrders);
    if (scoreOf(candidate, estimate, space) < Infinity) accepted.push(candidate);
    if (accepted.length === FINALISTS) break;
  }
  return accepted.sort((a, b) => fits.exact(a).aicc - fits.exact(b).aicc);
}

function scoreOf(candidate: Candidate, estimate: Estimate | null, space: Space): number {
  const isSafe = estimate && unsafeParts(candidate, estimate.arma, space).length === 0;
  return isSafe ? estimate.aicc : Infinity;
}

function isApproximate({ approximation, space, sampleFor }: Search): boolean {
  if (approximation !== "auto") return approximation;
  const { season, columns } = sampleFor(space.most);
  return columns[0].length > LONG_SERIES || season > LONG_SEASON;
}

/** Only what the search added is judged, so the simplest candidate always passes. */
function unsafeParts({ orders }: Candidate, arma: Arma, { least }: Space): Part[] {
  const added = PARTS.filter((part) => orders[part] > least.orders[part]);
  return added.filter((part) => !hasRootsBeyond(LEAST_ROOT, part, arma[part]));
}
