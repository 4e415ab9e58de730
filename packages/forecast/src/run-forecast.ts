import { type Data, type Forecast, ForesailError, type Frame, type Warning } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import type { Runner, Scores, SearchResult } from "@foresail/model-selection";
import { checkConfig, type ForecastConfig, type GreykiteConfig } from "./config/config.js";
import {
  backtestWithBaseline,
  crossValidate,
  type ForecastBacktest,
  scoreAgainstLaterRows,
} from "./evaluation.js";
import { onlyCandidate, type Plan, planRun, prepareSearchSpace } from "./plan.js";
import { reachableSteps } from "./series.js";
import { futureRegressors } from "./silverkite-template.js";
import type { StandardPipeline } from "./standard-pipeline.js";

export interface ForecastProgress {
  readonly stage: "preparing" | "crossValidation" | "backtest" | "forecast";
  /** The fits of this stage that are done, out of `total`. */
  readonly completed: number;
  readonly total: number;
}

export interface RunForecastOptions {
  /** Stops the run between fits. It then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ForecastProgress) => void;
  /** Where the folds are fitted. The default is this thread. */
  readonly runner?: Runner;
}

export interface ForecastResult {
  readonly template: string;
  /** The rows that the model learned from, on their regular grid. */
  readonly history: Frame;
  /** The steps after them. */
  readonly forecast: Forecast;
  /** The forecast's scores, if the table has values after `trainEndDate`. */
  readonly test: Scores | null;
  /** The winning pipeline, fitted to all of the history. */
  readonly model: StandardPipeline;
  readonly cv: SearchResult<StandardPipeline> | null;
  readonly backtest: ForecastBacktest | null;
  readonly warnings: readonly Warning[];
}

/** Where the options that errors name are found in a config. */
const CONFIG_KEYS = new Map([
  ["time", "metadataParam.timeCol"],
  ["target", "metadataParam.valueCol"],
  ["frequency", "metadataParam.freq"],
  ["timeZone", "metadataParam.timeZone"],
  ["horizon", "forecastHorizon"],
]);

/**
 * From a table to a forecast: cross-validates the candidates of a config, backtests the best on the
 * latest rows, and then fits it to all of them.
 */
export async function runForecast(
  data: Data,
  config: ForecastConfig | GreykiteConfig = {},
  options: RunForecastOptions = {},
): Promise<ForecastResult> {
  try {
    const { value: plan, warnings } = collectWarnings(() => planRun(data, checkConfig(config)));
    const isQuiet = plan.config.computationParam.verbose === 0;
    const result = await run(plan, isQuiet ? { ...options, onProgress: undefined } : options);
    return { ...result, warnings: mergeWarnings([warnings, result.warnings]) };
  } catch (error) {
    const key = error instanceof ForesailError && CONFIG_KEYS.get(error.option ?? "");
    throw key ? error.with({ option: key }) : error;
  }
}

async function run(plan: Plan, options: RunForecastOptions): Promise<ForecastResult> {
  const begin = async (stage: ForecastProgress["stage"]): Promise<void> => {
    options.onProgress?.({ stage, completed: 0, total: 1 });
    // A turn of the event loop lets the progress be drawn and an abort arrive.
    await new Promise((resolve) => setTimeout(resolve));
    options.signal?.throwIfAborted();
  };

  await begin("preparing");
  const space = await prepareSearchSpace(plan);
  const cv = await crossValidate(plan, space, {
    ...options,
    onProgress: (progress) => options.onProgress?.({ stage: "crossValidation", ...progress }),
  });
  const winner = cv?.bestPipeline ?? onlyCandidate(space);
  const steps = collectWarnings(() =>
    reachableSteps(plan.series, plan.training, {
      steps: plan.periods.horizon + plan.periods.gap,
      regressors: futureRegressors(winner.step("estimator")),
    }),
  );

  if (plan.periods.testHorizon > 0) await begin("backtest");
  const tested = plan.periods.testHorizon > 0 ? backtestWithBaseline(plan, winner) : null;

  await begin("forecast");
  const model = winner.clone().fit(plan.series, { origin: plan.training.time.at(-1) });
  const forecast = model.predict({ horizon: steps.value });
  const ofForecast = [...steps.warnings, ...model.warnings, ...forecast.warnings];
  return {
    template: "SILVERKITE",
    history: plan.training,
    forecast,
    test: scoreAgainstLaterRows(plan, forecast),
    model,
    cv,
    backtest: tested,
    warnings: mergeWarnings([ofForecast, tested?.warnings ?? [], cv?.warnings ?? []]),
  };
}

/** Every fit tends to raise the same warnings with other figures, so a stage adds only new kinds. */
function mergeWarnings(stages: readonly (readonly Warning[])[]): Warning[] {
  const merged: Warning[] = [];
  for (const warnings of stages) {
    const known = new Set(merged.map(({ code }) => code));
    merged.push(...warnings.filter(({ code }) => !known.has(code)));
  }
  return merged;
}
