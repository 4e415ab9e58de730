import { type Frame, param } from "@foresail/core";
import { HingeBlock } from "./hinge-block.js";
import { hingeParams } from "./hinge-params.js";
import { onClockOf } from "./wall-dates.js";

const params = {
  /** Where the slope may change. A date after the last training row has no effect. */
  dates: param.list(param.time()),
  ...hingeParams,
};

/** Trend changepoints at given dates. */
export class Changepoints extends HingeBlock<typeof params> {
  static readonly id = "Changepoints";
  static readonly params = params;

  protected place(frame: Frame): number[] {
    return onClockOf(frame, this.params.dates);
  }
}
