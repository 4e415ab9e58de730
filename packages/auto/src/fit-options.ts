import { ForesailError, type PanelFitOptions, type ParamValues, param } from "@foresail/core";
import {
  exceedsLimit,
  functionParam,
  limitError,
  Param,
  parseFields,
  SECOND,
} from "@foresail/core/internal";
import { GridSampler } from "./samplers/grid-sampler.js";
import type { Sampler } from "./samplers/sampler.js";
import type { AnyModel } from "./scoring/any-model.js";
import { splitDataOptions } from "./scoring/data-options.js";
import type { TrialResult } from "./scoring/run-trial.js";
import type { Trial } from "./study/trial.js";

export interface StudyProgress {
  readonly stage: "pool" | "tuning";
  /** The trials that have ended, those of earlier runs and other processes included. */
  readonly completed: number;
  /** How many there will be, or null if only time or a signal ends the search. */
  readonly total: number | null;
  /** The aggregate that the search goes by, such as `MAE_mean`. */
  readonly objective: string;
  readonly best: Trial | null;
}

export interface TuneFitOptions extends PanelFitOptions {
  /** The most trials in all, those that are already stored included. */
  readonly nTrials?: number;
  /** The seconds after which no more trials are started. */
  readonly timeout?: number;
  /** The seconds after which one trial is stopped, and fails. It needs a runner with workers. */
  readonly trialTimeout?: number;
  /** Is called in this thread before each backtest, with a copy of the pipeline. */
  readonly initializer?: (pipeline: AnyModel) => void | Promise<void>;
  /** Is called in this thread after each backtest that succeeds, with its forecasts and models. */
  readonly callback?: (result: TrialResult, trial: Trial) => void | Promise<void>;
  readonly onProgress?: (progress: StudyProgress) => void;
  /** Stops the search, which then rejects with the signal's reason. The ended trials are kept. */
  readonly signal?: AbortSignal;
}

export interface AutoFitOptions extends TuneFitOptions {
  /** How many of the pool's best pipelines to tune. The default is 0. */
  readonly tuneSize?: number;
}

const secondsParam = param.number({ above: 0 }).orNull();

export const tuneFitParams = {
  nTrials: param.integer({ min: 1 }).orNull(),
  timeout: secondsParam,
  trialTimeout: secondsParam,
  initializer: functionParam<TuneFitOptions["initializer"]>().orNull(),
  callback: functionParam<TuneFitOptions["callback"]>().orNull(),
  onProgress: functionParam<TuneFitOptions["onProgress"]>().orNull(),
  signal: new Param<AbortSignal>({
    forms: ["an AbortSignal"],
    matches: (value) => value instanceof AbortSignal,
    read: (value) => value as AbortSignal,
  }).orNull(),
};

export const autoFitParams = { ...tuneFitParams, tuneSize: param.integer({ min: 0 }).default(0) };

export type FitSettings = ParamValues<typeof tuneFitParams>;
export type AutoFitSettings = ParamValues<typeof autoFitParams>;

export type Grouped = { readonly groupBy: string | readonly string[] };
export type Ungrouped = { readonly groupBy?: undefined };

/** The options of one call of `fit`, checked. */
export interface FitRequest<Settings = FitSettings> {
  readonly ofData: PanelFitOptions;
  readonly settings: Settings;
  /** The time, by `performance.now`, after which no trial is started. */
  readonly deadline: number;
}

export function readFitOptions<Params extends typeof tuneFitParams>(
  params: Params,
  options: object | undefined,
): FitRequest<ParamValues<Params>> {
  const { ofData, others } = splitDataOptions(options ?? {});
  const settings = parseFields(params, others, "fit");
  const { nTrials, timeout } = settings as FitSettings;
  if (nTrials !== null && exceedsLimit("candidates", nTrials)) {
    throw limitError("candidates", `The search has ${nTrials} trials`, "Ask for fewer.");
  }
  return { ofData, settings, deadline: performance.now() + SECOND * (timeout ?? Infinity) };
}

export function checkTuningEnds({ nTrials, timeout, signal }: FitSettings, sampler: Sampler): void {
  if ((nTrials ?? timeout ?? signal) !== null || sampler instanceof GridSampler) return;
  const reason = "Tuning would never end. Limit its trials or its time.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "nTrials" });
}
