const MOST_REMEMBERED = 5000;

/** Spares a pure function the inputs that a column repeats, such as its days or categories. */
export function remembering<Input, Output>(
  compute: (input: Input) => Output,
): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => {
    const remembered = known.get(input);
    if (remembered !== undefined) return remembered;
    if (known.size === MOST_REMEMBERED) known.clear();
    const output = compute(input);
    known.set(input, output);
    return output;
  };
}
