import { Component, ForesailError } from "@foresail/core";
import {
  formatSummary,
  type ModelSummary,
  Pooled,
  RegressionForecaster,
  Silverkite,
} from "@foresail/estimators";
import { listFigures } from "./figures.js";
import { printable } from "./text.js";

export interface ExplainFlags {
  readonly summary?: boolean;
  readonly components?: boolean;
  readonly json?: boolean;
}

interface Explanation {
  /** Fields for `--json`. */
  readonly details: object;
  /** The same for a person. */
  readonly paragraphs: readonly string[];
}

/** What `--summary` adds to the output. */
export function explain(model: Component, flags: ExplainFlags): Explanation {
  if (!flags.summary) return { details: {}, paragraphs: [] };
  const estimator = [model, ...Object.values(model.getParams())].find(hasSummary);
  if (!estimator) {
    throw new ForesailError("UNSUPPORTED", "This model has no coefficients. Leave --summary out.");
  }
  const summary = estimator.summary();
  const changepoints = estimator instanceof Silverkite ? estimator.changepoints : undefined;
  const isRegression = [Pooled, RegressionForecaster, Silverkite].some(
    (type) => estimator instanceof type,
  );
  const paragraphs = [
    ...(isRegression
      ? [printable(formatSummary(summary as ModelSummary).trimEnd())]
      : listFigures(summary)),
    ...(changepoints ? [`Trend changepoints: ${changepoints.join(", ") || "none"}`] : []),
  ];
  // CSV has no place for it, so in a pipe it goes beside the warnings.
  if (!flags.json && !process.stdout.isTTY) process.stderr.write(`${paragraphs.join("\n\n")}\n`);
  return { details: { summary, changepoints }, paragraphs };
}

function hasSummary(step: unknown): step is Component & { summary(): object } {
  return step instanceof Component && "summary" in step;
}
