import { ForesailError, type Frame, type Warning, warn } from "@foresail/core";
import { countOf, joinWords, quote } from "@foresail/core/internal";
import type { Fold } from "../folds/fold.js";
import { describeTestRows, isUsable } from "../folds/fold.js";
import type { Metric } from "../metrics/metric.js";
import type { Trial } from "./cross-validate.js";

const MOST_LISTED = 5;

/** Throws if every candidate failed, and warns if some did. */
export function reportFailures(trials: readonly Trial[]): void {
  const errors = trials.flatMap(({ error }) => error ?? []);
  if (errors.length === 0) return;
  const causes = describeCauses(trials);
  if (errors.length < trials.length) {
    const share = `${errors.length} of ${countOf(trials.length, "candidate")}`;
    warn("CANDIDATES_FAILED", `${share} failed. ${abridge(causes).join(" ")}`);
    return;
  }
  // One cause for all is a fault of the data or the pipeline, and is best shown as it is.
  if (causes.length === 1) throw errors[0];
  const reason = [`All ${trials.length} candidates failed.`, ...abridge(causes)].join("\n  ");
  throw new ForesailError("SEARCH_FAILED", reason, { cause: new AggregateError(errors) });
}

export function reportUnusableFolds(frame: Frame, folds: readonly Fold[]): void {
  const unusable = folds.filter((fold) => !isUsable(frame, fold));
  if (unusable.length === 0) return;
  const periods = abridge(unusable.map((fold) => describeTestRows(frame, fold)));
  warn(
    "EMPTY_FOLD",
    `Left out ${unusable.length} of ${countOf(folds.length, "fold")}, for want of any value to ` +
      `score or to train on. The test rows are ${joinWords(periods, "and")}.`,
  );
}

/** Says why no candidate has a mean score. */
export function reportNoScores(metric: Metric, trials: readonly Trial[]): void {
  const finding = `No candidate has a mean ${metric.id}, so the first that did not fail was chosen.`;
  if (trials[0].results.every((result) => result === null)) {
    warn("NO_SCORES", `${finding} Every fold was left out: use more folds, or other ones.`);
    return;
  }
  const cause = metric.nullWhen ? `There is no score when ${metric.nullWhen}` : "A fold has none";
  warn("NO_SCORES", `${finding} ${cause}. Choose by a metric that is always defined, such as MAE.`);
}

/** The first warning of each code among the fits of cross-validation, unless `known` has one. */
export function foldWarnings(trials: readonly Trial[], known: readonly Warning[]): Warning[] {
  const codes = new Set(known.map(({ code }) => code));
  const warnings: Warning[] = [];
  for (const result of trials.flatMap(({ results }) => results)) {
    for (const { code, message } of result?.ok ? result.output.warnings : []) {
      if (!codes.has(code)) warnings.push({ code, message: `In cross-validation: ${message}` });
      codes.add(code);
    }
  }
  return warnings;
}

/** Each different failure, with the parameters of the first candidate that met it. */
function describeCauses(trials: readonly Trial[]): string[] {
  const causes = new Map<string, string>();
  for (const { params, error } of trials) {
    if (error === null || causes.has(error.message)) continue;
    const settings = Object.entries(params).map(([address, x]) => `${address} = ${quote(x)}`);
    const candidate = abridge(settings).join(", ") || "no overrides";
    causes.set(error.message, `With ${candidate}: ${error.message}`);
  }
  return [...causes.values()];
}

function abridge(items: readonly string[]): readonly string[] {
  const hidden = items.length - MOST_LISTED;
  return hidden > 0 ? [...items.slice(0, MOST_LISTED), `(${hidden} more)`] : items;
}
