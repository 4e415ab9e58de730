import { keyOf, type Term } from "./term-set.js";

/** Which categorical factors a block of columns crosses, and which of them keep every level. */
export interface Coding {
  /** The numeric factors, and the categorical ones that the block has, in the term's order. */
  readonly term: Term;
  readonly full: readonly number[];
}

/** Terms that have the same numeric factors. */
interface Family {
  readonly numeric: Term;
  /** Worked out as they are read, so that a design that is too wide is refused early. */
  readonly codings: Iterable<Coding>;
}

/** Sets of a term's categorical factors, as bits by their place among them. */
interface Subset {
  readonly members: number;
  readonly full: number;
}

/**
 * Chooses dummies so that each term is spanned, and no column is redundant by construction. This is
 * patsy's rule, with its order of columns.
 */
export function chooseDummies(
  terms: readonly Term[],
  isCategorical: (factor: number) => boolean,
): Family[] {
  const families = new Map<string, { numeric: Term; members: Term[] }>();
  families.set(keyOf([]), { numeric: [], members: [] });
  for (const term of terms) {
    const numeric = term.filter((factor) => !isCategorical(factor));
    const key = keyOf(numeric);
    const family = families.get(key) ?? { numeric, members: [] };
    family.members.push(term);
    families.set(key, family);
  }
  return Array.from(families.values(), ({ numeric, members }) => ({
    numeric,
    codings: codeFamily(members, isCategorical),
  }));
}

function* codeFamily(terms: Term[], isCategorical: (factor: number) => boolean): Iterable<Coding> {
  const spanned = new Set<string>();
  for (const term of terms.toSorted((a, b) => a.length - b.length)) {
    yield* codeTerm(term, term.filter(isCategorical), spanned);
  }
}

/** Codes what earlier terms of the family have not spanned, and adds it to `spanned`. */
function codeTerm(term: Term, categorical: Term, spanned: Set<string>): Coding[] {
  const pick = (bits: number): Term => categorical.filter((_, place) => bits & (1 << place));
  const fresh: Subset[] = [];
  for (const members of subsetsInOrder(categorical.length)) {
    const key = keyOf(pick(members));
    if (!spanned.has(key)) fresh.push({ members, full: 0 });
    spanned.add(key);
  }
  return fuse(fresh).map(({ members, full }) => {
    const absent = pick(~members);
    return { term: term.filter((factor) => !absent.includes(factor)), full: pick(full) };
  });
}

/** Smaller subsets first and, among equals, those with the leftmost members. */
function subsetsInOrder(count: number): number[] {
  const subsets = [0];
  // The loop also visits what it appends, which makes it a breadth-first search.
  for (const subset of subsets) {
    const afterLastMember = 32 - Math.clz32(subset);
    for (let place = afterLastMember; place < count; place++) subsets.push(subset | (1 << place));
  }
  return subsets;
}

/** Two blocks that differ only by one reduced factor span the same as one with that factor full. */
function fuse(subsets: Subset[]): Subset[] {
  let index = 0;
  while (index < subsets.length) {
    const smaller = subsets[index];
    const partner = subsets.findIndex((each) => hasOneMore(each, smaller));
    if (partner < 0) {
      index++;
      continue;
    }
    const { members, full } = subsets[partner];
    subsets[partner] = { members, full: full | (members ^ smaller.members) };
    subsets.splice(index, 1);
    index = 0;
  }
  return subsets;
}

function hasOneMore(larger: Subset, smaller: Subset): boolean {
  const extra = larger.members ^ smaller.members;
  const isOneBit = (extra & (extra - 1)) === 0;
  return isOneBit && (larger.members & extra) !== 0 && larger.full === smaller.full;
}
