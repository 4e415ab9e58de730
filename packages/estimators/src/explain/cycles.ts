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
