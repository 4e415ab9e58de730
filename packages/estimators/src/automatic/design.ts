// From a history to the pipeline that suits it.

import { type AnyForecaster, type Frame, warn } from "@foresail/core";
import { countKnown, defaultHorizon, isIntermittent } from "@foresail/core/internal";
import { SeasonalNaive } from "../baselines/seasonal-naive.js";
import { WithEffects } from "../effects/with-effects.js";
import { countriesOf } from "../holiday-calendar.js";
import { Tsb } from "../intermittent/tsb.js";
import { rowsFrom, rowsFromFirstValue, startOfRecent } from "../series/recent-rows.js";
import { coveredSeasons, repeatingSeasons } from "../series/seasons.js";
import { Theta } from "../theta/theta.js";
import type { Choice } from "./choice.js";
import { choosePower, type Power } from "./choose-power.js";
import { findSeasons } from "./find-seasons.js";
import type { AutomaticSettings } from "./params.js";
import { checkStatedPower } from "./power-range.js";
import {
  type AutomaticPipeline,
  calibrated,
  ensembleOf,
  type Ingredients,
  inPower,
  type Outputs,
  transformed,
} from "./recipe.js";
import { screenMembers } from "./screen-members.js";
import type { AutomaticSummary } from "./summary.js";

/** With fewer values than this, backtests have too little to learn from or to score. */
const FEWEST_VALUES = 12;
const FEWEST_SEASONAL = 8;
/** The chance of rare demand is smoothed slowly, but the history spans this many memories of it. */
const MEMORIES_IN_HISTORY = 4;
const SLOWEST_SMOOTHING = 0.03;

export interface Design {
  readonly pipeline: AutomaticPipeline;
  readonly summary: AutomaticSummary;
}

interface Findings {
  readonly history: Frame;
  readonly seasons: Choice<readonly number[]>;
  readonly statedPower: Power | null;
  readonly causes: Ingredients["causes"];
  readonly outputs: Outputs;
}

/** An unfitted pipeline, and the reasons for it. */
export function designFor(history: Frame, settings: AutomaticSettings): Design {
  if (settings.power !== null) checkStatedPower(history, settings.power);
  const findings = findingsOf(history, settings);
  if (!canBacktest(findings)) return shortDesign(findings);
  return suitsTsb(findings) ? intermittentDesign(findings) : ensembleDesign(findings);
}

function findingsOf(history: Frame, settings: AutomaticSettings): Findings {
  const { seasons, power, horizon, coverage, floor, cap, ...causes } = settings;
  const isNeverNegative = !history.targetValues().some((value) => value < 0) && (cap ?? 0) >= 0;
  const outputs = {
    horizon: horizon ?? defaultHorizon(history.frequency, history.length),
    coverage,
    floor: floor ?? (isNeverNegative ? 0 : null),
    cap,
  };
  return { history, seasons: seasonsOf(history, seasons), statedPower: power, causes, outputs };
}

function seasonsOf(history: Frame, stated: readonly number[] | null): Choice<readonly number[]> {
  if (stated !== null) {
    return { value: coveredSeasons(history, stated), reason: "The seasons are stated." };
  }
  const start = startOfRecent(history, repeatingSeasons(history.frequency));
  return findSeasons(rowsFrom(history, start).targetValues(), history.frequency);
}

/** Backtests may cover no more than the last quarter of the rows, so that needs values too. */
function canBacktest({ history, seasons }: Findings): boolean {
  const target = history.targetValues();
  const [season] = seasons.value;
  const needed = season === undefined ? FEWEST_VALUES : Math.max(2 * season, FEWEST_SEASONAL);
  const lastQuarter = target.subarray(-Math.ceil(rowsFromFirstValue(history) / 4));
  return countKnown(target) >= needed && countKnown(lastQuarter) >= 2;
}

/** TSB knows no seasons or effects, and a power would move the zeros that it counts. */
function suitsTsb(findings: Findings): boolean {
  const { history, seasons, statedPower } = findings;
  const isPlain = seasons.value.length === 0 && !hasCauses(findings) && (statedPower ?? 1) === 1;
  return isPlain && isIntermittent(history.targetValues());
}

function hasCauses({ causes }: Findings): boolean {
  return (causes.regressorCols ?? []).length > 0 || countriesOf(causes).length > 0;
}

function ensembleDesign(findings: Findings): Design {
  const { history, statedPower, causes, outputs } = findings;
  const seasons = findings.seasons.value;
  const power =
    statedPower === null
      ? choosePower(history.targetValues(), seasons[0] ?? 1)
      : { value: statedPower, reason: "The power is stated." };
  const ingredients = { seasons, causes };
  const members = screenMembers(inPower(power.value, history), outputs.horizon, ingredients);
  const used = members.value.filter(({ isUsed }) => isUsed).map(({ name }) => name);
  const estimator = calibrated(ensembleOf(used, ingredients), { history, seasons, outputs });
  const reasons = [findings.seasons.reason, power.reason, members.reason];
  return {
    pipeline: transformed(power.value, estimator),
    summary: { method: "ensemble", seasons, power: power.value, members: members.value, reasons },
  };
}

function intermittentDesign({ history, outputs }: Findings): Design {
  const beta = Math.max(
    SLOWEST_SMOOTHING,
    MEMORIES_IN_HISTORY / countKnown(history.targetValues()),
  );
  const reasons = [
    "Most values are 0 and follow no cycle, so TSB forecasts their mean, as chance times size.",
  ];
  return {
    pipeline: transformed(1, new Tsb({ beta, ...outputs })),
    summary: { method: "intermittent", seasons: [], power: 1, members: [], reasons },
  };
}

function shortDesign(findings: Findings): Design {
  const { statedPower, causes, outputs } = findings;
  const power = statedPower ?? 1;
  const seasons = findings.seasons.value.slice(0, 1);
  const [season] = seasons;
  const forecaster: AnyForecaster = season
    ? new SeasonalNaive({ season })
    : new Theta({ season: 1 });
  const estimator = hasCauses(findings)
    ? new WithEffects({ forecaster, seasons, ...causes, ...outputs })
    : forecaster.setParams({ ...outputs });
  const model = season ? `the last ${season} rows are repeated` : "the Theta method forecasts";
  const reason = `There are too few recent values to backtest on, so ${model}.`;
  warn("SIMPLER_MODEL", reason);
  const reasons = [`${reason} Intervals assume normal errors.`];
  return {
    pipeline: transformed(power, estimator),
    summary: { method: "short", seasons, power, members: [], reasons },
  };
}
