import { ForesailError, type Frame, param } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { sampleOf } from "../sample.js";

export const offsetParam = param.number().default(0);

/** The target plus `offset`, which must come out above 0, or at 0 where that is allowed. */
export function shiftedTarget(rows: Frame, offset: number, allowsZero = false): Float64Array {
  const values = rows.targetValues();
  const shifted = values.map((value) => value + offset);
  const row = shifted.findIndex((value) => (allowsZero ? value < 0 : value <= 0));
  if (row < 0) return shifted;
  const [least] = sampleOf(values);
  throw new ForesailError(
    "INVALID_DATA",
    `Column ${quote(rows.target)} has ${values[row]} at ${rows.timestamp(row)}, but this ` +
      `transform needs values ${allowsZero ? "of at least" : "above"} ${-offset}. Set its offset ` +
      `above ${-least}, such as ${Math.floor(1 - least)}, or use another transform.`,
  );
}
