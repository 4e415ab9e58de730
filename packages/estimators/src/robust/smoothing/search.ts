import { goldenShare } from "../../golden-share.js";
import { RunningSums } from "../../series/running-sums.js";
import type { Observed } from "../observed.js";
import type { Task } from "../robust-forecaster.js";
import { type Constants, Smoother, type StartingState } from "./smoother.js";

/** Constants are judged on the last rows: this many, or some cycles or horizons if those are more. */
const SCORED_ROWS = 500;
const SCORED_SPANS = 3;
const MOST_ORIGINS = 300;
const STEPS_PER_ORIGIN = 4;

/** One forecast to score. */
interface Trial {
  readonly origin: number;
  readonly step: number;
}

type Choices = { readonly [Name in keyof Constants]: readonly number[] };

/**
 * Varies one constant at a time, for the least absolute error over the horizon. A second sweep fits
 * the past better and the future no better.
 */
export function searchConstants(series: Observed, task: Task, start: StartingState): Constants {
  const choices = choicesFor(series.filled, task.seasons);
  const trials = trialsFor(series.known, task);
  const lossOf = (constants: Constants): number =>
    totalError(new Smoother(constants, start, task.horizon), series.known, trials);

  let best = firstOf(choices);
  let least = lossOf(best);
  for (const name of Object.keys(choices) as (keyof Constants)[]) {
    for (const value of choices[name].slice(1)) {
      const candidate = { ...best, [name]: value };
      const loss = lossOf(candidate);
      if (loss < least) [best, least] = [candidate, loss];
    }
  }
  return best;
}

function firstOf({ level, slope, shortCycle, longCycle, persistence, drift }: Choices): Constants {
  return {
    level: level[0],
    shortCycle: shortCycle[0],
    longCycle: longCycle[0],
    persistence: persistence[0],
    drift: drift[0],
    slope: slope[0],
  };
}

/** The search starts from the first choice of each. */
function choicesFor(values: Float64Array, seasons: readonly number[]): Choices {
  const ofCycle = [0.1, 0.02, 0.05, 0.2, 0.35, 0.5];
  const pace = meanPace(values, seasons.at(-1) ?? 1);
  return {
    level: [0.15, 0.003, 0.01, 0.03, 0.07, 0.3, 0.5, 0.75, 1],
    shortCycle: seasons.length > 0 ? ofCycle : [0],
    longCycle: seasons.length > 1 ? ofCycle : [0],
    persistence: [0.5, 0, 0.8, 0.9, 0.97],
    drift: [pace / 2, 0, pace],
    slope: [0, 0.05, 0.2],
  };
}

/** The change per row, from the first cycle to the last. */
function meanPace(values: Float64Array, season: number): number {
  const sums = new RunningSums(values);
  const change = sums.meanBefore(values.length, season) - sums.meanBefore(season, season);
  return change / Math.max(1, values.length - season);
}

/** Near steps are drawn more often: they overlap less, so each tells more. */
function trialsFor(known: Float64Array, { seasons, horizon }: Task): Trial[] {
  const longest = seasons.at(-1) ?? 1;
  const span = Math.max(SCORED_ROWS, SCORED_SPANS * Math.max(seasons[0] ?? 1, horizon));
  const earliest = Math.max(longest, known.length - span);
  const share = MOST_ORIGINS / (known.length - earliest);
  const trials: Trial[] = [];
  let draws = 0;
  for (let origin = earliest; origin < known.length; origin++) {
    if (goldenShare(origin) >= share) continue;
    for (let trial = 0; trial < STEPS_PER_ORIGIN; trial++) {
      const step = 1 + Math.floor(horizon * goldenShare(draws++) ** 2);
      if (Number.isFinite(known[origin + step - 1])) trials.push({ origin, step });
    }
  }
  return trials;
}

function totalError(smoother: Smoother, known: Float64Array, trials: readonly Trial[]): number {
  let total = 0;
  for (const { origin, step } of trials) {
    smoother.advance(known, origin);
    total += Math.abs(known[origin + step - 1] - smoother.forecast(step));
  }
  return total;
}
