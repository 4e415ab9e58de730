import { conformanceChecks } from "@foresail/core/testing";
import {
  Calendar,
  CalendarSteps,
  Changepoints,
  DetectedChangepoints,
  Events,
  ExponentialAverages,
  Fourier,
  Hinges,
  Lags,
  Leads,
  Polynomial,
  SeasonalityChangepoints,
  Trend,
  UniformChangepoints,
} from "@foresail/features";
import { describe, test } from "vitest";

const blocks = {
  Calendar: () => new Calendar({ features: ["ct1", "str_dow", "is_weekend", "year_month"] }),
  CalendarSteps: () => new CalendarSteps({ features: ["dow", "month"] }),
  Changepoints: () => new Changepoints({ dates: ["2021-02-01"] }),
  DetectedChangepoints: () => new DetectedChangepoints({ regularizationStrength: 0.3 }),
  Events: () => new Events({ events: { sale: { dates: ["2021-04-29"], daysAfter: 1 } } }),
  ExponentialAverages: () => new ExponentialAverages({ windows: [2, 7] }),
  Fourier: () => new Fourier({ period: "year" }),
  Hinges: () => new Hinges({ column: "x", knots: [10], quantiles: [0.2] }),
  "Hinges of the target's average": () => new Hinges({ window: 3, offset: 2 }),
  Lags: () => new Lags({ orders: [1], groups: [[7, 14]], intervals: [[2, 5]] }),
  Leads: () => new Leads({ column: "x", futureDf: [{ ts: "2021-05-04", x: 1 }] }),
  Polynomial: () => new Polynomial(),
  SeasonalityChangepoints: () =>
    new SeasonalityChangepoints({
      seasonalityComponentsDf: [{ name: "tow", period: 7, order: 1, seasNames: "weekly" }],
      potentialChangepointN: 2,
      regularizationStrength: 0,
      trendChangepoints: [],
    }),
  Trend: () => new Trend(),
  UniformChangepoints: () => new UniformChangepoints({ nChangepoints: 2 }),
};

describe.for(Object.entries(blocks))("%s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});
