import {
  type AnyTransformer,
  ColumnSelector,
  FeatureUnion,
  isTransformer,
  Pipeline,
  TypeSelector,
} from "@foresail/core";
import {
  Calendar,
  CalendarSteps,
  Changepoints,
  DetectedChangepoints,
  Events,
  ExponentialAverages,
  Formula,
  Fourier,
  Hinges,
  Lags,
  Leads,
  OneHot,
  Polynomial,
  SeasonalityChangepoints,
  type TimeFeature,
  Trend,
  UniformChangepoints,
} from "@foresail/features";
import { INTERCEPT } from "@foresail/features/internal";
import { CYCLES, type Cycle, GROWING_FEATURES } from "./cycles.js";
import type { FittedRegression } from "./fitted-regression.js";

/** Where one factor of a column came from. A column is a list of these: an interaction has several. */
export interface Source {
  readonly kind: "regressor" | "autoregression" | "event" | "seasonality" | "trend" | "other";
  readonly cycle?: Cycle;
  readonly isTimeFeature?: boolean;
  readonly isLag?: boolean;
}

type Columns = ReadonlyMap<string, readonly Source[]>;

const REGRESSOR: readonly Source[] = [{ kind: "regressor" }];
const HINGE_BLOCKS = [Changepoints, DetectedChangepoints, UniformChangepoints];

/** The sources of any column of the design, found by following it back through the blocks. */
export function traceSources(model: FittedRegression): (name: string) => readonly Source[] {
  const inputs = new Map(model.inputNames?.map((name) => [name, REGRESSOR]));
  const outputs = trace(model.features, inputs);
  return (name) => (name === INTERCEPT ? [] : lookUp(outputs, name));
}

function trace(step: AnyTransformer, inputs: Columns): Columns {
  if (step instanceof Pipeline) {
    return transformersOf(step).reduce((columns, next) => trace(next, columns), inputs);
  }
  const sourcesOf = step instanceof FeatureUnion ? unionRule(step, inputs) : ruleOf(step, inputs);
  return new Map(step.outputNames.map((name) => [name, sourcesOf(name)]));
}

function transformersOf({ params }: Pipeline | FeatureUnion): AnyTransformer[] {
  return params.steps.map(([, step]): unknown => step).filter(isTransformer);
}

function unionRule(union: FeatureUnion, inputs: Columns): (name: string) => readonly Source[] {
  const made = new Map(transformersOf(union).flatMap((branch) => [...trace(branch, inputs)]));
  return (name) => made.get(name) ?? lookUp(inputs, name);
}

function ruleOf(block: AnyTransformer, inputs: Columns): (name: string) => readonly Source[] {
  if (block instanceof Formula) {
    const { inputsByColumn } = block;
    return (name) => (inputsByColumn.get(name) ?? []).flatMap((input) => lookUp(inputs, input));
  }
  if (block instanceof Polynomial) {
    const { inputsByColumn } = block;
    return (name) => (inputsByColumn.get(name) ?? [name]).flatMap((input) => lookUp(inputs, input));
  }
  if (block instanceof Leads) return () => lookUp(inputs, block.params.column);
  if (block instanceof ExponentialAverages || block instanceof Hinges) {
    return () => trailingSources(block, inputs);
  }
  if ([ColumnSelector, TypeSelector, OneHot].some((type) => block instanceof type)) {
    return (name) => lookUp(inputs, name);
  }
  return (name) => {
    const source = sourceIn(block, name);
    // Any other step is taken to have cleaned or rescaled the columns whose names it kept.
    return source ? [source] : (inputs.get(name) ?? [{ kind: "other" }]);
  };
}

/** An average or a hinge belongs where its column does, which another block may have made. */
function trailingSources(block: ExponentialAverages | Hinges, inputs: Columns): readonly Source[] {
  const { column } = block.params;
  if (column === null || block.shortestLag < Infinity)
    return [{ kind: "autoregression", isLag: true }];
  const sources = lookUp(inputs, column);
  return block.lookback > 0 ? sources.map((source) => ({ ...source, isLag: true })) : sources;
}

function sourceIn(block: AnyTransformer, name: string): Source | null {
  if (block instanceof Calendar || block instanceof Trend) return timeSource(name as TimeFeature);
  if (block instanceof CalendarSteps) return timeSource(name.split("_")[0] as TimeFeature);
  if (block instanceof Fourier) return { kind: "seasonality", cycle: block.params.period };
  if (block instanceof SeasonalityChangepoints) {
    return { kind: "seasonality", cycle: cycleOfWave(name) };
  }
  if (block instanceof Events) return { kind: "event" };
  if (block instanceof Lags) {
    return { kind: block.shortestLag < Infinity ? "autoregression" : "regressor", isLag: true };
  }
  return HINGE_BLOCKS.some((type) => block instanceof type) ? { kind: "trend" } : null;
}

function timeSource(feature: TimeFeature): Source {
  if (GROWING_FEATURES.includes(feature)) return { kind: "trend", isTimeFeature: true };
  const cycle = CYCLES.find(({ features }) => features.includes(feature))?.period;
  return { kind: "seasonality", cycle, isTimeFeature: true };
}

/** A wave is named `sin<k>_<time feature>_…`, and one over continuous time is yearly. */
function cycleOfWave(name: string): Cycle | undefined {
  const follows = (feature: TimeFeature): boolean =>
    name.startsWith(`_${feature}_`, name.indexOf("_"));
  if (GROWING_FEATURES.some(follows)) return "year";
  return CYCLES.find(({ features }) => features.some(follows))?.period;
}

/** Finds a column, or the one that `column[level]` is a dummy of. No block made any other. */
function lookUp(columns: Columns, name: string): readonly Source[] {
  for (let end = name.length; end > 0; end = name.lastIndexOf("[", end - 1)) {
    const sources = columns.get(name.slice(0, end));
    if (sources) return sources;
  }
  return REGRESSOR;
}
