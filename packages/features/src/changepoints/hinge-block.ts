import { ForesailError, type Frame, type ParamValues, Transformer } from "@foresail/core";
import { checkDesignSize, quote } from "@foresail/core/internal";
import { timeOrigin } from "../calendar/continuous-time.js";
import { numericTimeFeature } from "../calendar/time-feature.js";
import { LINEAGE, type Lineages } from "../lineage.js";
import { hinge } from "./hinge.js";
import { growthFunctions, type hingeParams } from "./hinge-params.js";
import { dateLabels, datesByRow, isoText } from "./wall-dates.js";

interface Bends {
  readonly origin: number;
  /** The wall-clock times that were asked for, which name the columns. */
  readonly dates: readonly number[];
  /** For each, the wall-clock time of the training row at which the slope changes. */
  readonly knots: Float64Array;
}

/** Columns that bend a trend: by default, zero up to a changepoint and then growing by one a year. */
export abstract class HingeBlock<D extends typeof hingeParams> extends Transformer<D, Bends> {
  /** The changepoints of the last fit, in order, as ISO times on the series' own clock. */
  get dates(): string[] {
    return this.learned.dates.map(isoText);
  }

  /** The columns of the last fit, named like `changepoint0_2024_01_31_00`. */
  override get outputNames(): string[] {
    return dateLabels(this.learned.dates).map((label, index) => `changepoint${index}_${label}`);
  }

  [LINEAGE](): Lineages {
    return () => ({ kind: "changepoint" });
  }

  /** The wall-clock times at which the trend should bend, in any order. */
  protected abstract place(frame: Frame): readonly number[];

  protected override learn(frame: Frame): Bends {
    const wallTimes = frame.wallTime();
    const dateOfRow = datesByRow(wallTimes, this.place(frame));
    return {
      origin: this.#shape.origin ?? timeOrigin(frame),
      dates: [...dateOfRow.values()],
      knots: Float64Array.from(dateOfRow.keys(), (row) => wallTimes[row]),
    };
  }

  protected apply(frame: Frame, { origin, knots }: Bends): Frame {
    checkDesignSize(frame.length, knots.length);
    const { continuousTimeCol } = this.#shape;
    const times = numericTimeFeature(continuousTimeCol, frame.wallTime(), origin);
    const starts = numericTimeFeature(continuousTimeCol, knots, origin);
    return frame.withOnly(
      this.outputNames.map((name, j) => [name, this.#grow(hinge(times, starts[j]))] as const),
    );
  }

  get #shape(): ParamValues<typeof hingeParams> {
    return this.params;
  }

  #grow(rises: Float64Array): Float64Array {
    const { growthFunc } = this.#shape;
    if (growthFunc === null || growthFunc === "linear") return rises;
    const growth = growthFunctions.resolve(growthFunc);
    return rises.map((rise) => {
      const value = growth(rise);
      if (Number.isFinite(value)) return value;
      throw new ForesailError(
        "INVALID_PARAMETER",
        `growthFunc gave ${quote(value)} for ${rise}. It must give a finite number for 0 and above.`,
      );
    });
  }
}
