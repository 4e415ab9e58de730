import { ForesailError } from "@foresail/core";
import { canonicalJson, digest, joinWords, quote } from "@foresail/core/internal";
import { referenceTo } from "@foresail/model-selection/internal";
import { directionOf, objectiveOf, type TestBed } from "../scoring/test-bed.js";
import type { StoredStudy } from "../storage/study-storage.js";

export type Terms = StoredStudy["terms"];

/** How a message names each term. */
const SUBJECTS: Terms = {
  data: "data",
  objective: "target metric or aggregation",
  metrics: "metrics",
  backtest: "horizon or backtest settings",
  pipeline: "pipeline",
};

/** Stored studies hold these digests, so what goes into them may never change. */
export function termsOf(bed: TestBed): Terms {
  const { series, horizon, foldsPerFit, coverage, metrics } = bed;
  const data = series.map(({ name, frame }) => {
    const { frequency, timeZone, target, time } = frame;
    const columns = Object.fromEntries(frame.entries());
    return digestOf([name, frequency.alias, timeZone, target, time, columns]);
  });
  const folds = series.map((each) => each.folds);
  return {
    data: digestOf(data),
    objective: objectiveOf(bed),
    better: directionOf(bed),
    metrics: digestOf(metrics.map((metric) => canonicalJson(referenceTo(metric))).sort()),
    backtest: digestOf([horizon, foldsPerFit, coverage, folds]),
  };
}

export function digestOf(value: unknown): string {
  return digest(canonicalJson(value));
}

export function checkTerms({ name, terms: stored }: StoredStudy, terms: Terms): void {
  const changed = Object.keys(SUBJECTS).filter((term) => stored[term] !== terms[term]);
  if (changed.length === 0) return;
  // Other data has other folds too, and another target makes another list of metrics.
  const causes = changed.includes("data") ? ["data"] : changed;
  const subjects = joinWords(
    causes.map((term) => SUBJECTS[term]),
    "and",
  );
  throw new ForesailError(
    "STUDY_MISMATCH",
    `The study ${quote(name)} differs from this search in its ${subjects}, so their scores cannot ` +
      "be compared. Give this search another name, or none.",
    { option: "experimentFolder" },
  );
}
