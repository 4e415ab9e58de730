import { floatRange, param } from "@foresail/core";
import type { Mode } from "./solver/fit-model.js";

export const modeParam = param.oneOf("additive", "multiplicative");

/** Outside these limits its inverse square would leave the range of floating point. */
export const priorScaleParam = param
  .number({ above: 0 })
  .check("be from 1e-100 to 1e100", (scale) => scale >= 1e-100 && scale <= 1e100);

/** The prior scale that a whole kind of terms has unless one states its own. */
export const usualPriorScaleParam = priorScaleParam
  .default(10)
  .nullAsDefault()
  .tune(floatRange(0.01, 10, { log: true }));

/** What seasonalities, holidays and regressors have in common. */
export interface TermBase {
  readonly name: string;
  readonly mode: Mode;
  /** The standard deviation of the normal prior on each of its coefficients. */
  readonly priorScale: number;
}
