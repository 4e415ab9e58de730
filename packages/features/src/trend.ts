import { type Frame, param, Transformer } from "@foresail/core";
import { originParam, timeOrigin } from "./calendar/continuous-time.js";
import { numericTimeFeature } from "./calendar/time-feature.js";
import { LINEAGE, type Lineages } from "./lineage.js";

const COLUMN_OF = {
  linear: "ct1",
  quadratic: "ct2",
  cubic: "ct3",
  sqrt: "ct_sqrt",
  cuberoot: "ct_root3",
} as const;

const params = {
  /** The power of elapsed time. */
  growth: param
    .oneOf("linear", "quadratic", "cubic", "sqrt", "cuberoot")
    .default("linear")
    .tune(["linear", "sqrt"]),
  /** The year, with its fraction, that time is counted from. By default, the first training row's. */
  origin: originParam,
};

/** One column that grows with the years since the origin. */
export class Trend extends Transformer<typeof params, number> {
  static readonly id = "Trend";
  static readonly params = params;

  override get outputNames(): string[] {
    return [COLUMN_OF[this.params.growth]];
  }

  [LINEAGE](): Lineages {
    return () => ({ kind: "time", feature: COLUMN_OF[this.params.growth] });
  }

  protected override learn(frame: Frame): number {
    return this.params.origin ?? timeOrigin(frame);
  }

  protected apply(frame: Frame, origin: number): Frame {
    const name = COLUMN_OF[this.params.growth];
    return frame.withOnly({ [name]: numericTimeFeature(name, frame.wallTime(), origin) });
  }
}
