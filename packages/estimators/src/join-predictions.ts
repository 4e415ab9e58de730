import type { Frame, Prediction } from "@foresail/core";
import { padded } from "./series/known-span.js";

/** The predictions of consecutive blocks of `rows`, as one. */
export function joinPredictions(rows: Frame, parts: readonly Prediction[]): Prediction {
  // A component that one block's model lacks adds nothing there.
  const join = (read: (part: Prediction) => Float64Array | undefined): Float64Array => {
    const joined = new Float64Array(rows.length);
    let start = 0;
    for (const part of parts) {
      joined.set(read(part) ?? [], start);
      start += part.values.length;
    }
    return joined;
  };
  const component = (name: string): Float64Array =>
    join(({ components }) => (components?.has(name) ? components.numbers(name) : undefined));

  const [{ lower, upper, components }] = parts;
  const names = new Set(parts.flatMap((part) => part.components?.names ?? []));
  return {
    values: join((part) => part.values),
    lower: lower && join((part) => part.lower),
    upper: upper && join((part) => part.upper),
    components:
      components && rows.withOnly([...names].map((name) => [name, component(name)] as const)),
  };
}

/** A prediction of the last of `rows`, with missing values for those before. */
export function paddedPrediction(rows: Frame, last: Prediction): Prediction {
  const pad = (values: Float64Array): Float64Array => padded(values, rows.length);
  const { values, lower, upper, components } = last;
  return {
    values: pad(values),
    lower: lower && pad(lower),
    upper: upper && pad(upper),
    components:
      components &&
      rows.withOnly(components.names.map((name) => [name, pad(components.numbers(name))] as const)),
  };
}
