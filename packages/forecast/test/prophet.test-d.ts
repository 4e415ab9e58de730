import type { ForecastConfig, GreykiteConfig } from "@foresail/forecast";

({
  modelTemplate: "PROPHET",
  modelComponentsParam: {
    growth: { growthTerm: "logistic", cap: "limit", floor: 0 },
    seasonality: { seasonalityMode: ["additive", "multiplicative"] },
    hyperparameterOverride: { estimator__changepointPriorScale: [0.01, 0.1] },
  },
}) satisfies ForecastConfig;

({
  model_components_param: { growth: { growth_term: "flat" }, events: { start_year: 2020 } },
}) satisfies GreykiteConfig;

({
  // @ts-expect-error A mode is additive or multiplicative.
  modelComponentsParam: { seasonality: { seasonalityMode: "both" } },
}) satisfies ForecastConfig;
