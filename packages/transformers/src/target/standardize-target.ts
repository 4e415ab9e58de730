import { type Frame, TargetTransformer } from "@foresail/core";
import { mean } from "simple-statistics";
import { deviationOrOne, sampleOf, varies } from "../sample.js";
import { requireKnown } from "./known-target.js";

interface Moments {
  readonly mean: number;
  readonly deviation: number;
}

/** Gives the training target a mean of 0 and a variance of 1. A constant is only moved to 0. */
export class StandardizeTarget extends TargetTransformer<Record<never, never>, Moments> {
  static readonly id = "StandardizeTarget";

  protected override learn(frame: Frame): Moments {
    requireKnown(frame, 1, "Standardizing");
    const sample = sampleOf(frame.targetValues());
    return { mean: varies(sample) ? mean(sample) : sample[0], deviation: deviationOrOne(sample) };
  }

  protected forward(values: Float64Array): Float64Array {
    const { mean, deviation } = this.learned;
    return values.map((value) => (value - mean) / deviation);
  }

  protected inverse(values: Float64Array): Float64Array {
    const { mean, deviation } = this.learned;
    return values.map((value) => mean + value * deviation);
  }
}
