import { type Frame, intRange, param } from "@foresail/core";
import { HingeBlock, spreadEvenly } from "./hinge-block.js";

const params = {
  /** How many changepoints to spread over the training rows. */
  nChangepoints: param.integer({ min: 0, max: 10_000 }).tune(intRange(0, 25)),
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
