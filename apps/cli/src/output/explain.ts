import { Component, ForesailError, PerSeries, type Warning } from "@foresail/core";
import {
  Automatic,
  formatSummary,
  type ModelSummary,
  Pooled,
  RegressionForecaster,
  Silverkite,
} from "@foresail/estimators";
import { listFigures } from "./figures.js";
import { type Addition, NO_ADDITION } from "./print.js";
import { listSentences, printable } from "./text.js";

export interface ExplainFlags {
  readonly summary?: boolean;
}

/** What `--summary` adds to the output. */
export function explain(model: Component, flags: ExplainFlags): Addition {
  if (!flags.summary) return NO_ADDITION;
  if (model instanceof PerSeries) throw noSharedModel();
  const steps = explicableSteps(model);
  if (steps.length === 0) {
    throw new ForesailError("UNSUPPORTED", "This model has no summary. Leave --summary out.");
  }
  const parts = steps.map(([address, step]) => ({ address, ...explainStep(step) }));
  const paragraphs = parts.flatMap((part) =>
    isWholeModel(part.address) ? part.paragraphs : [`Step ${part.address}`, ...part.paragraphs],
  );
  const summaries = Object.fromEntries(parts.map(({ address, details }) => [address, details]));
  return { details: parts.length === 1 ? parts[0].details : { summaries }, paragraphs };
}

/** For a model that the user did not choose, having no summary is no reason to fail. */
export function explainIfPossible(
  model: Component,
  flags: ExplainFlags,
): Addition & { readonly warnings: readonly Warning[] } {
  const hasNone = model instanceof PerSeries || explicableSteps(model).length === 0;
  if (!flags.summary || !hasNone) return { ...explain(model, flags), warnings: [] };
  const warnings = [{ code: "NO_SUMMARY", message: "The winning model has no summary." }];
  return { ...NO_ADDITION, warnings };
}

export function noSharedModel(): ForesailError {
  const reason = "Each series has a model of its own. Leave --summary out, or forecast one series.";
  return new ForesailError("UNSUPPORTED", reason);
}

type Explicable = Component & { summary(): object };

/** The outermost steps that have a summary, with their addresses. An ensemble has several. */
function explicableSteps(model: Component): [address: string, step: Explicable][] {
  if (hasSummary(model)) return [["", model]];
  const all = Object.entries(model.getParams()).filter((entry): entry is [string, Explicable] =>
    hasSummary(entry[1]),
  );
  return all.filter(([address]) => !all.some(([outer]) => address.startsWith(`${outer}__`)));
}

function hasSummary(step: unknown): step is Explicable {
  return step instanceof Component && "summary" in step;
}

/** Calibration and anomaly correction wrap the standard pipeline as their `forecaster`. */
function isWholeModel(address: string): boolean {
  return /^((forecaster__)*estimator)?$/.test(address);
}

function explainStep(step: Explicable): Addition {
  if (step instanceof Automatic) return explainAutomatic(step);
  const summary = step.summary();
  const changepoints = step instanceof Silverkite ? step.changepoints : undefined;
  const isRegression = [Pooled, RegressionForecaster, Silverkite].some(
    (type) => step instanceof type,
  );
  const paragraphs = [
    ...(isRegression
      ? [printable(formatSummary(summary as ModelSummary).trimEnd())]
      : listFigures(summary)),
    ...(changepoints ? [`Trend changepoints: ${changepoints.join(", ") || "none"}`] : []),
  ];
  return { details: { summary, changepoints }, paragraphs };
}

function explainAutomatic(step: Automatic): Addition {
  const summary = step.summary();
  const { reasons, ...figures } = summary;
  return {
    details: { summary },
    paragraphs: [...listFigures(figures), listSentences("Why", reasons)],
  };
}
