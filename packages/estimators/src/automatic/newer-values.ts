import { type Frame, warn } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import type { Power } from "./choose-power.js";

/** Newer rows may hold values that the fitted power cannot take. Those count as missing. */
export function withinPower(history: Frame, power: Power): Frame {
  if (power === 1) return history;
  const isOutside = (value: number): boolean => (power === 0 ? value <= 0 : value < 0);
  const target = history.targetValues();
  const row = target.findIndex(isOutside);
  if (row < 0) return history;
  warn(
    "OUT_OF_RANGE",
    `Column ${quote(history.target)} has ${target[row]} at ${history.timestamp(row)}, but the ` +
      `model was made for values ${power === 0 ? "above" : "of at least"} 0. Such values count as ` +
      "missing. If they are real, fit again.",
  );
  return history.mapNumbers((values, name) =>
    name === history.target ? values.map((value) => (isOutside(value) ? NaN : value)) : values,
  );
}
