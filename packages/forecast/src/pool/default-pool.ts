import type { AnyModel, Pool, PoolRequest } from "@foresail/auto";
import {
  type AnyForecaster,
  ForesailError,
  type Frame,
  type ParamInputs,
  type ParamValues,
  PerSeries,
  param,
} from "@foresail/core";
import { addressIn, joinWords, parseFields, quote } from "@foresail/core/internal";
import {
  Automatic,
  Pooled,
  SeasonalNaive,
  Silverkite,
  seriesConstants,
} from "@foresail/estimators";
import { ParameterGrid } from "@foresail/model-selection";
import { builtInEntries } from "../entries.js";
import { REGRESSOR_ADDRESSES } from "../plan/candidates.js";
import { calendarFor, reachOf } from "../plan/holidays.js";
import { asSeries } from "../plan/series.js";
import { standardPipeline, withGapsKept, withoutIdleBranches } from "../standard-pipeline.js";
import { FAMILIES, type Family, type Member } from "./members.js";
import { factsOf } from "./pool-facts.js";

const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

/** Where an estimator takes the options that only some can use. */
const OPTION_ADDRESSES = {
  regressors: REGRESSOR_ADDRESSES,
  holidayCountries: ["holidayLookupCountries"],
};

const poolParams = {
  /** The families of models to try. By default, all. */
  templates: param.list(param.oneOf(...FAMILY_NAMES)).default(FAMILY_NAMES),
  /** Columns that explain the target, for the models that can use them. */
  regressors: param.list(param.string()).default([]),
  /** Whose holidays count, for the models that can use them. By default Silverkite alone has the usual five. */
  holidayCountries: param.list(param.string()).orNull(),
  floor: param.number().orNull(),
  cap: param.number().orNull(),
};

export type DefaultPoolOptions = ParamInputs<typeof poolParams>;
type Settings = ParamValues<typeof poolParams>;

/** A pool for `Auto` with every kind of model that suits the data, cheapest first. */
export function defaultPool(options: DefaultPoolOptions = {}): Pool {
  const settings = parseFields(poolParams, options, "defaultPool");
  return { entries: builtInEntries, pipelinesFor: (request) => pipelinesFor(request, settings) };
}

async function pipelinesFor(
  request: PoolRequest,
  settings: Settings,
): Promise<Record<string, AnyModel>> {
  // A wrong name is better told once than as the failure of half the trials.
  for (const name of settings.regressors) checkRegressor(name, request.series[0]);
  const facts = factsOf(request);
  const pipelines: Record<string, AnyModel> = {};
  const estimators: AnyForecaster[] = [];
  for (const family of FAMILY_NAMES.filter((name) => settings.templates.includes(name))) {
    const members: readonly Member[] = FAMILIES[family](facts);
    for (const { variant = "", estimator, isPooled } of members) {
      const pipeline = await pipelineAround(estimator, request, settings);
      estimators.push(estimator);
      const name = `${family} ${variant}`.trim();
      pipelines[name] = request.isPanel ? forPanel(pipeline, isPooled) : pipeline;
    }
  }
  reportUnused(settings, estimators, request);
  if (estimators.length > 0) return pipelines;
  const reason = `The data is not of a kind or length for ${joinWords(settings.templates, "or")}. Try other models.`;
  throw new ForesailError("NOT_ENOUGH_DATA", reason, { option: "templates" });
}

function checkRegressor(name: string, series: Frame): void {
  series.column(name);
  if (name !== series.target) return;
  const reason = `${quote(name)} is the column to forecast, so it cannot be a regressor too.`;
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "regressors" });
}

function reportUnused(
  settings: Settings,
  estimators: readonly AnyForecaster[],
  { warn }: PoolRequest,
): void {
  for (const option of ["regressors", "holidayCountries"] as const) {
    const isUsedBy = (estimator: AnyForecaster): boolean =>
      OPTION_ADDRESSES[option].some((address) => addressIn(estimator, address) !== undefined);
    if (!settings[option]?.length || estimators.some(isUsedBy)) continue;
    const message = `The option ${option} has no effect, since no model of the pool can use it.`;
    warn({ code: "UNUSED_SETTING", message });
  }
}

/** The standard pipeline, with each option set on the estimator if it has a place for it. */
async function pipelineAround(
  estimator: AnyForecaster,
  { series, isPanel, horizon }: PoolRequest,
  { regressors, holidayCountries, floor, cap }: Settings,
): Promise<AnyForecaster> {
  const has = (address: string): boolean => addressIn(estimator, address) !== undefined;
  const regressorsAt = regressors.length > 0 ? REGRESSOR_ADDRESSES.find(has) : undefined;
  const hasHolidays = has("holidayLookupCountries");
  estimator.setParams({
    ...(estimator instanceof Silverkite && !isPanel && seriesConstants(series[0])),
    ...(regressorsAt && { [regressorsAt]: regressors }),
    ...(hasHolidays && holidayCountries && { holidayLookupCountries: holidayCountries }),
    horizon,
    floor,
    cap,
  });

  const { target } = asSeries(series[0]);
  const columns = { target, regressors: regressorsAt ? regressors : [] };
  const standard = withoutIdleBranches(standardPipeline(estimator, columns));
  const pipeline: AnyForecaster =
    estimator instanceof Automatic ? withGapsKept(standard) : standard;
  if (!hasHolidays) return pipeline;
  const { rows, steps } = reachOf(series, horizon);
  const calendar = await calendarFor(new ParameterGrid(pipeline), rows, steps);
  return pipeline.setParams({ estimator__holidayCalendar: calendar });
}

/** With a fallback, one awkward series does not rule out a model that suits the rest. */
function forPanel(forecaster: AnyForecaster, isPooled = false): AnyModel {
  const options = { forecaster, fallback: new SeasonalNaive() };
  return isPooled ? new Pooled(options) : new PerSeries(options);
}
