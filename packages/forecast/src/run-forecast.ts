import {
  type Data,
  ForesailError,
  type Frame,
  type RegistryEntry,
  type Warning,
} from "@foresail/core";
import { checkOptionNames, collectWarnings } from "@foresail/core/internal";
import type { Runner, SearchResult } from "@foresail/model-selection";
import { checkConfig, type ForecastConfig, type GreykiteConfig } from "./config/config.js";
import { withOwnFunctions } from "./config/own-functions.js";
import { backtestWithBaselines, crossValidate, type ForecastBacktest } from "./evaluation.js";
import { type FinalForecast, forecastWith, stepsFor } from "./final-forecast.js";
import { onlyCandidate, type Plan, planRun, prepareSearchSpace, templateOf } from "./plan.js";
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
  /** NamedFunctions that the config refers to by name. */
  readonly entries?: Iterable<RegistryEntry>;
}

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

/** Where the options that errors name are found in a config. */
const CONFIG_KEYS = new Map([
  ["time", "metadataParam.timeCol"],
  ["target", "metadataParam.valueCol"],
  ["frequency", "metadataParam.freq"],
  ["timeZone", "metadataParam.timeZone"],
  ["duplicates", "metadataParam.duplicates"],
  ["timeScale", "metadataParam.timeScale"],
  ["aggregation", "metadataParam.aggregation"],
  ["dateFormat", "metadataParam.dateFormat"],
  ["horizon", "forecastHorizon"],
  ["budget", "computationParam.hyperparameterBudget"],
]);

/** Of a fold these say nothing of the final forecast, so they stay on `cv` and `backtest` alone. */
const ABOUT_ONE_FIT = new Set([
  "COLLAPSED_INTERVAL",
  "FEW_ROWS",
  "NEGATIVE_FORECAST",
  "NO_DEGREES_OF_FREEDOM",
  "SIMPLER_MODEL",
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
    checkOptionNames("runForecast", options, ["signal", "onProgress", "runner", "entries"]);
    const checked = checkConfig(withOwnFunctions(config, options.entries ?? []));
    const { value: plan, warnings } = collectWarnings(() => planRun(data, checked));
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
  const skipped: Warning[] = [];
  const cv = await crossValidate(plan, space, {
    ...options,
    onProgress: (progress) => options.onProgress?.({ stage: "crossValidation", ...progress }),
  }).catch((error) => {
    // With several candidates there would be no way to choose.
    if (plan.candidates.size > 1) throw error;
    return skipIfTooShort(error, "Cross-validation", skipped);
  });
  const winner = cv?.bestPipeline ?? onlyCandidate(space);
  const template = templateOf(plan, space, cv?.best.params ?? {});
  const steps = collectWarnings(() => stepsFor(plan, winner));

  let backtest: ForecastBacktest | null = null;
  if (plan.periods.testHorizon > 0) {
    await begin("backtest");
    try {
      backtest = backtestWithBaselines(plan, winner);
    } catch (error) {
      skipIfTooShort(error, "The backtest", skipped);
    }
  }

  await begin("forecast");
  const final = collectWarnings(() => forecastWith(plan, winner, steps.value));
  const ofEvaluation = [skipped, backtest?.warnings ?? [], cv?.warnings ?? []].map((warnings) =>
    warnings.filter(({ code }) => !ABOUT_ONE_FIT.has(code)),
  );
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

/** A series can be long enough to forecast and still too short to hold any of it back. */
function skipIfTooShort(error: unknown, stage: string, warnings: Warning[]): null {
  if (!(error instanceof ForesailError && error.code === "NOT_ENOUGH_DATA")) throw error;
  const message = `${stage} was skipped, since it leaves too few rows to train on. ${error.reason}`;
  warnings.push({ code: "EVALUATION_SKIPPED", message });
  return null;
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
