import { ForesailError, type Frame, type ParamValues, param } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { distinctList, rowCount } from "../row-params.js";
import { type NamedPart, partColumns } from "./part-block.js";
import { TrailingBlock, trailingParams } from "./trailing-block.js";

const USUAL_QUANTILES = [0.1, 0.3, 0.5, 0.7, 0.9];

const params = {
  ...trailingParams,
  /** Bend the column's exponential average of this span. Null bends the column itself. */
  window: rowCount.orNull().tune([null, 3, 7, 24]),
  /** The values at which to bend. */
  knots: distinctList(param.number()).default([]),
  /** More knots, at these quantiles of the training rows. Null is five if `knots` is empty, or else none. */
  quantiles: distinctList(param.number({ min: 0, max: 1 }))
    .orNull()
    .tune([[0.5], [0.25, 0.5, 0.75], USUAL_QUANTILES]),
  /** Whether a knot gives the distance above it, below it, or a column for each. */
  side: param.oneOf("both", "above", "below").default("both"),
};

/**
 * Lets a linear model bend: how far a column lies above and below each knot, named like
 * `temp_above_18` and `temp_below_q0.1`. It learns the knots of the quantiles.
 */
export class Hinges extends TrailingBlock<typeof params, readonly number[]> {
  static readonly id = "Hinges";
  static readonly params = params;

  /** The knots in use: those stated, and then those of the quantiles. */
  get knots(): number[] {
    return [...this.params.knots, ...this.learned];
  }

  protected get longestWindow(): number {
    return this.params.window ?? 0;
  }

  protected override learn(frame: Frame): number[] {
    const [name, part] = this.reading(frame, this.params.window);
    const values = partColumns(frame, [[name, part]]).numbers(name);
    const sorted = values.filter((value) => !Number.isNaN(value)).sort();
    const quantiles = quantilesOf(this.params);
    if (sorted.length === 0 && quantiles.length > 0) {
      const reason = `${quote(name)} has no values in the training rows to take quantiles of.`;
      throw new ForesailError("NOT_ENOUGH_DATA", `${reason} Give more rows, or state the knots.`);
    }
    return quantiles.map((level) => sorted[Math.floor(level * (sorted.length - 1))]);
  }

  protected parts(frame: Frame): NamedPart[] {
    const { window, knots, side } = this.params;
    const [stem, of] = this.reading(frame, window);
    // Named by its level, a quantile's column is the same one in every fold and series.
    const labels = [...knots, ...quantilesOf(this.params).map((level) => `q${level}`)];
    const sides = side === "both" ? (["above", "below"] as const) : [side];
    return this.knots.flatMap((knot, index) =>
      sides.map(
        (each): NamedPart => [
          `${stem}_${each}_${labels[index]}`,
          { kind: "hinge", of, knot, side: each },
        ],
      ),
    );
  }
}

function quantilesOf({ knots, quantiles }: ParamValues<typeof params>): readonly number[] {
  return quantiles ?? (knots.length === 0 ? USUAL_QUANTILES : []);
}
