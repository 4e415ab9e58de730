import { type ByPart, byPart, PARTS, type Part } from "./model.js";

export interface Candidate {
  readonly orders: ByPart<number>;
  readonly hasConstant: boolean;
}

/** The candidates between two. An order that is stated is the same in both. */
export interface Space {
  readonly least: Candidate;
  readonly most: Candidate;
}

const STARTS: readonly ByPart<number>[] = [
  { ar: 2, ma: 2, seasonalAr: 1, seasonalMa: 1 },
  { ar: 0, ma: 0, seasonalAr: 0, seasonalMa: 0 },
  { ar: 1, ma: 0, seasonalAr: 1, seasonalMa: 0 },
  { ar: 0, ma: 1, seasonalAr: 0, seasonalMa: 1 },
];

/** Changes to an autoregressive order and its moving-average partner, in the order of trial. */
const MOVES = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
] as const;

/**
 * The stepwise search of Hyndman and Khandakar (2008): from the best of the starts, it moves to the
 * first neighbour that scores lower until none does. Returns all that it tried, the best first.
 */
export function searchStepwise(space: Space, score: (candidate: Candidate) => number): Candidate[] {
  const tried = new Map<string, { candidate: Candidate; score: number }>();
  let best = { candidate: space.least, score: Infinity };
  const improves = (candidate: Candidate): boolean => {
    if (tried.has(keyOf(candidate))) return false;
    const trial = { candidate, score: score(candidate) };
    tried.set(keyOf(candidate), trial);
    if (!(trial.score < best.score)) return false;
    best = trial;
    return true;
  };

  for (const start of startsIn(space)) improves(start);
  let hasMoved = true;
  while (hasMoved) hasMoved = neighboursOf(best.candidate, space).some(improves);
  return [...tried.values()]
    .filter((trial) => trial.score < Infinity)
    .sort((a, b) => a.score - b.score)
    .map((trial) => trial.candidate);
}

export function keyOf({ orders, hasConstant }: Candidate): string {
  return `${PARTS.map((part) => orders[part])} ${hasConstant}`;
}

function startsIn(space: Space): Candidate[] {
  const { hasConstant } = space.most;
  return [...STARTS.map((orders) => within(space, { orders, hasConstant })), space.least];
}

function neighboursOf({ orders, hasConstant }: Candidate, space: Space): Candidate[] {
  const moving = (ar: Part, ma: Part): Candidate[] =>
    MOVES.map(([arMove, maMove]) => ({
      orders: { ...orders, [ar]: orders[ar] + arMove, [ma]: orders[ma] + maMove },
      hasConstant,
    }));
  const all = [
    ...moving("seasonalAr", "seasonalMa"),
    ...moving("ar", "ma"),
    { orders, hasConstant: !hasConstant },
  ];
  return all.map((candidate) => within(space, candidate));
}

function within({ least, most }: Space, { orders, hasConstant }: Candidate): Candidate {
  return {
    orders: byPart((part) =>
      Math.min(Math.max(orders[part], least.orders[part]), most.orders[part]),
    ),
    hasConstant: least.hasConstant || (hasConstant && most.hasConstant),
  };
}
