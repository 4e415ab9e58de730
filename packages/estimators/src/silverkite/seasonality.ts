import { type Frame, intRange, type ParamValues, param, type ValueOf, warn } from "@foresail/core";
import { DAY, type FrequencyClass, HOUR } from "@foresail/core/internal";
import { Fourier } from "@foresail/features";
import { inferFourierOrder, seasonalDetectionParams } from "@foresail/features/internal";
import type { SeriesFacts } from "./constants.js";

const order = Fourier.params.order
  .or(param.oneOf("auto", true, false))
  .orNull()
  .default("auto");

const orderParams = {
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

export const seasonalityParams = {
  /** Whether to infer the order of every pattern from the data, except those set to false or 0. */
  autoSeasonality: param.boolean().default(false).nullAsDefault(),
  ...orderParams,
  /** How to search for dates at which a pattern changes. Null means no search, `{}` the defaults. */
  seasonalityChangepointsDict: param.object(seasonalDetectionParams).orNull(),
};

type SeasonalitySettings = ParamValues<typeof seasonalityParams>;

export type Period = Fourier["params"]["period"];

interface Cycle {
  readonly period: Period;
  readonly name: "daily" | "weekly" | "monthly" | "quarterly" | "yearly";
  readonly usualOrder: number;
  /** What `auto` needs in order to turn the cycle on. */
  readonly minDays: number;
  readonly classes: readonly FrequencyClass[];
  /** The longest step, in milliseconds, at which `autoSeasonality` looks for the cycle. */
  readonly longestStep: number;
}

const UP_TO_WEEKLY: readonly FrequencyClass[] = ["minute", "hour", "day", "week"];

const CYCLES: readonly Cycle[] = [
  {
    period: "day",
    name: "daily",
    usualOrder: 12,
    minDays: 2,
    classes: ["minute", "hour"],
    longestStep: HOUR,
  },
  {
    period: "week",
    name: "weekly",
    usualOrder: 4,
    minDays: 14,
    classes: ["minute", "hour", "day"],
    longestStep: DAY,
  },
  {
    period: "month",
    name: "monthly",
    usualOrder: 2,
    minDays: 60,
    classes: ["week"],
    longestStep: DAY,
  },
  {
    period: "quarter",
    name: "quarterly",
    usualOrder: 5,
    minDays: 180,
    classes: UP_TO_WEEKLY,
    longestStep: 7 * DAY,
  },
  {
    period: "year",
    name: "yearly",
    usualOrder: 15,
    minDays: 548,
    classes: UP_TO_WEEKLY,
    longestStep: 7 * DAY,
  },
];

/** A block for each cycle, shortest first. One that is off has the order 0. */
export type Seasonalities = Readonly<Record<Period, Fourier>>;

export function seasonalities(
  history: Frame,
  params: SeasonalitySettings,
  facts: SeriesFacts,
): Seasonalities {
  if (!params.autoSeasonality) warnIfMainCycleIsOff(params, facts);
  const blocks = CYCLES.map((cycle) => {
    const { period, name } = cycle;
    const choice = params[`${name}Seasonality`];
    const order = params.autoSeasonality
      ? inferredOrder(choice, cycle, history)
      : statedOrder(choice, cycle, facts);
    return [period, new Fourier({ period, order, origin: facts.originForTimeVars })];
  });
  return Object.fromEntries(blocks);
}

/** Lacking a longer cycle is usual. Lacking the first that the frequency suggests is worth a word. */
function warnIfMainCycleIsOff(params: SeasonalitySettings, facts: SeriesFacts): void {
  const main = CYCLES.find(
    ({ period, classes }) =>
      ["day", "week", "year"].includes(period) && classes.includes(facts.frequencyClass),
  );
  if (!main || params[`${main.name}Seasonality`] !== "auto" || facts.historyDays >= main.minDays) {
    return;
  }
  warn(
    "SIMPLER_MODEL",
    `The model has no ${main.name} seasonality, which needs ${main.minDays} days of history.`,
  );
}

function statedOrder(choice: ValueOf<typeof order>, cycle: Cycle, facts: SeriesFacts): number {
  const { usualOrder, minDays, classes } = cycle;
  const isSupported = facts.historyDays >= minDays && classes.includes(facts.frequencyClass);
  const settled = choice === "auto" ? isSupported : choice;
  return settled === true ? usualOrder : Number(settled);
}

function inferredOrder(choice: ValueOf<typeof order>, cycle: Cycle, history: Frame): number {
  const isOff = choice === false || choice === 0;
  if (isOff || history.frequency.shortestStep > cycle.longestStep) return 0;
  return inferFourierOrder(history, cycle.period);
}

export function ordersOf(seasons: Seasonalities): Record<Period, number> {
  const orders = CYCLES.map(({ period }) => [period, seasons[period].params.order]);
  return Object.fromEntries(orders);
}

/** The cycles that are on, by the names that their columns have: `weekly`, `yearly`. */
export function activeCycles(seasons: Seasonalities): string[] {
  return CYCLES.filter(({ period }) => seasons[period].params.order > 0).map(({ name }) => name);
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
  return block.outputNames.filter((_, index) => test(Math.floor(index / 2) + 1, index % 2 === 1));
}
