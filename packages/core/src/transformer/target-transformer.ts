import { ForesailError } from "../errors.js";
import type { Prediction } from "../forecaster/forecast.js";
import type { Frame } from "../frame/frame.js";
import type { Declaration } from "../params/param.js";
import { collectWarnings } from "../warnings.js";
import { quote } from "../wording.js";
import { Transformer } from "./transformer.js";
import { undoComponents } from "./undo-components.js";

/** True on a step that puts the target in other units; not part of the public API. */
export const CHANGES_UNITS: unique symbol = Symbol("changes units");

/** Lets a pipeline undo a target transform; not part of the public API. */
export const UNDO: unique symbol = Symbol("undo");

/** The rows that a prediction is for, as they come into the transform. */
export interface InverseRequest {
  /** One row for each predicted value, with the regressors. */
  readonly rows: Frame;
  /** The rows before them. */
  readonly history: Frame;
  /** True for fitted values, whose rows have their target. Future rows lack it. */
  readonly inSample: boolean;
}

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * A step that changes the target, and that a pipeline undoes after its forecaster. Write `forward`
 * and `inverse`, and `learn` if there is something to learn.
 */
export abstract class TargetTransformer<
  D extends Declaration = Record<never, never>,
  Learned = undefined,
> extends Transformer<D, Learned> {
  /** No forecast needs to be fed back to this step. */
  override get shortestLag(): number {
    return Infinity;
  }

  get [CHANGES_UNITS](): boolean {
    return true;
  }

  [UNDO](prediction: Prediction, request: InverseRequest): Prediction {
    const { values, lower, upper, components } = prediction;
    const inverse = (each: Float64Array): Float64Array => this.inverse(each, request);
    const bounds = lower && upper && this.inverseBounds({ values, lower, upper }, request);
    // Partial sums of components are no forecast, so a warning about them would mislead.
    const parts =
      components && collectWarnings(() => undoComponents(components, inverse, this.componentName));
    return { values: inverse(values), ...bounds, components: parts?.value };
  }

  /** The component that takes what the transform itself contributes: the inverse of zero. */
  protected get componentName(): string {
    return "Intercept";
  }

  /** The transformed target of `rows`, as a new array. Missing values are NaN, and stay so. */
  protected abstract forward(values: Float64Array, rows: Frame): Float64Array;

  /** Predicted values in the units that `forward` was given, as a new array. */
  protected abstract inverse(values: Float64Array, request: InverseRequest): Float64Array;

  /** Inverts each bound by itself, which is right for a monotone transform of single values. */
  protected inverseBounds(
    { lower, upper }: Bounds & { readonly values: Float64Array },
    request: InverseRequest,
  ): Bounds {
    const [first, second] = [this.inverse(lower, request), this.inverse(upper, request)];
    return {
      lower: first.map((bound, row) => Math.min(bound, second[row])),
      upper: first.map((bound, row) => Math.max(bound, second[row])),
    };
  }

  protected apply(frame: Frame): Frame {
    const values = frame.targetValues();
    const transformed = this.forward(values, frame);
    // A step that reads other rows has no result where those are missing.
    const mayLeaveGaps = this.lookback > 0;
    const row = transformed.findIndex((result, each) =>
      Number.isNaN(result)
        ? !mayLeaveGaps && !Number.isNaN(values[each])
        : !Number.isFinite(result),
    );
    if (row < 0) return frame.with([[frame.target as string, transformed]]);
    throw new ForesailError(
      "INVALID_DATA",
      `Column ${quote(frame.target)} has ${values[row]} at ${frame.timestamp(row)}, which this ` +
        `transform turns into ${transformed[row]}. Correct the value, or use another transform.`,
    );
  }
}
