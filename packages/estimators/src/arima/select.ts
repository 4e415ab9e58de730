import type { Estimate } from "./estimate.js";
import type { ExactEstimate } from "./exact-fit.js";
import { Fits, type Search } from "./fits.js";
import { type Arma, hasRootsBeyond, PARTS } from "./model.js";
import { type Candidate, keyOf, type Space, searchStepwise } from "./stepwise.js";

export interface Selection {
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
  const scoreOf = (candidate: Candidate, estimate: Estimate | null): number =>
    estimate && hasSafeRoots(candidate, estimate.arma, space) ? estimate.aicc : Infinity;
  const exactScore = (each: Candidate): number => scoreOf(each, fits.exact(each));
  const finalists = (): Candidate[] => {
    const accepted: Candidate[] = [];
    for (const candidate of searchStepwise(space, (x) => scoreOf(x, fits.conditional(x)))) {
      if (exactScore(candidate) < Infinity) accepted.push(candidate);
      if (accepted.length === FINALISTS) break;
    }
    return accepted.sort((a, b) => exactScore(a) - exactScore(b));
  };

  const ranked = isApproximate(search) ? finalists() : searchStepwise(space, exactScore);
  const [candidate = space.least] = ranked;
  return { candidate, estimate: fits.exact(candidate) };
}

function isApproximate({ approximation, space, sampleFor }: Search): boolean {
  if (approximation !== "auto") return approximation;
  const { season, columns } = sampleFor(space.most);
  return columns[0].length > LONG_SERIES || season > LONG_SEASON;
}

/** Only what the search added is judged, so the simplest candidate always passes. */
function hasSafeRoots({ orders }: Candidate, arma: Arma, { least }: Space): boolean {
  return PARTS.every(
    (part) => orders[part] === least.orders[part] || hasRootsBeyond(LEAST_ROOT, part, arma[part]),
  );
}
