import { param } from "@foresail/core";
import { FunctionChoice } from "@foresail/core/internal";
import { originParam } from "../calendar/continuous-time.js";
import { type NumericFeature, numericFeatures } from "../calendar/numeric-features.js";

const identity = (x: number): number => x;

export const growthFunctions = /* @__PURE__ */ new FunctionChoice({
  linear: identity,
  identity,
  quadratic: (x: number): number => x ** 2,
  cubic: (x: number): number => x ** 3,
  sqrt: Math.sqrt,
  cuberoot: Math.cbrt,
  log1p: Math.log1p,
});

export const numericFeatureParam = param.oneOf(
  ...(Object.keys(numericFeatures) as NumericFeature[]),
);

export const hingeParams = {
  /** The time feature whose rise since a changepoint makes its column. */
  continuousTimeCol: numericFeatureParam.default("ct1"),
  /** A function of that rise, which is zero up to the changepoint. Null means linear. */
  growthFunc: growthFunctions.param.orNull().default("linear"),
  /** The year, with its fraction, that time is counted from. By default, the first training row's. */
  origin: originParam,
};
