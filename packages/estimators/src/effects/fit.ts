import type { Frame } from "@foresail/core";
import { OneHot } from "@foresail/features";
import type { Part } from "../explain/seasonal-parts.js";
import { checkCalendarCovers, lookUpHolidays } from "../holiday-calendar.js";
import { checkPastRegressors } from "../regressor-checks.js";
import { rowsFrom, startOfRecent } from "../series/recent-rows.js";
import { coveredSeasons } from "../series/seasons.js";
import { withTarget } from "../series/with-target.js";
import { type Effects, effectsOn, learnEffects, without } from "./effects.js";
import { holidayDaysOf } from "./holiday-terms.js";
import type { EffectSettings } from "./params.js";
import { shapeOf } from "./regressor-terms.js";

/** The rarer levels of a regressor share one effect. */
const MOST_LEVELS = 30;

export interface EffectsFit extends Effects {
  /** The time of the first row that is read. */
  readonly start: number;
  readonly encoder: OneHot;
}

/** Some rows with their effects, and what those leave of the target. */
interface Separated {
  readonly parts: readonly Part[];
  readonly rest: Frame;
}

export function fitEffects(history: Frame, settings: EffectSettings): EffectsFit {
  const names = settings.regressorCols ?? [];
  const seasons = coveredSeasons(history, settings.seasons);
  const start = startOfRecent(history, seasons);
  const rows = rowsFrom(history, start);
  checkPastRegressors(rows, names);
  const encoder = new OneHot({ maxLevels: MOST_LEVELS });
  const numbers = encoder.fitTransform(rows.select(names));
  const effects = learnEffects(rows.with(numbers.entries()), {
    regressors: numbers.names.map((name) => shapeOf(numbers, name)),
    holidays: holidayDaysOf(lookUpHolidays(settings)),
    seasons,
    yearly: settings.yearlySeasonality === "auto",
  });
  return { ...effects, start, encoder };
}

/** Separates the rows from the fit's start on. The earlier ones are left out. */
export function separateEffects(
  frame: Frame,
  fit: EffectsFit,
  settings: EffectSettings,
): Separated {
  const rows = rowsFrom(frame, fit.start);
  checkCalendarCovers(rows, settings);
  const names = settings.regressorCols ?? [];
  const causes = fit.regressors.length === 0 ? rows : fit.encoder.transform(rows.select(names));
  const parts = effectsOn(causes, fit);
  return { parts, rest: withTarget(rows, without(rows.targetValues(), parts)) };
}
