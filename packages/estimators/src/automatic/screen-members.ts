import { ForesailError, type Frame } from "@foresail/core";
import { collectWarnings, joinWords } from "@foresail/core/internal";
import { type BacktestErrors, backtestErrors } from "../backtests/errors.js";
import { planBacktests } from "../backtests/folds.js";
import { fitEffects, separateEffects } from "../effects/fit.js";
import { padded } from "../series/known-span.js";
import { rowsFromFirstValue } from "../series/recent-rows.js";
import { withTarget } from "../series/with-target.js";
import type { Choice } from "./choice.js";
import { MEMBER_NAMES, MEMBERS, type MemberName } from "./members.js";
import type { Ingredients } from "./recipe.js";

/** One backtest is too noisy to rank members by, but it does show one that is far off. */
const MOST_ERROR_RATIO = 3;
const ORIGINS = 64;
const HORIZONS = 4;
/** The share of the rows that the backtest holds back at most. */
const HELD_BACK = 0.25;

export interface MemberVerdict {
  readonly name: MemberName;
  /** Its backtest's mean absolute error over the best member's. Null if it failed. */
  readonly errorRatio: number | null;
  readonly isUsed: boolean;
}

/** Backtests each member on what the effects leave of the last rows. */
export function screenMembers(
  history: Frame,
  horizon: number,
  ingredients: Ingredients,
): Choice<MemberVerdict[]> {
  const heldBack = Math.floor(HELD_BACK * rowsFromFirstValue(history));
  const span = Math.min(Math.max(HORIZONS * horizon, ORIGINS), heldBack);
  const settings = { horizon: Math.min(horizon, span), refits: 1, origins: ORIGINS, span };
  const plan = planBacktests(history, settings);
  const [[{ trainEnd }]] = plan.refits;
  const rest = attempt(() => withoutEffects(history, trainEnd, ingredients));
  const errors = MEMBER_NAMES.map((name) => {
    const member = new MEMBERS[name]({ seasons: ingredients.seasons });
    const backtests = rest && attempt(() => backtestErrors(member, rest, plan));
    return backtests ? meanErrorOf(backtests) : NaN;
  });
  const least = Math.min(...errors.filter(Number.isFinite));
  // Differences at the size of rounding errors are none.
  const slack = 1e-9 * Math.abs(history.targetValues().findLast(Number.isFinite) || 1);
  const verdicts = MEMBER_NAMES.map((name, index) => {
    const ratio = (errors[index] + slack) / (least + slack);
    // If none can be backtested, the real fit is the one to say why.
    const isUsed = least === Infinity || ratio <= MOST_ERROR_RATIO;
    return { name, errorRatio: Number.isFinite(ratio) ? ratio : null, isUsed };
  });
  return { value: verdicts, reason: reasonFor(verdicts) };
}

/** The history less the effects that are found in its rows before `trainEnd`. */
function withoutEffects(history: Frame, trainEnd: number, { seasons, causes }: Ingredients): Frame {
  const settings = { ...causes, seasons };
  const fit = fitEffects(history.slice(0, trainEnd), settings);
  const { rest } = separateEffects(history, fit, settings);
  return withTarget(history, padded(rest.targetValues(), history.length));
}

function reasonFor(verdicts: readonly MemberVerdict[]): string {
  const used = verdicts.filter(({ isUsed }) => isUsed).map(({ name }) => name);
  const forecast =
    used.length > 1
      ? `The forecast is the mean of the ${joinWords(used, "and")} members.`
      : `The forecast is that of the ${used[0]} member.`;
  const dropped = verdicts
    .filter(({ isUsed }) => !isUsed)
    .map(({ name, errorRatio }) => {
      const fault =
        errorRatio === null ? "failed" : `erred over ${MOST_ERROR_RATIO} times as much as the best`;
      return `The ${name} one ${fault} in a backtest, and is left out.`;
    });
  return [forecast, ...dropped].join(" ");
}

/** Null if the work fails. Its warnings are about a model that the user never gets. */
function attempt<Result>(work: () => Result): Result | null {
  try {
    return collectWarnings(work).value;
  } catch (error) {
    if (error instanceof ForesailError) return null;
    throw error;
  }
}

function meanErrorOf(backtests: BacktestErrors): number {
  let [sum, count] = [0, 0];
  for (const errors of backtests.values()) {
    for (const error of errors) {
      if (Number.isNaN(error)) continue;
      sum += Math.abs(error);
      count++;
    }
  }
  return sum / count;
}
