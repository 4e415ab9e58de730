import { type AnyForecaster, ForesailError, type Frame } from "@foresail/core";
import { collectWarnings, joinWords } from "@foresail/core/internal";
import { backtestErrors } from "../backtests/errors.js";
import { planBacktests } from "../backtests/folds.js";
import { rowsFromFirstValue } from "../recent-rows.js";
import { Autoregression } from "../robust/autoregression/autoregression.js";
import { DirectRegression } from "../robust/direct/direct-regression.js";
import { RobustSmoothing } from "../robust/smoothing/robust-smoothing.js";
import type { Choice } from "./choice.js";

/** Three models that err in different ways. */
export const MEMBERS = {
  direct: DirectRegression,
  recursive: Autoregression,
  smoothing: RobustSmoothing,
};

export type MemberName = keyof typeof MEMBERS;

export const MEMBER_NAMES = Object.keys(MEMBERS) as MemberName[];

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

/** Backtests each member on the last rows. `modelOf` gives the model with that member alone. */
export function screenMembers(
  history: Frame,
  horizon: number,
  modelOf: (name: MemberName) => AnyForecaster,
): Choice<MemberVerdict[]> {
  const heldBack = Math.floor(HELD_BACK * rowsFromFirstValue(history));
  const span = Math.min(Math.max(HORIZONS * horizon, ORIGINS), heldBack);
  const settings = { horizon: Math.min(horizon, span), refits: 1, origins: ORIGINS, span };
  const plan = planBacktests(history, settings);
  const errors = MEMBER_NAMES.map((name) =>
    meanErrorOf(() => backtestErrors(modelOf(name), history, plan).values()),
  );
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

/** NaN if the backtest fails. */
function meanErrorOf(backtest: () => Iterable<Float64Array>): number {
  let [sum, count] = [0, 0];
  try {
    for (const errors of collectWarnings(backtest).value) {
      for (const error of errors) {
        if (Number.isNaN(error)) continue;
        sum += Math.abs(error);
        count++;
      }
    }
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
  }
  return sum / count;
}
