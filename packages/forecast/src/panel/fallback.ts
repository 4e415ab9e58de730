import { type AnyForecaster, Pipeline } from "@foresail/core";
import { ParameterGrid } from "@foresail/model-selection";
import { calendarFor, type Reach } from "../plan/holidays.js";
import { correctionSteps, type Plan } from "../plan/plan.js";
import { forecasterNamed } from "../templates/forecaster-templates.js";

/**
 * The config's fallback, with its known anomalies and holidays. It gets no regressors, transforms
 * or overrides, since those are often why a series failed.
 */
export async function fallbackFor(
  plan: Plan,
  { rows, steps }: Reach,
): Promise<AnyForecaster | null> {
  const { config, training } = plan;
  if (config.fallback === null) return null;
  const estimator = forecasterNamed(config.fallback, training, config);
  const model = new Pipeline([...correctionSteps(plan), ["estimator", estimator]]) as AnyForecaster;
  if (!("holidayLookupCountries" in estimator.params)) return model;

  const countries = config.holidayCountries ?? estimator.params.holidayLookupCountries;
  model.setParams({ estimator__holidayLookupCountries: countries });
  const calendar = await calendarFor(new ParameterGrid(model, [{}]), rows, steps);
  return model.setParams({ estimator__holidayCalendar: calendar });
}
