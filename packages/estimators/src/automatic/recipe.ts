// The steps that the automatic forecaster is made of, all of them public.

import { type AnyForecaster, type Frame, type ParamValues, Pipeline } from "@foresail/core";
import { BoxCoxTarget } from "@foresail/transformers";
import { Conformal } from "../conformal/conformal.js";
import type { causeParams } from "../effects/params.js";
import { WithEffects } from "../effects/with-effects.js";
import { Ensemble } from "../ensemble/ensemble.js";
import type { Power } from "./choose-power.js";
import { MEMBERS, type MemberName } from "./members.js";

/** Of daily rows this is two years, so that every time of year is among the errors. */
const FEWEST_BACKTESTED_ROWS = 730;
const CYCLES_BACKTESTED = 8;
const HORIZONS_BACKTESTED = 4;
/** A backtest that learns from fewer cycles errs far more than the real forecast will. */
const CYCLES_LEARNED = 2;
/** One refit will do if the backtests take no more than this share of the rows from it. */
const SHARE_OF_ONE_REFIT = 0.4;
/** The backtests forecast from as many origins as give about this many errors, within limits. */
const ERRORS_WANTED = 30_000;
const [FEWEST_ORIGINS, MOST_ORIGINS] = [32, 400];
const CALIBRATION = { widening: "smooth", volatility: 0.3, skew: 0.3 } as const;

/** What the pipeline's last step is set to. */
export interface Outputs {
  readonly horizon: number;
  readonly coverage: number | null;
  readonly floor: number | null;
  readonly cap: number | null;
}

export interface Ingredients {
  readonly seasons: readonly number[];
  readonly causes: ParamValues<typeof causeParams>;
}

/** The mean of some members, with the effects around it. */
export function ensembleOf(
  members: readonly MemberName[],
  { seasons, causes }: Ingredients,
): WithEffects {
  const forecasters = members.map((name) => [name, new MEMBERS[name]({ seasons })] as const);
  const forecaster: AnyForecaster = new Ensemble({ forecasters, onError: "drop" });
  return new WithEffects({ forecaster, seasons, ...causes });
}

interface Task {
  readonly history: Frame;
  readonly seasons: readonly number[];
  readonly outputs: Outputs;
}

export function calibrated(forecaster: AnyForecaster, task: Task): AnyForecaster {
  const { history, seasons, outputs } = task;
  const { horizon } = outputs;
  const longest = seasons.at(-1) ?? 1;
  const wanted = Math.max(
    FEWEST_BACKTESTED_ROWS,
    CYCLES_BACKTESTED * longest,
    HORIZONS_BACKTESTED * horizon,
  );
  const spare = Math.max(history.length - CYCLES_LEARNED * longest, history.length / 4);
  const span = Math.floor(Math.min(wanted, spare));
  const refits = span <= SHARE_OF_ONE_REFIT * history.length ? 1 : 2;
  const affordable = Math.min(Math.max(ERRORS_WANTED / horizon, FEWEST_ORIGINS), MOST_ORIGINS);
  const origins = Math.round(affordable / refits);
  const season = seasons[0] ?? 1;
  return new Conformal({ forecaster, ...CALIBRATION, refits, origins, span, season, ...outputs });
}

/** The steps that `Automatic` chose. What is inside `estimator` depends on the series. */
export type AutomaticPipeline = Pipeline<
  [["power", BoxCoxTarget | "passthrough"], ["estimator", AnyForecaster]]
>;

export function transformed(power: Power, estimator: AnyForecaster): AutomaticPipeline {
  return new Pipeline([
    ["power", power === 1 ? "passthrough" : new BoxCoxTarget({ lambda: power })],
    ["estimator", estimator],
  ]);
}

/** The rows as the last step of that pipeline sees them. */
export function inPower(power: Power, history: Frame): Frame {
  return power === 1 ? history : new BoxCoxTarget({ lambda: power }).fitTransform(history);
}
