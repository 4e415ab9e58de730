import type { Frequency } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import type { Fourier, TimeFeature } from "@foresail/features";

export type Cycle = Fourier["params"]["period"];

/** The time features that only grow. */
export const GROWING_FEATURES: readonly TimeFeature[] = [
  "conti_year",
  "ct1",
  "ct2",
  "ct3",
  "ct_sqrt",
  "ct_root3",
];

/** From the shortest cycle up: its component, and the time features that repeat with it. */
export const CYCLES: readonly {
  readonly period: Cycle;
  readonly component: string;
  readonly features: readonly TimeFeature[];
}[] = [
  { period: "day", component: "Daily", features: ["tod", "hour", "minute", "second"] },
  {
    period: "week",
    component: "Weekly",
    features: ["tow", "dow", "str_dow", "dow_grouped", "dow_hr", "dow_hr_min", "is_weekend"],
  },
  { period: "month", component: "Monthly", features: ["tom", "dom"] },
  { period: "quarter", component: "Quarterly", features: ["toq", "doq"] },
  {
    period: "year",
    component: "Yearly",
    features: [
      ...(["toy", "doy", "woy", "woy_dow", "month", "month_dom", "quarter"] as const),
      ...(["month_length", "quarter_length", "us_dst", "eu_dst"] as const),
    ],
  },
];

const DAYS: Record<Cycle, number> = { day: 1, week: 7, month: 30.44, quarter: 91.3, year: 365.25 };
/** A season within this share of a cycle's length takes its name. */
const NEAR = 0.05;

/** The component that a season of this many rows is, such as `Weekly`, if it is one of the cycles. */
export function cycleName(season: number, { alias, typicalStep }: Frequency): string | undefined {
  const days = alias === "B" ? (season * 7) / 5 : (season * typicalStep) / DAY;
  return CYCLES.find(({ period }) => Math.abs(days / DAYS[period] - 1) < NEAR)?.component;
}
