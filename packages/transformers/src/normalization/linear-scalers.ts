import { ForesailError, type Param, param } from "@foresail/core";
import { normalQuantile } from "@foresail/core/internal";
import { maxSorted, mean, medianSorted, minSorted, quantileSorted } from "simple-statistics";
import { deviationOrOne } from "../sample.js";
import { columnByColumn } from "./normalization.js";

/** The value that becomes 0, and the distance that becomes 1. */
interface Scale {
  readonly origin: number;
  readonly unit: number;
}

function rescale(value: number, { origin, unit }: Scale): number {
  return (value - origin) / unit;
}

function nonZero(divisor: number): number {
  return divisor === 0 ? 1 : divisor;
}

function range(end: Param<number>): Param<readonly [number, number]> {
  return param.pair(end).check("have the lower end first", ([low, high]) => low < high);
}

export const minMaxScaler = columnByColumn({
  fields: {
    /** What the least and the greatest training value become. */
    featureRange: range(param.number()).default([0, 1]),
    /** Whether to keep later values within that range too. */
    clip: param.boolean().default(false),
  },
  learn: (sample): Scale => ({
    origin: minSorted(sample),
    unit: nonZero(maxSorted(sample) - minSorted(sample)),
  }),
  scale(value, scale, { featureRange: [low, high], clip }) {
    const scaled = low + (high - low) * rescale(value, scale);
    return clip ? Math.min(Math.max(scaled, low), high) : scaled;
  },
});

export const maxAbsScaler = columnByColumn({
  fields: {},
  learn: (sample): Scale => ({
    origin: 0,
    unit: nonZero(Math.max(-minSorted(sample), maxSorted(sample))),
  }),
  scale: rescale,
});

export const standardScaler = columnByColumn({
  fields: {
    /** Whether to subtract the mean. */
    withMean: param.boolean().default(true),
    /** Whether to divide by the standard deviation. */
    withStd: param.boolean().default(true),
  },
  learn: (sample, { withMean, withStd }): Scale => ({
    origin: withMean ? mean(sample) : 0,
    unit: withStd ? deviationOrOne(sample) : 1,
  }),
  scale: rescale,
});

export const robustScaler = columnByColumn({
  fields: {
    /** The two percentiles whose distance is the divisor. */
    quantileRange: range(param.number({ min: 0, max: 100 })).default([25, 75]),
    /** Whether to subtract the median. */
    withCentering: param.boolean().default(true),
    /** Whether to divide by the distance between the percentiles. */
    withScaling: param.boolean().default(true),
    /** Whether to scale so that normally distributed values get a variance of 1. */
    unitVariance: param.boolean().default(false),
  },
  validate({ quantileRange: [low, high], unitVariance }) {
    if (unitVariance && (low === 0 || high === 100)) {
      const reason = "unitVariance needs a quantileRange above 0 and below 100. Narrow the range.";
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
  },
  learn(sample, { quantileRange, withCentering, withScaling, unitVariance }): Scale {
    const [low, high] = quantileRange.map((percent) => percent / 100);
    const spread = nonZero(quantileSorted(sample, high) - quantileSorted(sample, low));
    const normalSpread = unitVariance ? normalQuantile(high) - normalQuantile(low) : 1;
    return {
      origin: withCentering ? medianSorted(sample) : 0,
      unit: withScaling ? spread / normalSpread : 1,
    };
  },
  scale: rescale,
});
