import { type Frame, TargetTransformer } from "@foresail/core";
import { offsetParam, shiftedTarget } from "./positive-target.js";

const params = {
  /** Added before the logarithm is taken: 1 suits counts with zeros. */
  offset: offsetParam,
};

/** Forecasts the natural logarithm of the target, in which effects that multiply add up. */
export class LogTarget extends TargetTransformer<typeof params> {
  static readonly id = "LogTarget";
  static readonly params = params;

  protected forward(_values: Float64Array, rows: Frame): Float64Array {
    return shiftedTarget(rows, this.params.offset).map(Math.log);
  }

  protected inverse(values: Float64Array): Float64Array {
    const { offset } = this.params;
    return values.map((value) => Math.exp(value) - offset);
  }
}
