import { type Frame, intRange, param } from "@foresail/core";
import { spreadEvenly } from "./candidates.js";
import { HingeBlock } from "./hinge-block.js";
import { hingeParams } from "./hinge-params.js";

const params = {
  /** How many changepoints to spread over the training rows. */
  nChangepoints: param.integer({ min: 0, max: 10_000 }).tune(intRange(0, 25)),
  ...hingeParams,
};

/** Trend changepoints at evenly spaced training rows. */
export class UniformChangepoints extends HingeBlock<typeof params> {
  static readonly id = "UniformChangepoints";
  static readonly params = params;

  protected place(frame: Frame): number[] {
    const wallTimes = frame.wallTime();
    return spreadEvenly(this.params.nChangepoints, frame.length).map((row) => wallTimes[row]);
  }
}
