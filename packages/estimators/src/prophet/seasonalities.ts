import { ForesailError, intRange, type ParamValues, param, warn } from "@foresail/core";
import { DAY, quote } from "@foresail/core/internal";
import { waves } from "@foresail/features/internal";
import { modeParam, priorScaleParam, type TermBase, usualPriorScaleParam } from "./priors.js";
import type { Rows } from "./rows.js";
import { type Column, weighted } from "./solver/columns.js";

const HIGHEST_ORDER = 1000;

const order = param
  .integer({ min: 0, max: HIGHEST_ORDER })
  .or(param.oneOf("auto", true, false))
  .default("auto")
  .nullAsDefault();

const ownSeasonality = param.object({
  /** The length of the cycle, in days. */
  period: param.number({ above: 0 }),
  /** The number of harmonics. */
  fourierOrder: param.integer({ min: 1, max: HIGHEST_ORDER }),
  /** By default, `seasonalityPriorScale`. */
  priorScale: priorScaleParam.orNull(),
  /** By default, `seasonalityMode`. */
  mode: modeParam.orNull(),
  /** A column of true and false, or of 1 and 0. The pattern holds only where it is true. */
  conditionName: param.string().orNull(),
});

export const seasonalityParams = {
  /** Harmonics of the year. True means 10, and so does `auto` given two years of history. */
  yearlySeasonality: order.tune(intRange(0, 20)),
  /** Harmonics of the week. True means 3, and so does `auto` given two weeks of finer rows. */
  weeklySeasonality: order,
  /** Harmonics of the day. True means 4, and so does `auto` given two days of finer rows. */
  dailySeasonality: order,
  /** Cycles of your own, by name. One called `yearly`, `weekly` or `daily` replaces `auto` there. */
  addSeasonalityDict: param.record(ownSeasonality).orNull(),
  /** Whether seasonal effects are added to the trend, or are shares of it. */
  seasonalityMode: modeParam
    .default("additive")
    .nullAsDefault()
    .tune(["additive", "multiplicative"]),
  /** The smaller, the more the seasonal patterns are damped. */
  seasonalityPriorScale: usualPriorScaleParam,
};

type Settings = ParamValues<typeof seasonalityParams>;

export interface Seasonality extends TermBase {
  readonly kind: "seasonality";
  /** In days. */
  readonly period: number;
  readonly order: number;
  readonly condition: string | null;
}

/** `auto` wants a span of at least `fewestDays`, and two rows less than `gapBelow` days apart. */
export const BUILT_IN_CYCLES = [
  { name: "daily", period: 1, usualOrder: 4, fewestDays: 2, gapBelow: 1 },
  { name: "weekly", period: 7, usualOrder: 3, fewestDays: 14, gapBelow: 7 },
  { name: "yearly", period: 365.25, usualOrder: 10, fewestDays: 730, gapBelow: Infinity },
] as const;

export function chooseSeasonalities(settings: Settings, training: Rows): Seasonality[] {
  const { seasonalityMode: mode, seasonalityPriorScale: priorScale } = settings;
  const chosen = new Map(ownSeasonalities(settings).map((each) => [each.name, each]));
  const { span, smallestGap } = spacingOf(training.wallTime);

  for (const { name, period, usualOrder, fewestDays, gapBelow } of BUILT_IN_CYCLES) {
    const stated = settings[`${name}Seasonality`];
    const suits = span >= fewestDays && smallestGap < gapBelow && !chosen.has(name);
    const choice = stated === "auto" ? suits : stated;
    if (!choice) continue;
    if (chosen.has(name)) {
      const finding = `${name}Seasonality takes the place of ${quote(name)} in addSeasonalityDict`;
      warn("UNUSED_PARAMETER", `${finding}. Set it to "auto" to use your own.`);
    }
    const order = choice === true ? usualOrder : choice;
    chosen.set(name, {
      kind: "seasonality",
      name,
      mode,
      priorScale,
      period,
      order,
      condition: null,
    });
  }

  const shortest = BUILT_IN_CYCLES.find(({ gapBelow }) => smallestGap < gapBelow);
  if (chosen.size === 0 && shortest && settings[`${shortest.name}Seasonality`] === "auto") {
    const finding = `A ${shortest.name} seasonality needs ${shortest.fewestDays} days of history`;
    warn("SIMPLER_MODEL", `${finding}, but there are ${Math.floor(span)}, so the model has none.`);
  }
  return [...chosen.values()];
}

function ownSeasonalities(settings: Settings): Seasonality[] {
  return Object.entries(settings.addSeasonalityDict ?? {}).map(([name, stated]) => ({
    kind: "seasonality",
    name,
    mode: stated.mode ?? settings.seasonalityMode,
    priorScale: stated.priorScale ?? settings.seasonalityPriorScale,
    period: stated.period,
    order: stated.fourierOrder,
    condition: stated.conditionName,
  }));
}

/** In days on the series' own clock, where a day with a clock change is as long as any other. */
function spacingOf(wallTime: Float64Array): { span: number; smallestGap: number } {
  let smallest = Infinity;
  for (let row = 1; row < wallTime.length; row++) {
    const gap = wallTime[row] - wallTime[row - 1];
    if (gap > 0 && gap < smallest) smallest = gap;
  }
  return { span: (wallTime[wallTime.length - 1] - wallTime[0]) / DAY, smallestGap: smallest / DAY };
}

export function seasonalColumns({ period, order, condition }: Seasonality, rows: Rows): Column[] {
  const columns = waves(rows.wallTime, period * DAY, order).map((values) => ({ values }));
  if (condition === null) return columns;
  const holds = rows.numbers(condition);
  const row = holds.findIndex((value) => value !== 0 && value !== 1 && !Number.isNaN(value));
  if (row < 0) return columns.map((column) => weighted(column, holds));
  throw new ForesailError(
    "INVALID_DATA",
    `The condition ${quote(condition)} is ${holds[row]} on ${rows.timestamp(row)}. ` +
      "Give true and false, or 1 and 0.",
  );
}
