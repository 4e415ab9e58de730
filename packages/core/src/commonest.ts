interface Counted<Value> {
  readonly value: Value;
  readonly count: number;
}

/** The value that occurs most often; of several, the one that came first. */
export function commonest<Value>(values: Iterable<Value>): Counted<Value> | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let best: Counted<Value> | undefined;
  for (const [value, count] of counts) {
    if (count > (best?.count ?? 0)) best = { value, count };
  }
  return best;
}
