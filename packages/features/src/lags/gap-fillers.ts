import { ForesailError, type ValueOf } from "@foresail/core";
import { FunctionChoice } from "@foresail/core/internal";

function isKnown(value: number): boolean {
  return !Number.isNaN(value);
}

/** Each gap takes the value before it. A gap at the start takes the first known value. */
function fillForward(values: Float64Array): Float64Array {
  let last = values.find(isKnown) ?? NaN;
  return values.map((value) => {
    if (isKnown(value)) last = value;
    return last;
  });
}

/** Ways to fill the gaps of a series that is looked back at. */
export const gapFillers = /* @__PURE__ */ new FunctionChoice({
  bfill: (values: Float64Array): Float64Array => fillForward(values.toReversed()).reverse(),
  ffill: fillForward,
  zero: (values: Float64Array): Float64Array => values.map((value) => (isKnown(value) ? value : 0)),
});

export function fillGaps(
  values: Float64Array,
  filler: ValueOf<typeof gapFillers.param>,
): Float64Array {
  // A filler of the user's is given a copy, and may return any kind of list.
  const filled = gapFillers.resolve(filler)(values.slice());
  if (filled?.length === values.length) return new Float64Array(filled);
  throw new ForesailError("STEP_FAILED", "seriesNaFillFunc must give one value for each row.");
}
