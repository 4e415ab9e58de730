import {
  type Data,
  ForesailError,
  type Frame,
  type FrameOptions,
  type ParamInputs,
  Transformer,
} from "@foresail/core";
import { checkOptionNames, FRAME_OPTIONS, usualSeasons } from "@foresail/core/internal";
import { decomposeAcrossGaps } from "./across-gaps.js";
import {
  checkWindowCount,
  chooseSeasons,
  type StlParams,
  settingsFor,
  stlParams,
} from "./params.js";
import { subtract } from "./stl.js";

export type DecomposeOptions = ParamInputs<typeof stlParams> & FrameOptions;

const OPTIONS: readonly (keyof DecomposeOptions)[] = [
  "seasons",
  "seasonalWindow",
  "trendWindow",
  "robust",
  ...FRAME_OPTIONS,
];

/**
 * Splits a series into the columns `trend`, `seasonal_N` for each season of N rows, and `remainder`,
 * which add up to it: by STL for one season, and by MSTL for several.
 */
export function decompose(data: Data, options: DecomposeOptions = {}): Frame {
  checkOptionNames("decompose", options, OPTIONS);
  const { seasons, seasonalWindow, trendWindow, robust, ...frameOptions } = options;
  const step = new Decomposer({ seasons, seasonalWindow, trendWindow, robust });
  return step.fitTransform(data, frameOptions);
}

/** As a step, it has its parameters checked and its warnings put on the result. */
class Decomposer extends Transformer<typeof stlParams, readonly number[]> {
  static readonly id = "decompose";
  static readonly params = stlParams;

  protected override validate(params: StlParams): void {
    checkWindowCount(params);
  }

  protected override learn(frame: Frame): readonly number[] {
    const seasons = chooseSeasons(frame, this.params.seasons);
    if (seasons.length > 0) return seasons;
    // With nothing simpler to fall back on, the shortest usual season is as good as stated.
    const [shortest] = usualSeasons(frame.frequency);
    if (shortest !== undefined) return chooseSeasons(frame, [shortest]);
    const reason = `A series of frequency ${frame.frequency.alias} has no usual season. State one.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "seasons" });
  }

  protected apply(frame: Frame, seasons: readonly number[]): Frame {
    const settings = settingsFor(seasons, this.params);
    const { trend, seasonals, adjusted } = decomposeAcrossGaps(frame.targetValues(), settings);
    return frame.withOnly([
      ["trend", trend],
      ...seasons.map((season, rank) => [`seasonal_${season}`, seasonals[rank]] as const),
      ["remainder", subtract(adjusted, trend)],
    ]);
  }
}
