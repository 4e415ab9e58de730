import { type ParamValues, param } from "@foresail/core";
import { categoryTerm, declaredFeatures, type EventColumn } from "@foresail/features/internal";
import type { SeriesFacts } from "./constants.js";
import { type Seasonalities, wavesWhere } from "./seasonality.js";

const choice = param.oneOf("auto", true, false).orNull().default("auto");
const orderCap = param.integer({ min: 0 }).orNull();

const featureSetChoices = {
  hourOfWeek: choice.alsoCalled("COLS_HOUR_OF_WEEK"),
  "isWeekend:dailySeas": choice.alsoCalled("COLS_WEEKEND_SEAS"),
  "dayOfWeek:dailySeas": choice.alsoCalled("COLS_DAY_OF_WEEK_SEAS"),
  "trend:isWeekend:dailySeas": choice.alsoCalled("COLS_TREND_DAILY_SEAS"),
  "event:dailySeas": choice.alsoCalled("COLS_EVENT_SEAS"),
  "event:isWeekend:dailySeas": choice.alsoCalled("COLS_EVENT_WEEKEND_SEAS"),
  dayOfWeek: choice.alsoCalled("COLS_DAY_OF_WEEK"),
  "trend:isWeekend": choice.alsoCalled("COLS_TREND_WEEKEND"),
  "trend:dayOfWeek": choice.alsoCalled("COLS_TREND_DAY_OF_WEEK"),
  "trend:weeklySeas": choice.alsoCalled("COLS_TREND_WEEKLY_SEAS"),
};

export const featureSetParams = {
  /** Which sets of interactions to add: all, none, or each by name. `auto` goes by the data's size. */
  featureSetsEnabled: choice.or(param.object(featureSetChoices)).tune(["auto", false]),
  /** The most daily harmonics that take part in interactions. Null means all. */
  maxDailySeasInteractionOrder: orderCap.default(5),
  /** The most weekly harmonics that take part in interactions. Null means all. */
  maxWeeklySeasInteractionOrder: orderCap.default(2),
};

export type FeatureSetName = keyof typeof featureSetChoices;
type Factor = "hourOfWeek" | "dayOfWeek" | "weekend" | "trend" | "event" | "daily" | "weekly";

interface FeatureSet {
  /** The set holds every product of one term from each of these. */
  readonly factors: readonly Factor[];
  /** `auto` turns it on for data at least this fine, whose length in days is in this range. */
  readonly needs: "subDaily" | "daily";
  readonly days: readonly [from: number, below: number];
}

const FEATURE_SETS: Readonly<Record<FeatureSetName, FeatureSet>> = {
  hourOfWeek: { factors: ["hourOfWeek"], needs: "subDaily", days: [30, Infinity] },
  "isWeekend:dailySeas": { factors: ["weekend", "daily"], needs: "subDaily", days: [30, Infinity] },
  "dayOfWeek:dailySeas": {
    factors: ["dayOfWeek", "daily"],
    needs: "subDaily",
    days: [30, Infinity],
  },
  "trend:isWeekend:dailySeas": {
    factors: ["weekend", "trend", "daily"],
    needs: "subDaily",
    days: [30, Infinity],
  },
  "event:dailySeas": { factors: ["event", "daily"], needs: "subDaily", days: [0, 1095] },
  "event:isWeekend:dailySeas": {
    factors: ["weekend", "event", "daily"],
    needs: "subDaily",
    days: [1095, Infinity],
  },
  dayOfWeek: { factors: ["dayOfWeek"], needs: "daily", days: [0, Infinity] },
  "trend:isWeekend": { factors: ["weekend", "trend"], needs: "daily", days: [30, Infinity] },
  "trend:dayOfWeek": { factors: ["dayOfWeek", "trend"], needs: "daily", days: [90, Infinity] },
  "trend:weeklySeas": { factors: ["trend", "weekly"], needs: "daily", days: [365, Infinity] },
};

/** The event columns whose days get a daily pattern of their own. */
const EVENTS_WITH_OWN_DAY =
  /^events_((Christmas Day|New Years Day)(_(minus|plus)_[12])?|Thanksgiving(_plus_1)?|Independence Day)$/;

/** The columns that the feature sets multiply together. */
interface Ingredients {
  readonly trend: readonly string[];
  readonly events: readonly EventColumn[];
  readonly seasons: Seasonalities;
}

export function featureSetTerms(
  params: ParamValues<typeof featureSetParams>,
  facts: SeriesFacts,
  { trend, events, seasons }: Ingredients,
): string[] {
  const upTo = (cap: number | null) => (harmonic: number) => harmonic <= (cap ?? Infinity);
  const terms: Record<Factor, readonly string[]> = {
    hourOfWeek: [categoryTerm("dow_hr", declaredFeatures.dow_hr.levels())],
    dayOfWeek: [categoryTerm("str_dow", declaredFeatures.str_dow.levels())],
    weekend: ["is_weekend"],
    trend,
    event: events
      .filter(({ name }) => EVENTS_WITH_OWN_DAY.test(name))
      .map(({ name, levels }) => categoryTerm(name, levels)),
    daily: wavesWhere(seasons.day, upTo(params.maxDailySeasInteractionOrder)),
    weekly: wavesWhere(seasons.week, upTo(params.maxWeeklySeasInteractionOrder)),
  };
  return enabledSets(params.featureSetsEnabled, facts).flatMap((name) =>
    FEATURE_SETS[name].factors.map((factor) => terms[factor]).reduce(products),
  );
}

export function enabledSets(
  setting: ParamValues<typeof featureSetParams>["featureSetsEnabled"],
  facts: SeriesFacts,
): FeatureSetName[] {
  return (Object.keys(FEATURE_SETS) as FeatureSetName[]).filter((name) => {
    const chosen = typeof setting === "object" && setting !== null ? setting[name] : setting;
    return chosen === "auto" ? suits(FEATURE_SETS[name], facts) : chosen;
  });
}

function suits({ needs, days: [from, below] }: FeatureSet, facts: SeriesFacts): boolean {
  const classes = needs === "daily" ? ["minute", "hour", "day"] : ["minute", "hour"];
  const { frequencyClass, historyDays } = facts;
  return classes.includes(frequencyClass) && historyDays >= from && historyDays < below;
}

function products(left: readonly string[], right: readonly string[]): string[] {
  return left.flatMap((first) => right.map((second) => `${first}:${second}`));
}
