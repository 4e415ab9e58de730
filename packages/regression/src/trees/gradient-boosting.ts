import { floatRange, intRange, param } from "@foresail/core";
import type { Matrix } from "@foresail/linalg";
import { addScaled } from "@foresail/linalg/internal";
import { mersenne } from "pure-rand/generator/mersenne";
import type { TrainingData } from "../read-input.js";
import { Regressor } from "../regressor.js";
import { sampleWithoutRepeats } from "../sampling.js";
import { losses } from "./losses.js";
import { sharesOf } from "./statistics.js";
import { predictRow, type Tree } from "./tree.js";
import { TreeBuilder } from "./tree-builder.js";
import { depthParam, limitsOf, treeParams } from "./tree-params.js";

const gradientBoostingParams = {
  ...treeParams,
  /** The most splits between the root and a leaf. Null is no limit. */
  maxDepth: depthParam.default(3).tune(intRange(2, 6)),
  /** The share of each tree's correction that is applied. */
  learningRate: param
    .number({ min: 0 })
    .default(0.1)
    .tune(floatRange(0.02, 0.3, { log: true })),
  /** The share of the rows that each tree draws, without replacement. */
  subsample: param.number({ above: 0, max: 1 }).default(1).tune(floatRange(0.5, 1)),
  /** What the trees lower together. */
  loss: param
    .oneOf("squared_error", "absolute_error", "huber", "quantile")
    .default("squared_error"),
  /** The level of the `quantile` loss, or the share of residuals that `huber` squares. */
  alpha: param.number({ above: 0, below: 1 }).default(0.9),
  /** The units of `minImpurityDecrease`: a sum of squared errors (Friedman's), or their mean. */
  criterion: param.oneOf("friedman_mse", "squared_error").default("friedman_mse"),
};

interface BoostedTrees {
  readonly baseline: number;
  /** Their leaves hold corrections that are already multiplied by the learning rate. */
  readonly trees: readonly Tree[];
  readonly importances: Float64Array;
}

/** A sum of small regression trees, each correcting those before it (Friedman, 2001). */
export class GradientBoosting extends Regressor<typeof gradientBoostingParams, BoostedTrees> {
  static readonly id = "GradientBoosting";
  static readonly params = gradientBoostingParams;

  /** Each column's share of the fall in squared error that all the trees' splits achieved. */
  get featureImportances(): Float64Array {
    return this.learned.importances.slice();
  }

  protected learn({ x, y }: TrainingData): BoostedTrees {
    const { nEstimators, learningRate, subsample, alpha, randomState } = this.params;
    const random = mersenne(randomState ?? 0);
    const size = Math.max(1, Math.floor(subsample * x.rows));
    const builder = new TreeBuilder(x, limitsOf(this.params, x, size), random);
    const loss = losses[this.params.loss](alpha);
    const baseline = loss.baseline(y);
    const predictions = new Float64Array(x.rows).fill(baseline);
    const trees: Tree[] = [];
    const gains = new Float64Array(x.columns);
    while (trees.length < nEstimators) {
      const sample = sampleWithoutRepeats(x.rows, size, random);
      const residuals = y.map((value, row) => value - predictions[row]);
      const { direction, step } = loss.descent({ residuals, sample });
      const grown = builder.grow(
        { values: direction, sample },
        (rows) => learningRate * step(rows),
      );
      trees.push(grown.tree);
      addScaled(gains, 1, grown.gains);
      addTree(predictions, grown.tree, x);
    }
    return { baseline, trees, importances: sharesOf(gains) };
  }

  protected apply(x: Matrix, { baseline, trees }: BoostedTrees): Float64Array {
    const predictions = new Float64Array(x.rows).fill(baseline);
    for (const tree of trees) addTree(predictions, tree, x);
    return predictions;
  }
}

function addTree(predictions: Float64Array, tree: Tree, x: Matrix): void {
  for (let row = 0; row < x.rows; row++) predictions[row] += predictRow(tree, x, row);
}
