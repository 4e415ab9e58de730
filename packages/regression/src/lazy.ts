/** A value that is worked out when it is first asked for. What that took is then let go. */
export function lazy<Value>(compute: () => Value): () => Value {
  let state: { readonly compute: () => Value } | { readonly value: Value } = { compute };
  return () => {
    if ("compute" in state) state = { value: state.compute() };
    return state.value;
  };
}

/** A value that is at hand, for a place that takes a lazy one. */
export function known<Value>(value: Value): () => Value {
  return () => value;
}
