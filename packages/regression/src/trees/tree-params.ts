import { intRange, type ParamValues, param } from "@foresail/core";
import type { Matrix } from "@foresail/linalg";
import { randomStateParam } from "../sampling.js";

/**
 * scikit-learn reads 1.0 as everything and 1 as a single item, but JavaScript and JSON have one
 * number for both. Here it is everything, because that is what a range of shares ends with.
 */
export const shareOrCountParam = param.number({ above: 0, max: 1 }).or(param.integer({ min: 2 }));

export const depthParam = param.integer({ min: 1 }).orNull();

const shareOfRowsParam = param.number({ above: 0, below: 1 });

export const treeParams = {
  /** How many trees to grow. */
  nEstimators: param.integer({ min: 1 }).default(100),
  /** The fewest rows that a node needs to be split: a count, or below 1 a share of all rows. */
  minSamplesSplit: param.integer({ min: 2 }).or(shareOfRowsParam).default(2),
  /** The fewest rows that a leaf may have: a count, or below 1 a share of all rows. */
  minSamplesLeaf: param
    .integer({ min: 1 })
    .or(shareOfRowsParam)
    .default(1)
    .tune(intRange(1, 30, { log: true })),
  /** How many columns each split draws: a share up to 1, a count from 2, or a rule. Null is all. */
  maxFeatures: shareOrCountParam.or(param.oneOf("sqrt", "log2")).orNull().tune([null, 0.5, "sqrt"]),
  /** How much a split must lower the `criterion`. */
  minImpurityDecrease: param.number({ min: 0 }).default(0),
  /** Seeds the draws of rows and columns. Null is the same as 0. */
  randomState: randomStateParam,
};

type TreeParams = ParamValues<typeof treeParams> & {
  readonly maxDepth: number | null;
  readonly criterion: "squared_error" | "friedman_mse";
};

/** What restrains a tree, with shares and rules turned into counts. */
export interface TreeLimits {
  readonly maxDepth: number;
  readonly minSplitRows: number;
  readonly minLeafRows: number;
  readonly columnsPerSplit: number;
  /** The least fall in the sum of squared errors that is worth a split. */
  readonly minGain: number;
}

/** Rounds as scikit-learn does. Each tree sees `sampleSize` rows of x, repeats included. */
export function limitsOf(params: TreeParams, x: Matrix, sampleSize: number): TreeLimits {
  const rowCount = (size: number): number => (size < 1 ? Math.ceil(size * x.rows) : size);
  const minLeafRows = rowCount(params.minSamplesLeaf);
  // Both criteria rank splits alike, but Friedman's is a sum over the sample and the other a mean.
  const gainPerDecrease = params.criterion === "friedman_mse" ? 1 : sampleSize;
  return {
    maxDepth: params.maxDepth ?? Infinity,
    minSplitRows: Math.max(rowCount(params.minSamplesSplit), 2 * minLeafRows),
    minLeafRows,
    columnsPerSplit: Math.max(1, Math.floor(columnCount(params.maxFeatures, x.columns))),
    minGain: params.minImpurityDecrease * gainPerDecrease,
  };
}

function columnCount(maxFeatures: TreeParams["maxFeatures"], columns: number): number {
  if (maxFeatures === null) return columns;
  if (maxFeatures === "sqrt") return Math.sqrt(columns);
  if (maxFeatures === "log2") return Math.log2(columns);
  return maxFeatures <= 1 ? maxFeatures * columns : maxFeatures;
}
