import { conformanceChecks } from "@foresail/core/testing";
import { ExponentialSmoothing, Theta } from "@foresail/estimators";
import { describe, test } from "vitest";

describe.for([
  ["automatic smoothing", () => new ExponentialSmoothing()],
  ["smoothing without seasonality", () => new ExponentialSmoothing({ season: 1 })],
  ["smoothing with any trend", () => new ExponentialSmoothing({ allowMultiplicativeTrend: true })],
  [
    "damped Holt-Winters",
    () => new ExponentialSmoothing({ error: "additive", damped: true, seasonality: "additive" }),
  ],
  ["Theta", () => new Theta()],
  ["additive Theta", () => new Theta({ seasonality: "additive", alpha: 0.3 })],
])("%s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});
