import { ForesailError, type Frame, warn } from "@foresail/core";
import {
  checkDesignSize,
  countKnown,
  quote,
  quoteNames,
  suggest,
  usualSeason,
} from "@foresail/core/internal";
import { addScaled } from "@foresail/linalg/internal";
import { type Design, designColumns, learnDesign, usableTarget } from "./design.js";
import { type Arma, constantColumn, type Differences, type Template } from "./model.js";
import type { ArimaParams } from "./params.js";
import { type Observations, type Sample, sampleOf } from "./sample.js";
import { planSearch, seasonFor, templateOf } from "./search-space.js";
import { selectModel } from "./select.js";
import type { Candidate } from "./stepwise.js";

export interface ArimaCoefficients extends Arma {
  /** The mean or, with one difference, the drift in one row. Null if there is neither. */
  readonly constant: number | null;
  /** By the name of the column, or of a category's dummy. */
  readonly regressors: Readonly<Record<string, number>>;
}

export interface ArimaFit {
  readonly differences: Differences;
  readonly coefficients: ArimaCoefficients;
  readonly design: Design | null;
  /** The standard deviation of the innovations. */
  readonly sigma: number;
  readonly logLikelihood: number | null;
  readonly aicc: number | null;
  readonly rowCount: number;
}

export function learnArima(history: Frame, params: ArimaParams): ArimaFit {
  const { fixed, approximation } = params;
  const design = learnDesign(history, params);
  const columns = designColumns(design, history);
  checkDesignSize(history.length, columns.size);
  const { observations, freeNames } = withoutFixed(usableTarget(design, history), columns, params);
  const rowCount = countKnown(observations.target);
  const season = seasonFor(params, usualSeason(history.frequency), rowCount);
  const { differences, space } = planSearch(observations, params, season);

  const samples = samplesOf(observations, differences, fixed.constant);
  const sampleFor = ({ hasConstant }: Candidate): Sample => samples[Number(hasConstant)];
  const templateFor = (candidate: Candidate): Template => templateOf(candidate, params);
  const { candidate, estimate } = selectModel({ space, approximation, sampleFor, templateFor });
  if (!Number.isFinite(estimate.logLikelihood)) throw noLikelihood();

  const offset = estimate.coefficients.length - freeNames.length;
  const { independent } = sampleFor(candidate);
  warnOfDependent(freeNames.filter((_, j) => !independent.includes(offset + j)));
  const estimated = freeNames.map((name, j) => [name, estimate.coefficients[offset + j]]);
  const coefficients = {
    ...estimate.arma,
    constant: candidate.hasConstant ? (fixed.constant ?? estimate.coefficients[0]) : null,
    regressors: { ...Object.fromEntries(estimated), ...fixed.regressors },
  };
  const { sigma, isPerfect } = estimate;
  const figure = (value: number): number | null => (isPerfect || value === Infinity ? null : value);
  const [logLikelihood, aicc] = [estimate.logLikelihood, estimate.aicc].map(figure);
  return { differences, coefficients, design, sigma, logLikelihood, aicc, rowCount };
}

/** Takes the effects of regressors with fixed coefficients out of `target`, in place. */
function withoutFixed(
  target: Float64Array,
  columns: ReadonlyMap<string, Float64Array>,
  { fixed }: ArimaParams,
): { observations: Observations; freeNames: string[] } {
  const free = new Map(columns);
  for (const [name, coefficient] of Object.entries(fixed.regressors)) {
    const column = columns.get(name);
    if (!column) {
      const hint = columns.size > 0 ? suggest(name, [...columns.keys()]) : "Set regressorCols.";
      const reason = `fixed.regressors has ${quote(name)}, which is not a regressor. ${hint}`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    addScaled(target, -coefficient, column);
    free.delete(name);
  }
  return { observations: { target, regressors: [...free.values()] }, freeNames: [...free.keys()] };
}

/** The sample without a constant, and that with one. */
function samplesOf(
  observations: Observations,
  differences: Differences,
  fixedConstant: number | null,
): Sample[] {
  const { target, regressors } = observations;
  const constant = constantColumn(differences, target.length);
  const withConstant =
    fixedConstant === null
      ? { target, regressors: [constant, ...regressors] }
      : { target: target.map((y, row) => y - fixedConstant * constant[row]), regressors };
  return [observations, withConstant].map((each) => sampleOf(each, differences));
}

function warnOfDependent(names: readonly string[]): void {
  if (names.length === 0) return;
  const cause = "the constant, the differences or earlier regressors account for";
  warn("DROPPED_COLUMNS", `Gave a coefficient of 0 to what ${cause}: ${quoteNames(names)}.`);
}

function noLikelihood(): ForesailError {
  const reason = "The fixed coefficients leave no stationary and invertible model to start from.";
  return new ForesailError("INVALID_PARAMETER", `${reason} Use smaller values, or fix fewer.`);
}
