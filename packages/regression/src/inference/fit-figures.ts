import { fTail } from "../tails.js";

/** How well a model fits its training rows. A figure is null where it is not defined. */
export interface FitFigures {
  /** The effective number of parameters, the intercept included. */
  readonly df: number | null;
  readonly rSquared: number | null;
  readonly adjustedRSquared: number | null;
  /** On df − 1 and n − df degrees of freedom. */
  readonly fStatistic: number | null;
  readonly fPValue: number | null;
  /** 2·df + n·ln SSE. */
  readonly aic: number | null;
  /** df·ln n + n·ln SSE. */
  readonly bic: number | null;
}

/** The sums of squares of the errors, and of the target about its mean. */
export interface Squares {
  readonly error: number;
  readonly total: number;
}

export function fitFigures({ error, total }: Squares, rows: number, df: number | null): FitFigures {
  const used = df ?? NaN;
  const left = used < rows ? rows - used : NaN;
  const f = used > 1 && total > 0 ? (total - error) / (used - 1) / (error / left) : NaN;
  return {
    df,
    rSquared: finite(1 - error / total),
    adjustedRSquared: finite(1 - (error / total) * ((rows - 1) / left)),
    fStatistic: finite(f),
    fPValue: Number.isFinite(f) ? fTail(Math.max(0, f), used - 1, left) : null,
    aic: finite(2 * used + rows * Math.log(error)),
    bic: finite(used * Math.log(rows) + rows * Math.log(error)),
  };
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
