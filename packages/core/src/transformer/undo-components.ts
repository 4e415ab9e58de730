import { ForesailError } from "../errors.js";
import type { Frame } from "../frame/frame.js";
import { quote } from "../wording.js";

/**
 * Takes components through `inverse` so that they still add up. Each becomes the change that it
 * makes to the inverse of the running sum. The largest goes first, so that under a logarithm a
 * cycle is measured at the level of the series. The inverse of zero is added to `ownName`.
 */
export function undoComponents(
  parts: Frame,
  inverse: (values: Float64Array) => Float64Array,
  ownName: string,
): Frame {
  const sizes = new Map(parts.names.map((name) => [name, sizeOf(parts.numbers(name))]));
  const largestFirst = [...sizes].sort(([, a], [, b]) => b - a).map(([name]) => name);

  // Zero, but missing on the rows that the model could not fit.
  let sum: Float64Array = parts.numbers(largestFirst[0]).map((value) => 0 * value);
  const own = inverse(sum);
  let reached = own;
  const undone = new Map<string, Float64Array>();
  for (const name of largestFirst) {
    sum = plus(sum, parts.numbers(name));
    const next = inverse(sum);
    undone.set(
      name,
      next.map((value, row) => value - reached[row]),
    );
    reached = next;
  }
  const owner = ownerOf(parts, ownName);
  undone.set(owner, plus(own, undone.get(owner) ?? new Float64Array(parts.length)));
  return checked(parts.with(undone), reached);
}

/** A model without an intercept has its level in its trend, so a constant belongs there too. */
function ownerOf(parts: Frame, ownName: string): string {
  const lacksIntercept = ownName === "Intercept" && !parts.has(ownName);
  return lacksIntercept && parts.has("Trend") ? "Trend" : ownName;
}

function sizeOf(values: Float64Array): number {
  return values.reduce((sum, value) => (Number.isNaN(value) ? sum : sum + Math.abs(value)), 0);
}

function plus(first: Float64Array, second: Float64Array): Float64Array {
  return first.map((value, row) => value + second[row]);
}

/** A partial sum can lie outside a transform's range although the whole does not. */
function checked(parts: Frame, total: Float64Array): Frame {
  for (const name of parts.names) {
    const row = parts
      .numbers(name)
      .findIndex((value, each) => !Number.isFinite(value) && Number.isFinite(total[each]));
    if (row < 0) continue;
    const finding = `The component ${quote(name)} cannot be undone at ${parts.timestamp(row)}.`;
    throw new ForesailError("UNSUPPORTED", `${finding} Ask for none, or use another transform.`, {
      option: "components",
    });
  }
  return parts;
}
