import { type Declaration, type Frame, Transformer } from "@foresail/core";
import { type ByColumn, mapLearned, numericColumns } from "../numeric-columns.js";
import { type Sample, sampleOf } from "../sample.js";
import { type Fences, isOutside } from "./fences.js";

/** How to find the outliers of a column. */
export interface OutlierRule {
  /** Scores each value against those around it. Null makes each value its own score. */
  readonly score: ((values: Float64Array) => Float64Array) | null;
  readonly fences: (scores: Sample) => Fences;
  /** Whether the fences come from the training rows, or else from the rows being transformed. */
  readonly useFitBaseline: boolean;
}

/** Blanks the values that a rule finds. It may learn fences, but never which rows to blank. */
export abstract class OutlierStep<D extends Declaration> extends Transformer<
  D,
  ByColumn<Fences> | null
> {
  override get lookback(): number {
    const rule = this.rule();
    const isRowByRow = rule === null || (rule.useFitBaseline && rule.score === null);
    return isRowByRow ? 0 : Infinity;
  }

  /** No forecast needs to be fed back to this step. */
  override get shortestLag(): number {
    return Infinity;
  }

  /** Null while the step is switched off. */
  protected abstract rule(): OutlierRule | null;

  protected override learn(frame: Frame): ByColumn<Fences> | null {
    const rule = this.rule();
    if (!rule?.useFitBaseline) return null;
    return numericColumns(frame).map(([name, values]) => [
      name,
      rule.fences(sampleOf(scoresOf(values, rule))),
    ]);
  }

  protected apply(frame: Frame, fitted: ByColumn<Fences> | null): Frame {
    const rule = this.rule();
    if (rule === null) return frame;
    if (fitted === null) return frame.mapNumbers((values) => blankOutliers(values, rule));
    return mapLearned(frame, fitted, (values, fences) => blankOutliers(values, rule, fences));
  }
}

function scoresOf(values: Float64Array, rule: OutlierRule): Float64Array {
  return rule.score?.(values) ?? values;
}

function blankOutliers(values: Float64Array, rule: OutlierRule, fitted?: Fences): Float64Array {
  const scores = scoresOf(values, rule);
  const fences = fitted ?? rule.fences(sampleOf(scores));
  return values.map((value, row) => (isOutside(scores[row], fences) ? NaN : value));
}
