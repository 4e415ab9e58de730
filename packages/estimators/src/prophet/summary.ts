import type { Frame } from "@foresail/core";
import { DAY, toWallTime } from "@foresail/core/internal";
import { isoText } from "@foresail/features/internal";
import type { ProphetFit } from "./fit.js";
import { Rows } from "./rows.js";
import type { Growth } from "./solver/curve.js";
import type { Mode } from "./solver/fit-model.js";
import { columnNamesOf, type Term } from "./terms.js";

/** A fitted Prophet in figures. It is plain data, which JSON keeps unchanged. */
export interface ProphetSummary {
  /** The training rows that took part in the fit. */
  readonly rowCount: number;
  readonly growth: Growth;
  /** The first rate of growth, per day: in units of y or, for logistic growth, of the logit. */
  readonly rate: number;
  /** Where the rate changes, as ISO times on the series' own clock, and by how much. */
  readonly changepoints: readonly { readonly time: string; readonly rateChange: number }[];
  readonly terms: readonly {
    readonly name: string;
    readonly kind: Term["kind"];
    readonly mode: Mode;
    /** For one unit of the column: in units of y if additive, or else as a share of the trend. */
    readonly estimate: number;
  }[];
  /** The standard deviation of the noise, in units of y. */
  readonly sigma: number;
  /** What the fit minimises: the negative log posterior of the scaled series, less its constants. */
  readonly objective: number;
}

export function summarize(fit: ProphetFit, history: Frame): ProphetSummary {
  const { curve, scaling } = fit;
  const span = scaling.end - scaling.start;
  const perDay = ((curve.growth === "logistic" ? 1 : scaling.unit) * DAY) / span;
  const changepoints = Array.from(curve.changepoints, (t, j) => ({
    time: isoText(toWallTime(Math.round(scaling.start + t * span), history.timeZone)),
    rateChange: curve.rateChanges[j] * perDay,
  }));
  const terms = fit.terms.flatMap((term) => {
    const { kind, mode, coefficients } = term;
    const unit = mode === "additive" ? scaling.unit : 1;
    const spreadOf = (j: number): number =>
      term.kind === "regressor" ? term.columns[j].spread : 1;
    const estimates = coefficients.map((coefficient, j) => (coefficient * unit) / spreadOf(j));
    return columnNamesOf(term).map((name, j) => ({ name, kind, mode, estimate: estimates[j] }));
  });
  return {
    rowCount: Rows.withTarget(history).length,
    growth: curve.growth,
    rate: curve.rate * perDay,
    changepoints: changepoints.filter(({ rateChange }) => rateChange !== 0),
    terms,
    sigma: fit.sigma * scaling.unit,
    objective: fit.objective,
  };
}
