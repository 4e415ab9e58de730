import { type Frame, param, Transformer } from "@foresail/core";
import { LINEAGE, type Lineages } from "../lineage.js";
import { originParam, timeOrigin } from "./continuous-time.js";
import { type TimeFeature, timeFeature, timeFeatures } from "./time-feature.js";

const params = {
  /** The time features to give, each as a column of the same name. */
  features: param.list(param.oneOf(...timeFeatures)).default(["str_dow"]),
  /** The year, with its fraction, at which `ct1` is zero. By default, the first training row's. */
  origin: originParam,
};

/** Columns read off the series' own clock: the weekday, the month, the time of day. */
export class Calendar extends Transformer<typeof params, number> {
  static readonly id = "Calendar";
  static readonly params = params;

  [LINEAGE](): Lineages {
    return (column) => ({ kind: "time", feature: column as TimeFeature });
  }

  protected override learn(frame: Frame): number {
    return this.params.origin ?? timeOrigin(frame);
  }

  protected apply(frame: Frame, origin: number): Frame {
    const wallTimes = frame.wallTime();
    return frame.withOnly(
      this.params.features.map((name) => [name, timeFeature(name, wallTimes, origin)] as const),
    );
  }
}
