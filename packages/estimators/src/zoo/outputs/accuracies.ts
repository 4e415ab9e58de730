import { findMetric, type MetricName } from "@foresail/model-selection";
import type { SampleType } from "../data/sample-rows.js";
import type { ZooPrediction } from "./predictions.js";

interface ZooScores {
  readonly mae: number;
  /** In percent, over the rows whose target is not 0. Null if there are none. */
  readonly mape: number | null;
  readonly rmse: number;
  /** The share of the targets that lie within their interval. */
  readonly coverage: number;
  readonly count: number;
}

/** Null where there is no forecast with a target to score it on. */
export type SampleScores = Readonly<Record<SampleType, ZooScores | null>>;

export interface ZooAccuracies {
  readonly all: SampleScores;
  readonly bins: readonly (SampleScores & { readonly bin: string })[];
  readonly samplesAhead: readonly (SampleScores & { readonly samplesAhead: number })[];
}

type Scored = ZooPrediction & Readonly<Record<"target" | "forecast" | "lower" | "upper", number>>;

export function accuraciesOf(predictions: readonly ZooPrediction[]): ZooAccuracies {
  const scored = predictions
    .filter(
      (row): row is Scored =>
        row.type !== "production" && row.target !== null && row.forecast !== null,
    )
    .sort((a, b) => a.samplesAhead - b.samplesAhead);
  return {
    all: sampleScores(scored),
    bins: groups(scored, "bin").map((rows) => ({ bin: rows[0].bin, ...sampleScores(rows) })),
    samplesAhead: groups(scored, "samplesAhead").map((rows) => ({
      samplesAhead: rows[0].samplesAhead,
      ...sampleScores(rows),
    })),
  };
}

function groups(rows: readonly Scored[], field: "bin" | "samplesAhead"): Scored[][] {
  const byValue = new Map<unknown, Scored[]>();
  for (const row of rows) {
    const group = byValue.get(row[field]) ?? [];
    group.push(row);
    byValue.set(row[field], group);
  }
  return [...byValue.values()];
}

function sampleScores(rows: readonly Scored[]): SampleScores {
  const of = (type: SampleType): ZooScores | null =>
    scoresOf(rows.filter((row) => row.type === type));
  return { inSample: of("inSample"), outOfSample: of("outOfSample") };
}

function scoresOf(rows: readonly Scored[]): ZooScores | null {
  if (rows.length === 0) return null;
  const nonZero = rows.filter(({ target }) => target !== 0);
  const held = rows.filter(({ target, lower, upper }) => lower <= target && target <= upper);
  return {
    mae: score("MAE", rows),
    mape: nonZero.length > 0 ? score("MAPE", nonZero) : null,
    rmse: score("RMSE", rows),
    coverage: held.length / rows.length,
    count: rows.length,
  };
}

function score(name: MetricName, rows: readonly Scored[]): number {
  const actual = Float64Array.from(rows, ({ target }) => target);
  const values = Float64Array.from(rows, ({ forecast }) => forecast);
  return findMetric(name).score(actual, { values, coverage: null }) ?? NaN;
}
