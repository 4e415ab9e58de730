import {
  type AnyTransformer,
  ColumnSelector,
  FeatureUnion,
  isTransformer,
  Pipeline,
  TypeSelector,
} from "@foresail/core";
import type { TimeFeature } from "@foresail/features";
import { INTERCEPT, type Lineage, lineagesOf } from "@foresail/features/internal";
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
  const lineageOf = lineagesOf(block);
  if (lineageOf) return (name) => sourcesFrom(lineageOf(name), inputs);
  if (block instanceof ColumnSelector || block instanceof TypeSelector) {
    return (name) => lookUp(inputs, name);
  }
  // Any other step is taken to have cleaned or rescaled the columns whose names it kept.
  return (name) => inputs.get(name) ?? [{ kind: "other" }];
}

function sourcesFrom(lineage: Lineage, inputs: Columns): readonly Source[] {
  switch (lineage.kind) {
    case "inputs": {
      const sources = lineage.names.flatMap((name) => lookUp(inputs, name));
      return lineage.isLag ? sources.map((source) => ({ ...source, isLag: true })) : sources;
    }
    case "time":
      if (GROWING_FEATURES.includes(lineage.feature)) {
        return [{ kind: "trend", isTimeFeature: true }];
      }
      return [{ kind: "seasonality", cycle: cycleOf(lineage.feature), isTimeFeature: true }];
    case "wave":
      return [{ kind: "seasonality", cycle: cycleOf(lineage.feature) }];
    case "pastTarget":
      return [{ kind: "autoregression", isLag: true }];
    case "event":
      return [{ kind: "event" }];
    case "changepoint":
      return [{ kind: "trend" }];
  }
}

/** Continuous time is counted in years, so a wave over it is yearly. */
function cycleOf(feature: TimeFeature): Cycle | undefined {
  if (GROWING_FEATURES.includes(feature)) return "year";
  return CYCLES.find(({ features }) => features.includes(feature))?.period;
}

/** Finds a column, or the one that `column[level]` is a dummy of. No block made any other. */
function lookUp(columns: Columns, name: string): readonly Source[] {
  for (let end = name.length; end > 0; end = name.lastIndexOf("[", end - 1)) {
    const sources = columns.get(name.slice(0, end));
    if (sources) return sources;
  }
  return REGRESSOR;
}
