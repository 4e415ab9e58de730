import { ForesailError, param } from "@foresail/core";
import { lagBlocks } from "./autoregression.js";
import type { SeriesFacts } from "./constants.js";
import type { SilverkiteSettings } from "./params.js";

const size = param.integer({ min: 1 });

export const oneByOneParams = {
  /**
   * Cuts the horizon into blocks, of one step, of this many, or of these sizes. Each has its own fit,
   * so that `auto` lags can be shorter for nearer steps.
   */
  forecastOneByOne: param.boolean().or(size).or(param.list(size)).default(false),
};

/** The last step of each block that needs a fit of its own, ending with the horizon. */
export function blockEnds(params: SilverkiteSettings, facts: SeriesFacts): number[] {
  const ends = statedEnds(params.forecastOneByOne, facts.horizon);
  const lagsAt = (horizon: number): string =>
    lagBlocks(params, { ...facts, horizon })
      .flatMap((block) => block.outputNames)
      .join();
  return ends.filter((end, i) => i === ends.length - 1 || lagsAt(end) !== lagsAt(ends[i + 1]));
}

function statedEnds(setting: SilverkiteSettings["forecastOneByOne"], horizon: number): number[] {
  if (typeof setting !== "object") {
    const step = setting === false ? horizon : Number(setting);
    const length = Math.ceil(horizon / step);
    return Array.from({ length }, (_, block) => Math.min((block + 1) * step, horizon));
  }
  const ends: number[] = [];
  for (const each of setting) ends.push((ends.at(-1) ?? 0) + each);
  if (ends.at(-1) === horizon) return ends;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The blocks of forecastOneByOne add up to ${ends.at(-1) ?? 0}, but the horizon is ${horizon}. ` +
      "Make them agree.",
  );
}
