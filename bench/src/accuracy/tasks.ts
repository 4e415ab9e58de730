import { ForesailError, type Frame } from "@foresail/core";
import { defaultHorizon, frequencyClass, usualSeasons } from "@foresail/core/internal";
import { interpolate } from "@foresail/transformers/internal";
import type { ModelTask } from "../contenders/protocol.js";
import { type Folder, readFolder } from "../data/folder.js";
import { REAL_SERIES } from "../data/real-series.js";
import type { Plan } from "../plan.js";
import { rollingOrigins } from "./origins.js";

export const COVERAGE = 0.9;
const ORIGINS = { usual: 6, tiny: 2 };
/** Six years, which keeps the run short. */
const MOST_DAYS = 2200;
/** The length of a series under `--tiny`, in horizons. */
const TINY_HORIZONS = 6;

/** One series and one horizon. */
export interface AccuracyTask {
  readonly title: string;
  readonly folds: readonly Fold[];
}

export interface Fold {
  /** All that a library is told. */
  readonly given: Omit<ModelTask, "name">;
  /** NaN where the series has a gap. */
  readonly actual: readonly number[];
}

export function accuracyTasks({ dataFolder, wants, isTiny }: Plan): Folder<AccuracyTask> {
  if (dataFolder !== undefined) {
    const { series, skipped } = readFolder(dataFolder, (frame, name) => {
      const horizon = defaultHorizon(frame.frequency, frame.length);
      return { title: titleOf(name, horizon), folds: foldsOf(frame, horizon, isTiny) };
    });
    return { series: series.filter(({ title }) => wants(title)), skipped };
  }
  const series = REAL_SERIES.flatMap(({ name, horizons, read }) =>
    horizons
      .filter((horizon) => wants(titleOf(name, horizon)))
      .map((horizon) => ({
        title: titleOf(name, horizon),
        folds: foldsOf(read(), horizon, isTiny),
      })),
  );
  return { series, skipped: [] };
}

function titleOf(name: string, horizon: number): string {
  return `${name}, ${horizon} ahead`;
}

export function foldsOf(whole: Frame, horizon: number, isTiny: boolean): Fold[] {
  const mostRows = frequencyClass(whole.frequency) === "day" ? MOST_DAYS : whole.length;
  const frame = whole.slice(-(isTiny ? TINY_HORIZONS * horizon : mostRows));
  const layout = { rows: frame.length, horizon, seasons: usualSeasons(frame.frequency) };
  const y = frame.targetValues();
  return rollingOrigins(layout, ORIGINS[isTiny ? "tiny" : "usual"]).map((origin) => {
    const history = y.slice(0, origin);
    if (history.every(Number.isNaN)) {
      throw new ForesailError("NOT_ENOUGH_DATA", "It has no value before its first origin.");
    }
    const seasons = layout.seasons.filter((season) => origin > 2 * season);
    const given = {
      ts: [...frame.time.slice(0, origin)],
      // Most peers take no gaps. Filling them after the cut keeps later values out.
      y: [...interpolate(history)],
      future: [...frame.time.slice(origin, origin + horizon)],
      seasons: seasons.length > 0 ? seasons : [1],
      coverage: COVERAGE,
    };
    return { given, actual: [...y.slice(origin, origin + horizon)] };
  });
}
