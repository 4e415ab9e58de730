import { intRange, type ParamValues, param } from "@foresail/core";
import type { FrequencyClass } from "@foresail/core/internal";
import { Fourier } from "@foresail/features";
import type { SeriesFacts } from "./constants.js";

const order = Fourier.params.order
  .or(param.oneOf("auto", true, false))
  .orNull()
  .default("auto");

export const seasonalityParams = {
  /** The harmonics of the yearly pattern. True means 15; `auto` does too, given 548 days. */
  yearlySeasonality: order.tune(intRange(0, 25)),
  /** The harmonics of the pattern within a quarter. True means 5; `auto` needs 180 days. */
  quarterlySeasonality: order.tune([0, 5]),
  /** The harmonics of the pattern within a month. True means 2; `auto` needs weekly data. */
  monthlySeasonality: order.tune([0, 2]),
  /** The harmonics of the weekly pattern. True means 4; `auto` needs 14 days. */
  weeklySeasonality: order.tune(["auto", 0, 2]),
  /** The harmonics of the daily pattern. True means 12; `auto` needs 2 days of sub-daily data. */
  dailySeasonality: order.tune(["auto", 0]),
};

export type Period = Fourier["params"]["period"];

interface Cycle {
  readonly period: Period;
  readonly setting: keyof typeof seasonalityParams;
  readonly usualOrder: number;
  /** What `auto` needs in order to turn the cycle on. */
  readonly minDays: number;
  readonly classes: readonly FrequencyClass[];
}

const UP_TO_WEEKLY: readonly FrequencyClass[] = ["minute", "hour", "day", "week"];

const CYCLES: readonly Cycle[] = [
  {
    period: "day",
    setting: "dailySeasonality",
    usualOrder: 12,
    minDays: 2,
    classes: ["minute", "hour"],
  },
  {
    period: "week",
    setting: "weeklySeasonality",
    usualOrder: 4,
    minDays: 14,
    classes: ["minute", "hour", "day"],
  },
  { period: "month", setting: "monthlySeasonality", usualOrder: 2, minDays: 60, classes: ["week"] },
  {
    period: "quarter",
    setting: "quarterlySeasonality",
    usualOrder: 5,
    minDays: 180,
    classes: UP_TO_WEEKLY,
  },
  {
    period: "year",
    setting: "yearlySeasonality",
    usualOrder: 15,
    minDays: 548,
    classes: UP_TO_WEEKLY,
  },
];

/** A block for each cycle, shortest first. One that is off has the order 0. */
export type Seasonalities = Readonly<Record<Period, Fourier>>;

export function seasonalities(
  params: ParamValues<typeof seasonalityParams>,
  facts: SeriesFacts,
): Seasonalities {
  const blocks = CYCLES.map(({ period, setting, usualOrder, minDays, classes }) => {
    const isSupported = facts.historyDays >= minDays && classes.includes(facts.frequencyClass);
    const choice = params[setting] === "auto" ? isSupported : params[setting];
    const order = choice === true ? usualOrder : Number(choice);
    return [period, new Fourier({ period, order, origin: facts.originForTimeVars })];
  });
  return Object.fromEntries(blocks);
}

/** The waves that repeat those of a longer cycle, which an unpenalised fit is spared. */
export function redundantWaves({ week, month, quarter, year }: Seasonalities): Set<string> {
  const [yearly, quarterly] = [year.params.order, quarter.params.order];
  return new Set([
    ...wavesWhere(quarter, (k) => 4 * k <= yearly),
    ...wavesWhere(month, (k) => 12 * k <= yearly || 3 * k <= quarterly),
    ...wavesWhere(week, (k, isCosine) => k >= (isCosine ? 4 : 8)),
  ]);
}

export function wavesWhere(
  block: Fourier,
  test: (harmonic: number, isCosine: boolean) => boolean,
): string[] {
  return block.columnNames.filter((_, index) => test(Math.floor(index / 2) + 1, index % 2 === 1));
}
