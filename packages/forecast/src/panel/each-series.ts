import { Forecast, PanelForecast, PerSeries, type SeriesForecast } from "@foresail/core";
import {
  canonicalJson,
  collectWarnings,
  failureOf,
  forecastWithFallback,
  reportFailures,
  SeriesLog,
  type TrainingSeries,
  withFittedSeries,
} from "@foresail/core/internal";
import { Conformal } from "@foresail/estimators";
import { type Candidate, InProcessRunner, type JobResult } from "@foresail/model-selection";
import { AnomalyTransformer } from "@foresail/transformers";
import { onlyCandidate, type SearchSpace, templateOf } from "../plan/search-space.js";
import type { RunPanelForecastOptions } from "../run-options.js";
import { withoutIdleBranches } from "../standard-pipeline.js";
import { type PanelModels, type PanelPlan, statesFolds } from "./panel-plan.js";
import { fallbackResult, type PanelOutcome, type SeriesResult } from "./panel-result.js";
import { metricEntries, portableConfig } from "./portable-config.js";
import { type SeriesOutput, type SeriesShared, seriesJob } from "./series-job.js";

/** Runs a job for each series, and gathers what they give. */
export async function forecastEachSeries(
  plan: PanelPlan,
  { space, fallback }: PanelModels,
  options: RunPanelForecastOptions,
): Promise<PanelOutcome> {
  const jobs = await runJobs(plan, space, options);
  const { panel, config, periods } = plan;
  const forecaster = onlyCandidate(space);
  const origin = config.metadataParam.trainEndDate;
  const trained = panel.series.map((each): TrainingSeries => (origin ? { ...each, origin } : each));
  const nameOf = templateNamer(plan, space);

  const log = new SeriesLog();
  const forecasts: SeriesForecast[] = [];
  const series: SeriesResult[] = [];
  jobs.forEach((job, index) => {
    const { name, keys } = trained[index];
    if (job.ok) {
      const { forecast, cv, backtest, test, warnings } = job.output;
      log.addWarnings(name, warnings);
      forecasts.push({
        name,
        keys,
        forecast: new Forecast(forecast.index, forecast, warnings),
        isFallback: false,
      });
      series.push({ name, keys, template: nameOf(cv?.params ?? {}), cv, backtest, test });
      return;
    }
    log.failures.push(failureOf(name, job.error));
    const asked = { horizon: periods.horizon + periods.gap, quantiles: config.quantiles };
    const standIn =
      fallback && forecastWithFallback(trained[index], { forecaster, fallback, log }, asked);
    if (!standIn) return;
    forecasts.push(standIn);
    series.push(fallbackResult(standIn, config));
  });

  const failures = [...panel.failures, ...log.failures];
  const { warnings } = collectWarnings(() => {
    log.raiseWarnings();
    reportFailures(forecasts, failures);
  });
  const learned = jobs.map((job) => (job.ok ? job.output.model : null));
  const state = { groupBy: panel.groupBy, series: trained, failures, learned };
  return {
    forecast: new PanelForecast({ series: forecasts, failures, warnings }),
    series,
    model: options.keepModels
      ? withFittedSeries(new PerSeries({ forecaster, fallback }), state)
      : null,
    warnings,
  };
}

async function runJobs(
  plan: PanelPlan,
  space: SearchSpace,
  {
    runner = new InProcessRunner(),
    signal,
    onProgress,
    keepModels = false,
  }: RunPanelForecastOptions,
): Promise<JobResult<SeriesOutput>[]> {
  const { config, regressors, panel } = plan;
  const crossValidates = space.isChoice || statesFolds(config);
  const shared: SeriesShared = {
    config: portableConfig(config),
    regressors,
    space: crossValidates
      ? space
      : { pipeline: withoutIdleBranches(onlyCandidate(space)), grids: [], isChoice: false },
    keepsModel: keepModels,
  };
  const inputs = panel.series.map(({ frame }) => frame);
  const results: JobResult<SeriesOutput>[] = [];
  let completed = 0;
  const onResult = (result: JobResult<SeriesOutput>, index: number): void => {
    results[index] = result;
    completed += 1;
    onProgress?.({ stage: "series", completed, total: inputs.length });
  };
  // A job wraps its model in these two, where the config asks for them.
  const entries = [...metricEntries(config), AnomalyTransformer, Conformal];
  await runner.run({ kind: seriesJob, inputs, shared, entries }, { signal, onResult });
  return results;
}

/** Finding a candidate's template is slow, and most series choose among the same few. */
function templateNamer(plan: PanelPlan, space: SearchSpace): (candidate: Candidate) => string {
  const names = new Map<string, string>();
  return (candidate) => {
    const key = canonicalJson(candidate);
    const name = names.get(key) ?? templateOf(plan, space, candidate).name;
    names.set(key, name);
    return name;
  };
}
