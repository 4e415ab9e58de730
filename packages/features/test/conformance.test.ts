import { conformanceChecks } from "@foresail/core/testing";
import {
  Calendar,
  Changepoints,
  DetectedChangepoints,
  Events,
  Fourier,
  Lags,
  SeasonalityChangepoints,
  Trend,
  UniformChangepoints,
} from "@foresail/features";
import { describe, test } from "vitest";

const blocks = {
  Calendar: () => new Calendar({ features: ["ct1", "str_dow", "is_weekend", "year_month"] }),
  Changepoints: () => new Changepoints({ dates: ["2021-02-01"] }),
  DetectedChangepoints: () => new DetectedChangepoints({ regularizationStrength: 0.3 }),
  Events: () => new Events({ events: { sale: { dates: ["2021-04-29"], daysAfter: 1 } } }),
  Fourier: () => new Fourier({ period: "year" }),
  Lags: () => new Lags({ orders: [1], groups: [[7, 14]], intervals: [[2, 5]] }),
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
