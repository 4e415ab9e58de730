import { ForesailError, type Warning } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import type { AnyModel } from "../scoring/any-model.js";
import { directionOf, objectiveOf, type TestBed } from "../scoring/test-bed.js";
import { rank, type Trial } from "./trial.js";

const MOST_CAUSES = 3;

/** What Auto or Tune found. */
export interface StudyResult<Model extends AnyModel = AnyModel> {
  /** The pipeline of the best trial. It is not fitted. */
  readonly bestPipeline: Model;
  readonly best: Trial;
  /** The complete trials, one for each pipeline, best first. */
  readonly leaderboard: readonly Trial[];
  /** All that the storage holds for the experiment, as `summary` gives them. */
  readonly trials: readonly Trial[];
  /** The aggregate that `score` is, such as `MAE_mean`. */
  readonly objective: string;
  /** The name under which the trials are stored. */
  readonly experimentFolder: string;
  readonly warnings: readonly Warning[];
}

/** Picks the winner. Throws if no trial is complete, and warns if some failed. */
export function conclude(
  trials: readonly Trial[],
  bed: TestBed,
): Omit<StudyResult, "experimentFolder"> {
  const leaderboard = rank(trials, directionOf(bed));
  const scored = new Set(leaderboard.map(({ hash }) => hash));
  const failed = trials.filter(({ state, hash }) => state === "failed" && !scored.has(hash));
  const [best] = leaderboard;
  const bestPipeline = best?.pipeline;
  if (!bestPipeline) throw nothingCompleted(failed);

  const warnings = best.warnings.map(({ code, message }) => ({
    code,
    message: `In the winner's backtest: ${message}`,
  }));
  if (failed.length > 0) {
    const share = `${failed.length} of ${countOf(trials.length, "trial")}`;
    warnings.push({
      code: "TRIALS_FAILED",
      message: `${share} failed. ${causesOf(failed).join(" ")}`,
    });
  }
  return { bestPipeline, best, leaderboard, trials, objective: objectiveOf(bed), warnings };
}

function nothingCompleted(failed: readonly Trial[]): ForesailError {
  if (failed.length === 0) {
    const reason =
      "No trial has ended yet: another process is still running them. Allow more time.";
    return new ForesailError("SEARCH_FAILED", reason, { option: "timeout" });
  }
  return new ForesailError(
    "SEARCH_FAILED",
    ["Every trial failed.", ...causesOf(failed)].join("\n  "),
  );
}

/** Each different failure, with the first pipeline that met it. */
function causesOf(failed: readonly Trial[]): string[] {
  const firsts = new Map<string | undefined, string>();
  for (const { name, error } of failed) {
    if (!firsts.has(error?.message)) firsts.set(error?.message, `${name}: ${error?.message}`);
  }
  const causes = [...firsts.values()];
  const hidden = causes.length - MOST_CAUSES;
  return hidden > 0 ? [...causes.slice(0, MOST_CAUSES), `(${hidden} more)`] : causes;
}
