import {
  ForesailError,
  type Frame,
  type InverseRequest,
  param,
  TargetTransformer,
  warn,
} from "@foresail/core";
import { usualSeason } from "@foresail/core/internal";
import { maxSorted, medianSorted } from "simple-statistics";
import { guerreroLambda, stretchesOf } from "../power/guerrero.js";
import { fitPowerCurve, inverseBoxCox, powerTransform } from "../power/power-curve.js";
import { sampleOf } from "../sample.js";
import { requireKnown } from "./known-target.js";
import { offsetParam, shiftedTarget } from "./positive-target.js";

/** With a negative λ, finite values undo to infinity. They stop at this many times the maximum. */
const HEADROOM = 1000;
/** Where y^λ is smaller, subtracting 1 from it would round away the digits that differ. */
const SMALLEST_POWER = 1e-6;

const params = {
  /** The power: 0 is the logarithm, and 1 only shifts. Null fits it. */
  lambda: param.number().orNull().tune([null, 0, 0.25, 0.5, 1]),
  /** How λ is fitted: to even out the spread of the cycles, or to make the values most normal. */
  method: param.oneOf("guerrero", "likelihood").default("guerrero"),
  /** The least and the greatest λ that may be fitted. */
  lambdaRange: param
    .pair(param.number())
    .check("have the lower end first", ([low, high]) => low < high)
    .default([-1, 2]),
  /** The rows in one cycle, for Guerrero's method. By default it goes by the frequency. */
  season: param.integer({ min: 2 }).orNull(),
  /** Added before the power is taken: 1 suits counts with zeros. */
  offset: offsetParam,
};

interface BoxCoxFit {
  readonly lambda: number;
  /** The logarithm of what the values are divided by first. It is 0 unless digits are at stake. */
  readonly pivot: number;
  /** The most that a value undoes to, before the offset is taken off. */
  readonly ceiling: number;
}

/** Forecasts (y^λ − 1) / λ, which evens out a spread that grows with the level (Box and Cox 1964). */
export class BoxCoxTarget extends TargetTransformer<typeof params, BoxCoxFit> {
  static readonly id = "BoxCoxTarget";
  static readonly params = params;

  /** The power of the last fit, whether stated or fitted. */
  get lambda(): number {
    return this.learned.lambda;
  }

  protected override learn(frame: Frame): BoxCoxFit {
    requireKnown(frame, 1, "Box-Cox");
    const { lambda: stated, offset } = this.params;
    const values = shiftedTarget(frame, offset, stated !== null && stated > 0);
    const lambda = stated ?? this.#fitLambda(values, frame);
    const sample = sampleOf(values);
    const median = medianSorted(sample);
    return {
      lambda,
      pivot: median > 0 && median ** lambda < SMALLEST_POWER ? Math.log(median) : 0,
      ceiling: lambda < 0 ? HEADROOM * maxSorted(sample) : Infinity,
    };
  }

  protected forward(_values: Float64Array, rows: Frame): Float64Array {
    const { lambda, pivot } = this.learned;
    const curve = { method: "box-cox", lambda, pivot } as const;
    const shifted = shiftedTarget(rows, this.params.offset, lambda > 0);
    return shifted.map((value) => powerTransform(value, curve));
  }

  protected inverse(values: Float64Array, { rows }: InverseRequest): Float64Array {
    const { learned } = this;
    const { offset } = this.params;
    const undone = values.map((value) => inverseBoxCox(value, learned));
    const row = undone.findIndex((value) => value > learned.ceiling);
    if (row >= 0) {
      warn(
        "OUT_OF_RANGE",
        `At ${rows.timestamp(row)} the forecast or its upper bound runs off the Box-Cox curve, ` +
          `and is held at ${HEADROOM} times the largest training value. Use a lambda of 0 or more.`,
      );
    }
    return undone.map((value) => Math.min(value, learned.ceiling) - offset);
  }

  #fitLambda(values: Float64Array, frame: Frame): number {
    const { method, lambdaRange } = this.params;
    const best =
      method === "likelihood"
        ? fitPowerCurve(sampleOf(values), "box-cox").lambda
        : this.#guerrero(values, frame);
    return Math.min(Math.max(best ?? 1, lambdaRange[0]), lambdaRange[1]);
  }

  #guerrero(values: Float64Array, { frequency }: Frame): number | null {
    const { season: stated, lambdaRange } = this.params;
    const season = stated ?? Math.max(2, usualSeason(frequency));
    const stretches = stretchesOf(values, season);
    if (stretches.length >= 2) return guerreroLambda(stretches, lambdaRange);
    const finding = `Fitting lambda needs two cycles with values in them, ${2 * season} rows`;
    if (stated !== null) {
      throw new ForesailError("NOT_ENOUGH_DATA", `${finding}. Give more, or state lambda.`);
    }
    warn("SIMPLER_MODEL", `${finding}, so the nearest allowed to 1 is used.`);
    return null;
  }
}
