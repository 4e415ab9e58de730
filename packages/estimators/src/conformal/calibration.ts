import { type Frame, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import type { BacktestErrors } from "../backtests/errors.js";
import { rowsFrom } from "../series/recent-rows.js";
import type { ConformalSettings } from "./params.js";
import { phaseScales, powerLaw, risingMeans } from "./scales.js";
import { rescale, scoredErrors, sizesByGroup } from "./scored-errors.js";
import { type Scores, sortedScores } from "./scores.js";
import { usualChangeFrom, type Volatility, volatilityFactors } from "./volatility.js";

/** All that it takes to give bounds at any coverage. An error's scale is a product of three parts. */
export interface Calibration extends Scores {
  /** The typical error at each step ahead. It never falls from one step to the next. */
  readonly byStep: Float64Array;
  /** For each phase of the season, counted from the row at the time `start`. */
  readonly byPhase: Float64Array;
  readonly start: number;
  readonly volatility: Volatility;
}

/** Puts all errors on one scale, so that each row's bounds rest on all of them. */
export function calibrate(
  backtests: BacktestErrors,
  history: Frame,
  { widening, season, volatility: share }: ConformalSettings,
): Calibration {
  const { errors, rows, steps } = scoredErrors(backtests);
  const rowCount = new Set(rows).size;
  const target = history.targetValues();
  const volatility = { season, share, usualChange: usualChangeFrom(target, rows[0], season) };
  const origins = rows.map((row, index) => row - steps[index]);
  rescale(errors, origins, volatilityFactors(target, volatility));

  const byStep = (widening === "smooth" ? powerLaw : risingMeans)(sizesByGroup(errors, steps));
  rescale(errors, steps, byStep);

  const phases = rows.map((row) => row % season);
  const byPhase = phaseScales(sizesByGroup(errors, phases), season, rowCount);
  rescale(errors, phases, byPhase);
  const start = history.time[0];
  return { byStep, byPhase, start, volatility, scores: sortedScores(errors), rowCount };
}

/** The scale of the error on each of the `steps` rows after a history. */
export function scalesAhead(calibration: Calibration, history: Frame, steps: number): Float64Array {
  const { byStep, byPhase, start, volatility } = calibration;
  const known = byStep.length;
  if (steps > known) {
    warn(
      "BEYOND_CALIBRATION",
      `The intervals are calibrated for ${countOf(known, "step")}, and after that widen with the ` +
        `root of the steps ahead. To calibrate them all, fit with a horizon of ${steps} to at ` +
        `least ${2 * steps} rows.`,
    );
  }
  const target = rowsFrom(history, start).targetValues();
  const factor = volatilityFactors(target, volatility)[target.length];
  return Float64Array.from({ length: steps }, (_, step) => {
    const ofStep = byStep[step] ?? byStep[known - 1] * Math.sqrt((step + 1) / known);
    return factor * ofStep * byPhase[(target.length + step) % byPhase.length];
  });
}

/** The same for each training row, as forecast from the one before. */
export function scalesInSample(calibration: Calibration, history: Frame): Float64Array {
  const { byStep, byPhase, volatility } = calibration;
  return volatilityFactors(history.targetValues(), volatility)
    .subarray(0, -1)
    .map((factor, row) => factor * byStep[0] * byPhase[row % byPhase.length]);
}
