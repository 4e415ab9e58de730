import { type Component, ForesailError } from "@foresail/core";
import type { CheckedConfig } from "./config.js";
import type { RawGrid } from "./model-components.js";

/** One grid for each set of components and each of its overrides, in that order. */
export function gridsOf(config: CheckedConfig, pipeline: Component): RawGrid[] {
  return listOf(config.modelComponentsParam).flatMap((components) => {
    const { hyperparameterOverride, ...groups } = components ?? {};
    const flattened = Object.values<RawGrid | null>(groups)
      .flatMap((group) => Object.entries(group ?? {}))
      .map(([name, value]) => [`estimator__${name}`, value]);
    return listOf(hyperparameterOverride).map((override) =>
      layer(pipeline, [Object.fromEntries(flattened), override, config.overrides]),
    );
  });
}

/** A value, or a list of them, as a list with at least one entry. */
function listOf<Item>(value: Item | readonly Item[]): readonly (Item | null)[] {
  if (!Array.isArray(value)) return [value as Item];
  return value.length > 0 ? value : [null];
}

/** Later grids win, in whichever spelling each gives an address. */
function layer(pipeline: Component, grids: readonly (RawGrid | null | undefined)[]): RawGrid {
  const entries = grids.flatMap((grid) => Object.entries(grid ?? {}));
  return Object.fromEntries(entries.map(([key, value]) => [canonical(pipeline, key), value]));
}

function canonical(pipeline: Component, key: string): string {
  try {
    return pipeline.paramAt(key).address;
  } catch (error) {
    // It may belong to a step that the grid swaps in. If not, expanding the grid reports it.
    if (error instanceof ForesailError) return key;
    throw error;
  }
}
