import {
  type AnyModel,
  Auto,
  type AutoFitOptions,
  type Pipelines,
  type Pool,
  type StudyOptions,
  type StudyResult,
  Tune,
} from "@foresail/auto";
import { ForesailError, type Frame, type Panel, type RegistryEntry } from "@foresail/core";
import { builtInEntries, type DefaultPoolOptions, defaultPool } from "@foresail/forecast";
import { findMetric, type Metric, type MetricName } from "@foresail/model-selection";
import { readModel, usersEntries, withEverywhere } from "../models.js";
import { parseRanges } from "./ranges.js";
import { type SamplerFlags, samplerFrom } from "./sampler.js";

const USUAL_TUNING_TRIALS = 100;

export interface SearchFlags extends SamplerFlags {
  readonly horizon?: number;
  readonly coverage?: number;
  readonly regressors?: readonly string[];
  readonly holidays?: readonly string[];
  readonly floor?: number;
  readonly cap?: number;
  readonly template?: DefaultPoolOptions["templates"];
  readonly pool?: readonly string[];
  readonly tune?: string;
  readonly range?: readonly string[];
  readonly module?: readonly string[];
  readonly tuneSize?: number;
  readonly trials?: number;
  readonly timeout?: number;
  readonly trialTimeout?: number;
  readonly experiment?: string;
  readonly metric?: string;
  readonly metrics?: readonly string[];
  readonly metricAggregation?: StudyOptions["metricAggregation"];
  readonly folds?: number;
  readonly stride?: number;
  readonly mode?: "expand" | "constant";
  readonly refit?: number;
}

type Surroundings = Pick<StudyOptions, "runner" | "storage"> &
  Pick<AutoFitOptions, "signal" | "onProgress">;

export type RunSearch = (data: Frame | Panel, surroundings: Surroundings) => Promise<StudyResult>;

/** The Auto or the Tune that the flags describe. Wrong flags throw before anything is opened. */
export async function buildSearch(flags: SearchFlags): Promise<RunSearch> {
  const own = await usersEntries(flags.module);
  const options = searchOptions(flags, own);
  const create = await (flags.tune === undefined ? autoMaker(flags, own) : tuneMaker(flags, own));
  // Made once for its checks alone, since the runner and the storage are not open yet.
  create(options);
  const limits = limitsFrom(flags);
  return (data, { runner, storage, ...watching }) =>
    create({ ...options, runner, storage }).fit(data, { ...limits, ...watching });
}

type Maker = (options: StudyOptions) => Pick<Auto, "fit">;

async function autoMaker(flags: SearchFlags, own: readonly RegistryEntry[]): Promise<Maker> {
  if (flags.range !== undefined) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      "--range is for one saved model. Give --tune too.",
    );
  }
  const pool = await poolFrom(flags, own);
  return (options) => new Auto({ ...options, pool });
}

async function tuneMaker(flags: SearchFlags, own: readonly RegistryEntry[]): Promise<Maker> {
  const pipeline = await readPipeline(flags.tune ?? "", flags, own);
  const paramsToTune = flags.range && (await parseRanges(flags.range, pipeline));
  return (options) => new Tune({ ...options, pipeline, paramsToTune });
}

async function poolFrom(
  flags: SearchFlags,
  own: readonly RegistryEntry[],
): Promise<Pool | Pipelines> {
  const { pool: paths, template: templates, regressors, floor, cap } = flags;
  if (paths === undefined) {
    const holidayCountries = flags.holidays?.filter((name) => name !== "none");
    return defaultPool({ templates, regressors, holidayCountries, floor, cap });
  }
  const named = paths.map(async (path) => [path, await readPipeline(path, flags, own)]);
  return Object.fromEntries(await Promise.all(named));
}

/** The flags win over what the model was saved with. */
async function readPipeline(
  path: string,
  flags: SearchFlags,
  own: readonly RegistryEntry[],
): Promise<AnyModel> {
  let model = await readModel(path, own);
  for (const name of ["horizon", "floor", "cap"] as const) {
    model = withEverywhere(model, name, flags[name]);
  }
  return model;
}

function searchOptions(flags: SearchFlags, own: readonly RegistryEntry[]): StudyOptions {
  const { horizon, metric, metrics, metricAggregation, stride, mode, refit, coverage } = flags;
  const targetMetric = metric === undefined ? undefined : metricNamed(metric, own);
  const others = metrics?.map((name) => metricNamed(name, own));
  const readsBounds = [targetMetric, ...(others ?? [])].some((each) => each?.needsBounds);
  return {
    horizon,
    targetMetric,
    metrics: others,
    metricAggregation,
    backtestParams: {
      nFolds: flags.folds,
      stride,
      mode,
      refit,
      // Intervals that no metric reads would only slow the trials, and set the study apart.
      forecastParams: { coverage: readsBounds ? coverage : null },
      missingMode: "ignore",
    },
    experimentFolder: flags.experiment,
    sampler: samplerFrom(flags),
    entries: [...builtInEntries, ...own],
  };
}

function metricNamed(name: string, own: readonly RegistryEntry[]): Metric {
  const isNamed = (entry: RegistryEntry): entry is Metric =>
    "kind" in entry && entry.kind === "metric" && entry.id === name;
  return own.find(isNamed) ?? findMetric(name as MetricName);
}

export function tunes({ tune, tuneSize = 0 }: SearchFlags): boolean {
  return tune !== undefined || tuneSize > 0;
}

function limitsFrom(flags: SearchFlags): AutoFitOptions {
  const { tuneSize, trials, timeout, trialTimeout, sampler, range } = flags;
  // A grid of the ranges that steps declare may have millions of points.
  const isOwnGrid = sampler === "grid" && range !== undefined;
  const isEndless = tunes(flags) && timeout === undefined && !isOwnGrid;
  const nTrials = trials ?? (isEndless ? USUAL_TUNING_TRIALS : undefined);
  return { nTrials, timeout, trialTimeout, tuneSize };
}
