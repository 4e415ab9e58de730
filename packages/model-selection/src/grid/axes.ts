import { type Component, ForesailError } from "@foresail/core";
import {
  addressIn,
  isPlainObject,
  NumberRange,
  quote,
  snakeAddress,
} from "@foresail/core/internal";
import { compareAddresses } from "./address-order.js";
import { readChoices } from "./read-choices.js";

/** One address of a grid, with what is to be tried there. */
export interface Axis {
  readonly address: string;
  readonly choices: readonly unknown[] | NumberRange;
}

/** Checks a grid against a pipeline, and returns its axes with the slowest first. */
export function readAxes(pipeline: Component, grid: unknown): Axis[] {
  if (!isPlainObject(grid)) {
    const reason = `A grid must be an object with addresses as its keys, but got ${quote(grid)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  // Outer addresses come first, because swapping a step changes which inner ones exist.
  const keys = Object.keys(grid).sort((a, b) => a.split("__").length - b.split("__").length);
  const axes: Axis[] = [];
  for (const key of keys) {
    const found = withSwapsAbove(key, pipeline, axes).map((variant) => variant.paramAt(key));
    const { address } = found[0];
    if (grid[key] === undefined) continue;
    if (axes.some((axis) => axis.address === address)) {
      const reason = `${address} is in one grid twice, under two spellings. Keep one.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    const params = [...new Set(found.map(({ param }) => param))];
    axes.push({ address, choices: readChoices(grid[key], params, key) });
  }
  return axes.sort((a, b) => compareAddresses(a.address, b.address));
}

/** What `key` is in the candidates of one grid. Candidates that lack it add nothing. */
export function valuesAt(key: string, pipeline: Component, axes: readonly Axis[]): unknown[] {
  return withSwapsAbove(key, pipeline, axes).flatMap((variant) => {
    const address = addressIn(variant, key);
    if (address === undefined) return [];
    const axis = axes.find((each) => each.address === address);
    return axis ? listOf(axis) : [variant.getParams()[address]];
  });
}

/** The pipeline, with each combination of the steps that the axes put on the way to `key`. */
function withSwapsAbove(key: string, pipeline: Component, axes: readonly Axis[]): Component[] {
  const isAbove = ({ address }: Axis): boolean =>
    snakeAddress(key).startsWith(`${snakeAddress(address)}__`);
  let variants = [pipeline];
  for (const axis of axes.filter(isAbove)) {
    variants = variants.flatMap((variant) =>
      listOf(axis).map((step) => variant.clone({ [axis.address]: step })),
    );
  }
  return variants;
}

function listOf({ choices }: Axis): readonly unknown[] {
  return choices instanceof NumberRange ? [choices] : choices;
}
