import { snakeAddress } from "@foresail/core/internal";

/** Orders addresses as Python sorts them for Greykite: by code point, in snake_case. */
export function compareAddresses(first: string, second: string): number {
  const [a, b] = [first, second].map((address) =>
    Array.from(snakeAddress(address), (character) => character.codePointAt(0) ?? 0),
  );
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    if (a[index] !== b[index]) return a[index] - b[index];
  }
  return a.length - b.length;
}
