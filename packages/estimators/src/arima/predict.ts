import type { Frame, Prediction } from "@foresail/core";
import { addScaled } from "@foresail/linalg/internal";
import { withNormalBounds } from "../normal-bounds.js";
import { designColumns, usableTarget } from "./design.js";
import { kalmanFilter } from "./kalman-filter.js";
import type { ArimaFit } from "./learn.js";
import { constantColumn, differencingOf, isDifferenced, processOf } from "./model.js";

interface ArimaPrediction extends Prediction {
  /** The columns that add up to the values, by name. */
  readonly parts: ReadonlyMap<string, Float64Array>;
}

/** Predicts the rows from `start` on, each from the known values of the target before it. */
export function predictRows(
  fit: ArimaFit,
  rows: Frame,
  { start, coverage }: { start: number; coverage: number | null },
): ArimaPrediction {
  const { coefficients, differences, design, sigma } = fit;
  const parts = regressionParts(fit, rows);
  const errors = usableTarget(design, rows);
  for (const part of parts.values()) addScaled(errors, -1, part);

  const process = processOf(coefficients, differences.season, differencingOf(differences));
  const { predictions, variances } = kalmanFilter(process, [errors]);
  parts.set("Autoregressive", predictions[0]);

  const values = new Float64Array(rows.length - start);
  for (const [name, part] of parts) {
    parts.set(name, part.slice(start));
    addScaled(values, 1, part.subarray(start));
  }
  const sigmaAt = (row: number): number => sigma * Math.sqrt(variances[start + row]);
  return { ...withNormalBounds(values, sigmaAt, coverage), parts };
}

function regressionParts(fit: ArimaFit, rows: Frame): Map<string, Float64Array> {
  const { coefficients, differences, design } = fit;
  const { constant, regressors } = coefficients;
  const parts = new Map<string, Float64Array>([["Intercept", new Float64Array(rows.length)]]);
  if (constant !== null) {
    const effect = constantColumn(differences, rows.length).map((value) => constant * value);
    parts.set(isDifferenced(differences) ? "Trend" : "Intercept", effect);
  }
  if (design) {
    const effect = new Float64Array(rows.length);
    for (const [name, column] of designColumns(design, rows)) {
      addScaled(effect, regressors[name], column);
    }
    parts.set("Regressors", effect);
  }
  return parts;
}
