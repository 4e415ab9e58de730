import {
  type ComponentClass,
  type Frame,
  isForecaster,
  type Param,
  Pipeline,
  param,
  type RegistryEntry,
  type Warning,
} from "@foresail/core";
import { entriesIn, idOf } from "@foresail/core/internal";
import { type AnyModel, forecasterIn, modelParam } from "./scoring/any-model.js";
import { objectWith } from "./study-options.js";

/** A list of pipelines, or an object of them under the names that the summary should show. */
export type Pipelines = readonly AnyModel[] | Readonly<Record<string, AnyModel>>;

/** What a pool is told of the search. */
export interface PoolRequest {
  /** The rows of each series, up to its origin. */
  readonly series: readonly Frame[];
  /** Whether they are a panel, for which the pool may hold a `PerSeries` or a `Pooled`. */
  readonly isPanel: boolean;
  readonly horizon: number;
  /** The fewest rows that a fold of the longest series learns from. */
  readonly trainingRows: number;
  /** Adds a warning to the search's result. */
  readonly warn: (warning: Warning) => void;
}

/** Pipelines that are chosen to suit the data. */
export interface Pool {
  /** Every class and function that they may hold. */
  readonly entries: readonly RegistryEntry[];
  pipelinesFor(request: PoolRequest): Pipelines | Promise<Pipelines>;
}

export const pipelinesParam: Param<Pipelines> = param
  .list(modelParam)
  .or(param.record(modelParam))
  .check("hold a pipeline", (pipelines) => Object.keys(pipelines).length > 0);

export const poolParam: Param<Pool | Pipelines> = objectWith<Pool>(
  "pipelinesFor",
  "a pool, such as defaultPool() of @foresail/forecast",
).or(pipelinesParam);

export function isPool(pool: Pool | Pipelines): pool is Pool {
  return typeof (pool as Partial<Pool>).pipelinesFor === "function";
}

/** A pool of copies of these pipelines, whatever the data. */
export function fixedPool(pipelines: Pipelines): Pool {
  const named = namedPipelines(pipelines);
  const copies = Object.fromEntries(named.map(([name, model]) => [name, model.clone()]));
  const spaces = named.map(([, model]) => model.searchSpace());
  return { entries: entriesIn([copies, spaces]), pipelinesFor: () => copies };
}

/** In a list, each is named after its estimator, and after its place if that is not enough. */
export function namedPipelines(pipelines: Pipelines): [name: string, model: AnyModel][] {
  if (!Array.isArray(pipelines)) return Object.entries(pipelines);
  const names = pipelines.map(nameOf);
  return names.map((name, index) => {
    const isShared = names.indexOf(name) !== names.lastIndexOf(name);
    return [isShared ? `${name} ${index + 1}` : name, pipelines[index]];
  });
}

export function nameOf(model: AnyModel): string {
  const forecaster = forecasterIn(model);
  const last = forecaster instanceof Pipeline ? forecaster.params.steps.at(-1)?.[1] : undefined;
  return isForecaster(last) ? nameOf(last) : idOf(forecaster.constructor as ComponentClass);
}
