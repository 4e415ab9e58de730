import type { BreakdownSettings } from "@foresail/core";
import { groupFinder } from "../explain/users-groups.js";
import type { ProphetFit } from "./fit.js";
import type { Rows } from "./rows.js";
import { BUILT_IN_CYCLES } from "./seasonalities.js";
import { addColumn, weighted } from "./solver/columns.js";
import { columnNamesOf, columnsOf, type Term } from "./terms.js";

const GROUPS: Readonly<Record<Term["kind"], string>> = {
  seasonality: "Seasonality",
  regressor: "Regressors",
  holiday: "Event",
};

/** The trend and the effects, all in units of y: a multiplicative effect is its share of the trend. */
export function componentsOf(
  { terms, scaling }: ProphetFit,
  { rows, trend }: { readonly rows: Rows; readonly trend: Float64Array },
  settings: BreakdownSettings,
): Map<string, Float64Array> {
  const usersGroupOf = groupFinder(settings.groups);
  const components = new Map([[usersGroupOf("trend") ?? "Trend", trend.slice()]]);
  for (const term of terms) {
    const names = columnNamesOf(term);
    const usual = settings.detailed ? detailedName(term) : GROUPS[term.kind];
    for (const [j, column] of columnsOf(term, rows).entries()) {
      const group = usersGroupOf(names[j]) ?? usual;
      const sums = components.get(group) ?? new Float64Array(rows.length);
      if (term.mode === "additive") addColumn(sums, term.coefficients[j] * scaling.unit, column);
      else addColumn(sums, term.coefficients[j], weighted(column, trend));
      components.set(group, sums);
    }
  }
  return components;
}

/** `Weekly` and its like, as in other models, or the term's own name behind that of its group. */
function detailedName({ kind, name }: Term): string {
  const isBuiltIn = kind === "seasonality" && BUILT_IN_CYCLES.some((each) => each.name === name);
  return isBuiltIn ? name[0].toUpperCase() + name.slice(1) : `${GROUPS[kind]}: ${name}`;
}
