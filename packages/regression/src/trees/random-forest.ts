import { ForesailError, type ParamValues, param } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import type { Matrix } from "@foresail/linalg";
import { addScaled } from "@foresail/linalg/internal";
import { mersenne } from "pure-rand/generator/mersenne";
import type { TrainingData } from "../read-input.js";
import { Regressor } from "../regressor.js";
import { sampleWithoutRepeats, sampleWithRepeats } from "../sampling.js";
import { meanOver, sharesOf } from "./statistics.js";
import { predictRow, type Tree } from "./tree.js";
import { TreeBuilder } from "./tree-builder.js";
import { depthParam, limitsOf, shareOrCountParam, treeParams } from "./tree-params.js";

const randomForestParams = {
  ...treeParams,
  /** The most splits between the root and a leaf. Null is no limit. */
  maxDepth: depthParam.tune([null, 6, 12]),
  /** Whether each tree draws its rows, with replacement. If not, it sees them all. */
  bootstrap: param.boolean().default(true),
  /** How many rows each tree draws: a share up to 1, or a count from 2. Null is as many as x has. */
  maxSamples: shareOrCountParam.orNull(),
  /** What a split lowers: the mean squared error over the tree's rows. */
  criterion: param.oneOf("squared_error").default("squared_error"),
};

interface Forest {
  readonly trees: readonly Tree[];
  readonly importances: Float64Array;
}

/** The mean of regression trees, each grown on its own draw of the rows (Breiman, 2001). */
export class RandomForest extends Regressor<typeof randomForestParams, Forest> {
  static readonly id = "RandomForest";
  static readonly params = randomForestParams;

  /** Each column's share of a tree's fall in squared error, averaged over the trees. */
  get featureImportances(): Float64Array {
    return this.learned.importances.slice();
  }

  protected override validate(params: ParamValues<typeof randomForestParams>): void {
    if (params.bootstrap || params.maxSamples === null) return;
    const reason = "maxSamples needs bootstrap. Set bootstrap to true, or leave maxSamples out.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }

  protected learn({ x, y }: TrainingData): Forest {
    const { nEstimators, bootstrap, maxSamples, randomState } = this.params;
    const random = mersenne(randomState ?? 0);
    const size = sampleSize(maxSamples ?? 1, x.rows);
    const drawSample = bootstrap ? sampleWithRepeats : sampleWithoutRepeats;
    const builder = new TreeBuilder(x, limitsOf(this.params, x, size), random);
    const trees: Tree[] = [];
    const shares = new Float64Array(x.columns);
    while (trees.length < nEstimators) {
      const sample = drawSample(x.rows, size, random);
      const grown = builder.grow({ values: y, sample }, (rows) => meanOver(rows, y, sample));
      trees.push(grown.tree);
      addScaled(shares, 1, sharesOf(grown.gains));
    }
    return { trees, importances: sharesOf(shares) };
  }

  protected apply(x: Matrix, { trees }: Forest): Float64Array {
    const means = new Float64Array(x.rows);
    for (const [k, tree] of trees.entries()) {
      // A running mean, which is exact where the trees agree.
      for (let row = 0; row < x.rows; row++) {
        means[row] += (predictRow(tree, x, row) - means[row]) / (k + 1);
      }
    }
    return means;
  }
}

function sampleSize(maxSamples: number, rows: number): number {
  if (maxSamples <= 1) return Math.max(1, Math.round(maxSamples * rows));
  if (maxSamples <= rows) return maxSamples;
  const found = `maxSamples is ${maxSamples}, but x has ${countOf(rows, "row")}.`;
  throw new ForesailError("NOT_ENOUGH_DATA", `${found} Lower it, or give a share such as 0.5.`);
}
