import type { FittedTerm, ProphetFit } from "./fit.js";
import type { Rows } from "./rows.js";
import { type ScaledRows, scaleRows } from "./scaling.js";
import { addColumn } from "./solver/columns.js";
import { trendOf } from "./solver/curve.js";
import type { Mode } from "./solver/fit-model.js";
import { columnsOf } from "./terms.js";

/** A prediction with what it is made of: values = trend · multipliers + additive effects. */
export interface PointForecast {
  readonly scaled: ScaledRows;
  /** In units of y. */
  readonly trend: Float64Array;
  /** One plus the multiplicative effects. */
  readonly multipliers: Float64Array;
  readonly values: Float64Array;
}

export function pointForecast({ scaling, curve, terms }: ProphetFit, rows: Rows): PointForecast {
  const scaled = scaleRows(scaling, rows);
  const trend = trendOf(curve, scaled).map((g, row) => g * scaling.unit + scaled.floor[row]);
  const effects: Record<Mode, Float64Array> = {
    additive: new Float64Array(rows.length),
    multiplicative: new Float64Array(rows.length).fill(1),
  };
  for (const term of terms) addTerm(effects[term.mode], term, rows);
  const { additive, multiplicative: multipliers } = effects;
  const values = trend.map((level, row) => level * multipliers[row] + additive[row] * scaling.unit);
  return { scaled, trend, multipliers, values };
}

function addTerm(sums: Float64Array, term: FittedTerm, rows: Rows): void {
  for (const [j, column] of columnsOf(term, rows).entries()) {
    addColumn(sums, term.coefficients[j], column);
  }
}
