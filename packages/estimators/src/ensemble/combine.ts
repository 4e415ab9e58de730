import type { Frame, Prediction } from "@foresail/core";
import { addScaled } from "@foresail/linalg/internal";

/** Sums of weights that differ by less than this are equal, as 0.1 + 0.4 and 0.5 are meant to be. */
const ROUNDING_SLACK = 1e-12;
/** A member's components may miss its forecast by this share without its having been clipped. */
const CLIPPING_SLACK = 1e-9;

interface MemberPrediction {
  readonly name: string;
  /** Above 0. Those of all members add up to 1. */
  readonly weight: number;
  readonly prediction: Prediction;
}

/** The share of each member in the result, given their values on one row. */
type Shares = (weights: readonly number[], values: readonly number[]) => readonly number[];

export const meanShares: Shares = (weights) => weights;

/** All to the value at which the weights reach a half, or half each to the two around that point. */
export const medianShares: Shares = (weights, values) => {
  const rising = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const shares = weights.map(() => 0);
  for (const order of [rising, rising.toReversed()]) {
    let passed = 0;
    const middle = order.find((member) => {
      passed += weights[member];
      return passed >= 0.5 - ROUNDING_SLACK;
    });
    shares[middle ?? 0] += 0.5;
  }
  return shares;
};

/**
 * Combines the values, and each bound by itself. A mean and a median both rise with every input, so
 * bounds that are in order for each member stay in order. A row that any member lacks is missing.
 */
export function combine(members: readonly MemberPrediction[], sharesOf: Shares): Prediction {
  const column = (key: "values" | "lower" | "upper"): Float64Array | undefined => {
    const columns = members.map(({ prediction }) => prediction[key]);
    if (!columns.every((each) => each !== undefined)) return undefined;
    return blend(columns, sharesByRow(members, columns, sharesOf));
  };
  return {
    values: column("values") as Float64Array,
    lower: column("lower"),
    upper: column("upper"),
  };
}

export function weightedSum(columns: readonly Float64Array[], weights: Float64Array): Float64Array {
  const sums = new Float64Array(columns[0].length);
  for (const [member, column] of columns.entries()) addScaled(sums, weights[member], column);
  return sums;
}

/** The members' own components if all have some, and else one for each member. */
export function combineComponents(
  members: readonly MemberPrediction[],
  sharesOf: Shares,
  rows: Frame,
): Frame {
  const values = members.map(({ prediction }) => prediction.values);
  const shares = sharesByRow(members, values, sharesOf);
  const areAllSplit = members.every(({ prediction }) => prediction.components);
  const parts = members.map(({ name, prediction }) =>
    areAllSplit ? partsOf(prediction) : new Map([[name, prediction.values]]),
  );
  const names = new Set(parts.flatMap((byName) => [...byName.keys()]));
  const zeros = new Float64Array(rows.length);
  const blended = (name: string): Float64Array => {
    const columns = parts.map((byName) => byName.get(name) ?? zeros);
    return blend(columns, shares);
  };
  return rows.withOnly([...names].map((name) => [name, blended(name)] as const));
}

/** A member's components and, if its floor or cap moved its forecast, that move as one more. */
function partsOf({ values, components }: Prediction): Map<string, Float64Array> {
  const parts = new Map(components?.names.map((name) => [name, components.numbers(name)]));
  const columns = [...parts.values()];
  const totalAt = (row: number, size: (part: number) => number): number =>
    columns.reduce((sum, column) => sum + size(column[row]), 0);
  const moves = values.map((value, row) => value - totalAt(row, Number));
  if (moves.some((move, row) => Math.abs(move) > CLIPPING_SLACK * totalAt(row, Math.abs))) {
    const earlier = parts.get("Clipping");
    parts.set("Clipping", earlier ? moves.map((move, row) => move + earlier[row]) : moves);
  }
  return parts;
}

function sharesByRow(
  members: readonly MemberPrediction[],
  columns: readonly Float64Array[],
  sharesOf: Shares,
): (readonly number[])[] {
  const weights = members.map(({ weight }) => weight);
  const valuesAt = (row: number): number[] => columns.map((column) => column[row]);
  return Array.from(columns[0], (_, row) => sharesOf(weights, valuesAt(row)));
}

function blend(
  columns: readonly Float64Array[],
  shares: readonly (readonly number[])[],
): Float64Array {
  return columns[0].map((first, row) => {
    // Thirds of a cap would not add up to it exactly, and a bound would seem not to rest on it.
    if (columns.every((column) => column[row] === first)) return first;
    return columns.reduce((sum, column, member) => sum + shares[row][member] * column[row], 0);
  });
}
