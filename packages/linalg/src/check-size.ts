/** The kernels would read past a size that is wrong, and give nonsense without a word. */
export function checkSize(what: string, size: number, expected: number): void {
  if (size !== expected) throw new RangeError(`${what} must be ${expected}, but is ${size}.`);
}
