// How the two factors of a product lie in the heap for `addStripProducts`.
//
// One factor is cut into strips of 8 lines, stored term by term: term k of line i is at 8k + i.
// The other is cut into pairs of columns, and each pair is a list: a count, and then an entry for
// each term in which either column is not zero. An entry is the two values and the integer 8k.
// Dense columns pay next to nothing for the lists, and sparse ones cost only what they hold.
//
// A strip times a list is a tile: 8 sums for the first column, and then 8 for the second.

export const STRIP = 8;
export const ENTRY = 3;

/** The most room that the lists of so many columns can take. */
export function roomForLists(columns: number, terms: number): number {
  return Math.ceil(columns / 2) * (1 + ENTRY * terms);
}
