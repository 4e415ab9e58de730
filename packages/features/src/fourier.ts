import { type Frame, intRange, param, Transformer } from "@foresail/core";
import { checkDesignSize } from "@foresail/core/internal";
import { originParam, timeOrigin } from "./calendar/continuous-time.js";
import { numericTimeFeature } from "./calendar/time-feature.js";
import { LINEAGE, type Lineages } from "./lineage.js";
import { waveNames, waves } from "./waves.js";

const CYCLES = {
  day: { position: "tod", length: 24, name: "daily" },
  week: { position: "tow", length: 7, name: "weekly" },
  month: { position: "tom", length: 1, name: "monthly" },
  quarter: { position: "toq", length: 1, name: "quarterly" },
  year: { position: "ct1", length: 1, name: "yearly" },
} as const;

const params = {
  /** The cycle. */
  period: param.oneOf("day", "week", "month", "quarter", "year"),
  /** The number of harmonics. More of them can follow a sharper pattern. */
  order: param.integer({ min: 0, max: 1000 }).default(3).tune(intRange(1, 12)),
  /** The year, with its fraction, at which yearly waves start. By default, the first training row's. */
  origin: originParam,
};

/** Sine and cosine waves for one seasonal cycle, named like `sin1_tow_weekly`. */
export class Fourier extends Transformer<typeof params, number> {
  static readonly id = "Fourier";
  static readonly params = params;

  /** The sine and then the cosine of each harmonic. */
  override get outputNames(): string[] {
    const { position, name } = CYCLES[this.params.period];
    return waveNames(`${position}_${name}`, this.params.order);
  }

  [LINEAGE](): Lineages {
    return () => ({ kind: "wave", feature: CYCLES[this.params.period].position });
  }

  protected override learn(frame: Frame): number {
    return this.params.origin ?? timeOrigin(frame);
  }

  protected apply(frame: Frame, origin: number): Frame {
    checkDesignSize(frame.length, 2 * this.params.order);
    const { position, length } = CYCLES[this.params.period];
    const positions = numericTimeFeature(position, frame.wallTime(), origin);
    const columns = waves(positions, length, this.params.order);
    return frame.withOnly(this.outputNames.map((name, index) => [name, columns[index]] as const));
  }
}
