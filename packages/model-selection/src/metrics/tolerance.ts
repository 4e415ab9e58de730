import { param } from "@foresail/core";
import { mean } from "simple-statistics";
import { type Metric, perRow, type ScoredPrediction } from "./metric.js";

export function shareOutside(fraction: number, actual: Float64Array, values: Float64Array): number {
  const isOutside = (y: number, row: number): boolean =>
    Math.abs(y - values[row]) > fraction * Math.abs(y);
  return mean(perRow(actual, (y, row) => Number(isOutside(y, row))));
}

/** A class, so that a search can recognise it and send its fraction to a worker. */
export class ToleranceMetric implements Metric {
  readonly kind = "metric";
  readonly id = "OutsideTolerance";
  readonly name = "Outside Tolerance (fraction)";
  readonly better = "lower";
  readonly fraction: number;

  constructor(fraction: number) {
    this.fraction = param.number({ min: 0 }).parse(fraction, "The tolerance");
  }

  readonly score = (actual: Float64Array, { values }: ScoredPrediction): number =>
    shareOutside(this.fraction, actual, values);
}

/** The share of rows whose error is more than `fraction` of the actual value: 0.1 is 10%. */
export function outsideTolerance(fraction: number): Metric {
  return new ToleranceMetric(fraction);
}
