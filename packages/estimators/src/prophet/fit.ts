import { ForesailError, type Frame, warn } from "@foresail/core";
import { checkDesignSize } from "@foresail/core/internal";
import { checkIsNotTarget } from "../regressor-columns.js";
import { placeChangepoints, warnOfUnusedGrowth } from "./growth.js";
import { inputColumns, type ProphetSettings } from "./params.js";
import { regressorNames } from "./regressors.js";
import { Rows } from "./rows.js";
import { learnScaling, type Scaling, scaleRows, scaleTimes } from "./scaling.js";
import type { Curve } from "./solver/curve.js";
import { fitModel } from "./solver/fit-model.js";
import { chooseTerms, columnNamesOf, columnsOf, type Term } from "./terms.js";

export type FittedTerm = Term & { readonly coefficients: Float64Array };

/** What Prophet learns. The curve, the coefficients and the noise are on the model's scale. */
export interface ProphetFit {
  readonly scaling: Scaling;
  readonly curve: Curve;
  readonly terms: readonly FittedTerm[];
  readonly sigma: number;
  /** The negative log posterior, less its constants. */
  readonly objective: number;
}

export function fitProphet(history: Frame, stated: ProphetSettings): ProphetFit {
  const training = trainingRows(history, stated);
  const target = training.targetValues();
  warnOfUnusedGrowth(stated);
  // A logistic curve is level only in the limit, which the prior on its midpoint rules out.
  const isConstant = target.every((value) => value === target[0]);
  const settings: ProphetSettings = isConstant ? { ...stated, growth: "flat" } : stated;

  const scaling = learnScaling(settings, training);
  const { floor, ...positions } = scaleRows(scaling, training);
  const changepoints =
    settings.growth === "flat"
      ? new Float64Array(0)
      : scaleTimes(scaling, placeChangepoints(settings, training, history.timeZone));
  const terms = chooseTerms(settings, training);
  checkSize(training.length, changepoints.length, terms);
  warnOfMultipliedFloor(floor, terms);
  warnOfCrowdedHolidays(training.length, terms);

  const { coefficients, hasConverged, ...solution } = fitModel({
    ...positions,
    y: target.map((value, row) => (value - floor[row]) / scaling.unit),
    growth: settings.growth,
    changepoints,
    changepointPriorScale: settings.changepointPriorScale,
    features: terms.flatMap((term) =>
      columnsOf(term, training).map((column) => ({
        column,
        mode: term.mode,
        priorScale: term.priorScale,
      })),
    ),
  });
  if (!hasConverged) {
    const finding = "The fit was still improving when it stopped.";
    warn("NOT_CONVERGED", `${finding} Use fewer terms or smaller prior scales, or more history.`);
  }
  return { ...solution, scaling, terms: withCoefficients(terms, coefficients) };
}

function trainingRows(history: Frame, settings: ProphetSettings): Rows {
  const inputs = inputColumns(settings);
  checkIsNotTarget(history, regressorNames(settings), "regressorCols or addRegressorDict");
  checkIsNotTarget(history, inputs, "capacity, saturationFloor or a conditionName");
  const training = Rows.withTarget(history);
  if (training.length < 2) {
    const reason = `Prophet needs 2 rows with a value, but got ${training.length}. Give more.`;
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  training.requireValues(inputs, "Fill it in, or impute it in a pipeline.");
  return training;
}

/** Holidays are stored sparsely, so they count towards the columns but not towards the cells. */
function checkSize(rowCount: number, changepointCount: number, terms: readonly Term[]): void {
  const width = 2 + changepointCount + terms.flatMap(columnNamesOf).length;
  checkDesignSize(rowCount, width - holidayColumnCount(terms));
  checkDesignSize(1, width);
}

function holidayColumnCount(terms: readonly Term[]): number {
  return terms.filter(({ kind }) => kind === "holiday").flatMap(columnNamesOf).length;
}

function warnOfCrowdedHolidays(rowCount: number, terms: readonly Term[]): void {
  const count = holidayColumnCount(terms);
  if (count < rowCount) return;
  warn(
    "FEW_ROWS",
    `The holidays have ${count} effects to learn from ${rowCount} rows, so they will fit noise. ` +
      "Use fewer holidays, shorter windows or a smaller holidaysPriorScale.",
  );
}

function warnOfMultipliedFloor(floor: Float64Array, terms: readonly Term[]): void {
  if (terms.every(({ mode }) => mode === "additive") || floor.every((x) => x === 0)) return;
  warn(
    "MULTIPLIED_FLOOR",
    "As in Prophet, multiplicative effects are fitted as shares of the trend above its floor, but " +
      "forecast as shares of the whole trend, which distorts them. Make them additive, or use " +
      "absmax scaling and no saturationFloor.",
  );
}

function withCoefficients(terms: readonly Term[], all: Float64Array): FittedTerm[] {
  let end = 0;
  return terms.map((term) => {
    const start = end;
    end += columnNamesOf(term).length;
    return { ...term, coefficients: all.slice(start, end) };
  });
}
