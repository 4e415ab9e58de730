import { ForesailError, type Frame, param } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { mean } from "simple-statistics";
import { numericColumns } from "../numeric-columns.js";
import { fitPowerCurve, type PowerCurve, powerTransform } from "../power/power-curve.js";
import { deviationOrOne } from "../sample.js";
import { columnByColumn } from "./normalization.js";

interface PowerScale {
  readonly curve: PowerCurve;
  readonly center: number;
  readonly deviation: number;
}

const unchecked = columnByColumn({
  fields: {
    /** The family of curves. Box-Cox takes only values above 0. */
    method: param.oneOf("yeo-johnson", "box-cox").default("yeo-johnson"),
    /** Whether to give the result a mean of 0 and a variance of 1. */
    standardize: param.boolean().default(true),
  },
  learn(sample, { method, standardize }): PowerScale {
    const curve = fitPowerCurve(sample, method);
    if (!standardize) return { curve: { ...curve, pivot: 0 }, center: 0, deviation: 1 };
    const curved = sample.map((value) => powerTransform(value, curve));
    return { curve, center: mean(curved), deviation: deviationOrOne(curved) };
  },
  scale: (value, { curve, center, deviation }) =>
    (powerTransform(value, curve) - center) / deviation,
});

export const powerScaler: typeof unchecked = {
  fields: unchecked.fields,

  learn(frame, settings) {
    if (settings.method === "box-cox") checkPositive(frame);
    return unchecked.learn(frame, settings);
  },

  apply(frame, byColumn, settings) {
    const scaled = byColumn.map(([name]) => name).filter((name) => frame.has(name));
    if (settings.method === "box-cox") checkPositive(frame.select(scaled));
    return unchecked.apply(frame, byColumn, settings);
  },
};

function checkPositive(frame: Frame): void {
  for (const [name, values] of numericColumns(frame)) {
    const row = values.findIndex((value) => value <= 0);
    if (row < 0) continue;
    throw new ForesailError(
      "INVALID_DATA",
      `Column ${quote(name)} has ${values[row]} at ${frame.timestamp(row)}, but Box-Cox needs ` +
        'values above 0. Use the method "yeo-johnson".',
    );
  }
}
