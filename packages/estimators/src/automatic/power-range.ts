// The values that each power can take.

import { ForesailError, type Frame, warn } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { withTarget } from "../series/with-target.js";
import type { Power } from "./choose-power.js";

export function checkStatedPower(history: Frame, power: Power): void {
  const finding = findOutside(history, power);
  if (finding === null) return;
  const reason = `${finding}, but the power ${power} needs ${rangeOf(power)}.`;
  throw new ForesailError("INVALID_DATA", `${reason} Leave it out, or use a higher one.`, {
    option: "power",
  });
}

/** Newer rows may hold values that the fitted power cannot take. Those count as missing. */
export function withinPower(history: Frame, power: Power): Frame {
  const finding = findOutside(history, power);
  if (finding === null) return history;
  warn(
    "OUT_OF_RANGE",
    `${finding}, but the model was made for ${rangeOf(power)}. Such values count as missing. ` +
      "If they are real, fit again.",
  );
  const blanked = history.targetValues().map((value) => (isOutside(value, power) ? NaN : value));
  return withTarget(history, blanked);
}

function findOutside(history: Frame, power: Power): string | null {
  if (power === 1) return null;
  const target = history.targetValues();
  const row = target.findIndex((value) => isOutside(value, power));
  if (row < 0) return null;
  return `Column ${quote(history.target)} has ${target[row]} at ${history.timestamp(row)}`;
}

function isOutside(value: number, power: Power): boolean {
  return power === 0 ? value <= 0 : value < 0;
}

function rangeOf(power: Power): string {
  return power === 0 ? "values above 0" : "values of at least 0";
}
