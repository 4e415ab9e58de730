import { type Frame, warn } from "@foresail/core";
import { checkHorizon, countOf, defaultHorizon } from "@foresail/core/internal";
import { RollingSplit } from "@foresail/model-selection";
import type { CheckedConfig } from "../config/config.js";
import { isForecasterTemplate } from "../templates/forecaster-templates.js";
import { templateNames } from "../templates/template-names.js";

/** The share of the rows to hold back when the stated number would leave none. */
const FALLBACK_SHARE = 0.2;

/** How a run divides its training rows. */
export interface Periods {
  readonly horizon: number;
  /** The steps between the end of training and the first one that counts. */
  readonly gap: number;
  /** The rows of the backtest, or 0 for none. */
  readonly testHorizon: number;
  /** The rows that cross-validation may use: all that the backtest trains on. */
  readonly cvRows: number;
  readonly cv: RollingSplit | null;
}

export function planPeriods(config: CheckedConfig, training: Frame): Periods {
  const stated = config.evaluationPeriodParam;
  const rows = training.length;
  const horizon = config.forecastHorizon ?? defaultHorizon(training.frequency, rows);
  const gap = stated.periodsBetweenTrainTest ?? 0;
  checkHorizon(horizon + gap);
  const withinRows = (length: number): number =>
    length < rows ? length : Math.floor(FALLBACK_SHARE * rows);
  const testHorizon = withinRows(stated.testHorizon ?? horizon);
  const cvHorizon = withinRows(stated.cvHorizon ?? horizon);
  warnOfWeakEvaluation(rows, horizon, testHorizon);

  const cvRows = testHorizon === 0 ? rows : rows - testHorizon - gap;
  const periods = { horizon, gap, testHorizon, cvRows };
  if (cvHorizon === 0 || stated.cvMaxSplits === 0) return { ...periods, cv: null };
  const cv = new RollingSplit({
    horizon: cvHorizon,
    minTrainPeriods: stated.cvMinTrainPeriods,
    periodsBetweenSplits: stated.cvPeriodsBetweenSplits,
    periodsBetweenTrainTest: stated.cvPeriodsBetweenTrainTest ?? gap,
    expandingWindow: stated.cvExpandingWindow ?? undefined,
    maxSplits: stated.cvMaxSplits ?? undefined,
    useMostRecentSplits: stated.cvUseMostRecentSplits ?? !hasOnlyGreykitesTemplates(config),
  });
  return { ...periods, cv };
}

/** Greykite spends one fold on the oldest rows, where a simple model beats any that needs history. */
function hasOnlyGreykitesTemplates(config: CheckedConfig): boolean {
  return templateNames(config).every(
    (name) => !isForecasterTemplate(name) || name === "PROPHET" || name === "LAG_BASED",
  );
}

function warnOfWeakEvaluation(rows: number, horizon: number, testHorizon: number): void {
  const held = countOf(testHorizon, "row");
  if (rows < 2 * horizon) {
    warn(
      "SHORT_HISTORY",
      `${countOf(rows, "row")} are few for forecasting ${horizon} steps. ` +
        "Give at least twice the horizon, or shorten it.",
    );
  }
  if (testHorizon === 0) {
    warn("NO_BACKTEST", "There is no backtest, so the forecast's error on unseen data is unknown.");
  } else if (testHorizon > horizon) {
    warn("LONG_BACKTEST", `The backtest holds back ${held}, more than the horizon of ${horizon}.`);
  } else if (testHorizon > rows / 3) {
    warn("LONG_BACKTEST", `The backtest holds back ${held}, more than a third of the data.`);
  }
}
