import {
  type Bounds,
  ForesailError,
  type Frame,
  type InverseRequest,
  param,
  TargetTransformer,
} from "@foresail/core";
import { countOf, joinNumbers, quote } from "@foresail/core/internal";
import { carriedForward, sumDifferences, sumHalfWidths } from "./differences.js";

const params = {
  /** How many rows back the value to subtract is: 1, or the length of a cycle. */
  lag: param.integer({ min: 1 }).default(1),
  /** How many times the differences are taken. */
  order: param.integer({ min: 1, max: 2 }).default(1).tune([1, 2]),
};

interface DifferenceFit {
  /** The mean of the training differences, which bridges a gap at the end of a history. */
  readonly usualDifference: number;
}

/** Forecasts the changes of the target, and adds them up from its last known values. */
export class DifferenceTarget extends TargetTransformer<typeof params, DifferenceFit> {
  static readonly id = "DifferenceTarget";
  static readonly params = params;

  override get lookback(): number {
    return this.params.lag * this.params.order;
  }

  protected override get componentName(): string {
    return "Level";
  }

  protected override learn(frame: Frame): DifferenceFit {
    const known = this.forward(frame.targetValues()).filter(Number.isFinite);
    if (known.length > 0) {
      return { usualDifference: known.reduce((sum, value) => sum + value) / known.length };
    }
    const { lag, order } = this.params;
    throw new ForesailError(
      "NOT_ENOUGH_DATA",
      `A difference needs ${this.lookback + 1} rows, with ${order + 1} values that are ` +
        `${countOf(lag, "row")} apart, but column ${quote(frame.target)} has no such values. ` +
        "Give more, fill the gaps first, or lower the lag or the order.",
    );
  }

  protected forward(values: Float64Array): Float64Array {
    return carriedForward(values, this.params).map((carried, row) => values[row] - carried);
  }

  protected inverse(values: Float64Array, request: InverseRequest): Float64Array {
    const history = request.history.targetValues();
    if (!request.inSample) {
      return sumDifferences(values, history, { ...this.params, ...this.learned });
    }
    const carried = carriedForward(joinNumbers(history, request.rows.targetValues()), this.params);
    return values.map((value, row) => value + carried[history.length + row]);
  }

  /** Summing the bounds would have every step err to the same side by the most that it may. */
  protected override inverseBounds(
    prediction: Bounds & { readonly values: Float64Array },
    request: InverseRequest,
  ): Bounds {
    if (request.inSample) return super.inverseBounds(prediction, request);
    const { values, lower, upper } = prediction;
    const history = request.history.targetValues();
    const centers = this.inverse(values, request);
    const reach = (bound: Float64Array): Float64Array => {
      const halfWidths = bound.map((value, row) => value - values[row]);
      return sumHalfWidths(halfWidths, history, this.params);
    };
    return {
      lower: reach(lower).map((width, row) => centers[row] - width),
      upper: reach(upper).map((width, row) => centers[row] + width),
    };
  }
}
