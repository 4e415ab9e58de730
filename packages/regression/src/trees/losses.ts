import { indices, type Sample } from "../sampling.js";
import { sortedQuantile } from "../sorted-quantile.js";
import { meanOver, quantileOver } from "./statistics.js";

/** Where boosting stands before a tree is added. Its sample has no repeats. */
interface Stage {
  /** By row: y less the prediction so far. */
  readonly residuals: Float64Array;
  readonly sample: Sample;
}

/** How to lower a loss from one stage. */
interface Descent {
  /** By row: the negative gradient of the loss, which the tree's splits follow. */
  readonly direction: Float64Array;
  /** The change of prediction that suits the rows of a leaf best. */
  step(rows: Int32Array): number;
}

/** The losses and their steps are those of Friedman (2001), "Greedy function approximation". */
interface Loss {
  /** The prediction before any tree. As in scikit-learn, only this quantile is interpolated. */
  baseline(y: Float64Array): number;
  descent(stage: Stage): Descent;
}

const squaredError: Loss = {
  baseline: (y) => meanOver(indices(y.length), y, new Int32Array(y.length).fill(1)),
  descent: ({ residuals, sample }) => ({
    direction: residuals,
    step: (rows) => meanOver(rows, residuals, sample),
  }),
};

/** The pinball loss, times `scale`. */
function pinball(level: number, scale: number): Loss {
  return {
    baseline: (y) => sortedQuantile(y.toSorted(), level),
    descent: ({ residuals }) => ({
      direction: residuals.map((residual) => scale * (residual > 0 ? level : level - 1)),
      step: (rows) => quantileOver(rows, residuals, level),
    }),
  };
}

const absoluteError = pinball(0.5, 2);

/** Squared for the share `level` of residuals that are smallest, and absolute for the others. */
function huber(level: number): Loss {
  return {
    baseline: absoluteError.baseline,
    descent({ residuals, sample }: Stage): Descent {
      const sampled = indices(sample.length).filter((row) => sample[row] > 0);
      const limit = quantileOver(sampled, residuals.map(Math.abs), level);
      const clip = (value: number): number => Math.max(-limit, Math.min(limit, value));
      const step = (rows: Int32Array): number => {
        const median = quantileOver(rows, residuals, 0.5);
        const pull = rows.reduce((sum, row) => sum + clip(residuals[row] - median), 0);
        return median + pull / rows.length;
      };
      return { direction: residuals.map(clip), step };
    },
  };
}

/** Each loss by its name, given `alpha`. */
export const losses = {
  squared_error: (): Loss => squaredError,
  absolute_error: (): Loss => absoluteError,
  huber,
  quantile: (level: number): Loss => pinball(level, 1),
};
