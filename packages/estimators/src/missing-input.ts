import { ForesailError } from "@foresail/core";
import { quote } from "@foresail/core/internal";

const FILL_THE_FUTURE = "Give future rows with every regressor filled in, or shorten the horizon.";

/** The error for a column that has no value at a time when the model needs one. */
export function missingInput(
  column: string,
  timestamp: string,
  remedy = FILL_THE_FUTURE,
): ForesailError {
  const finding = `The model needs ${quote(column)} on ${timestamp}, but has no value for it.`;
  return new ForesailError("MISSING_VALUE", `${finding} ${remedy}`);
}
