import { type Data, ForesailError, type Frame, type Warning } from "@foresail/core";
import { checkOptionNames, collectWarnings } from "@foresail/core/internal";
import type { SearchResult } from "@foresail/model-selection";
import {
  type CheckedConfig,
  checkConfig,
  type ForecastConfig,
  type GreykiteConfig,
} from "./config/config.js";
import { withConfigKey } from "./config/config-keys.js";
import { withOwnFunctions } from "./config/own-functions.js";
import { regressorsIn } from "./plan/candidates.js";
import { type Plan, planRun } from "./plan/plan.js";
import { prepareSearchSpace, templateOf } from "./plan/search-space.js";
import { readSeries } from "./plan/series.js";
import {
  beginStage,
  checkJobs,
  RUN_OPTIONS,
  type RunForecastOptions,
  unlessQuiet,
} from "./run-options.js";
import { mergeWarnings, ofLastingInterest, skipIfTooShort } from "./run-warnings.js";
import { chooseWinner } from "./stages/choose-winner.js";
import { backtestWithBaselines, type ForecastBacktest } from "./stages/evaluation.js";
import { type FinalForecast, forecastWith, stepsFor } from "./stages/final-forecast.js";
import type { StandardPipeline } from "./standard-pipeline.js";

export interface ForecastResult extends FinalForecast {
  /** The template that was used: the one that won, if the config lists several. */
  readonly template: string;
  /** The single template that it came to, if it stands for several or chooses among them. */
  readonly singleTemplate: string;
  /** The rows that the model learned from, on their regular grid and with anomalies corrected. */
  readonly history: Frame;
  readonly cv: SearchResult<StandardPipeline> | null;
  readonly backtest: ForecastBacktest | null;
  readonly warnings: readonly Warning[];
}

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
    checkOptionNames("runForecast", options, RUN_OPTIONS);
    const checked = checkConfig(withOwnFunctions(config, options.entries ?? []));
    checkIsForOneSeries(checked);
    const { value: plan, warnings } = collectWarnings(() => {
      checkJobs(checked, options);
      return planRun(readSeries(data, checked.metadataParam), checked);
    });
    const result = await run(plan, unlessQuiet(options, checked));
    return { ...result, warnings: mergeWarnings([warnings, result.warnings]) };
  } catch (error) {
    throw withConfigKey(error);
  }
}

function checkIsForOneSeries({ metadataParam, pooled, fallback }: CheckedConfig): void {
  if (metadataParam.groupBy !== null) {
    const reason = "The config is for many series, since it has groupBy. Use runPanelForecast.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  if (!pooled && fallback === null) return;
  const reason = `The option ${pooled ? "pooled" : "fallback"} is for many series. Say which column tells them apart.`;
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "groupBy" });
}

async function run(plan: Plan, options: RunForecastOptions): Promise<ForecastResult> {
  await beginStage("preparing", options);
  const space = await prepareSearchSpace(plan);
  const skipped: Warning[] = [];
  const { cv, winner } = await chooseWinner(plan, space, {
    runner: options.runner,
    signal: options.signal,
    onProgress: (progress) => options.onProgress?.({ stage: "crossValidation", ...progress }),
    skipped,
  });
  const template = templateOf(plan, space, cv?.best.params ?? {});
  const steps = collectWarnings(() => stepsFor(plan, regressorsIn(winner)));

  let backtest: ForecastBacktest | null = null;
  if (plan.periods.testHorizon > 0) {
    await beginStage("backtest", options);
    try {
      backtest = backtestWithBaselines(plan, winner);
    } catch (error) {
      skipIfTooShort(error, "The backtest", skipped);
    }
  }

  await beginStage("forecast", options);
  const final = collectWarnings(() => forecastWith(plan, winner.clone(), steps.value));
  const ofEvaluation = [skipped, backtest?.warnings, cv?.warnings].map(ofLastingInterest);
  return {
    ...final.value,
    template: template.name,
    singleTemplate: template.member,
    history: plan.training,
    cv,
    backtest,
    warnings: mergeWarnings([steps.warnings, final.warnings, ...ofEvaluation]),
  };
}
