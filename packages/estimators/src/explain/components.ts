import { type BreakdownSettings, ForesailError } from "@foresail/core";
import { INTERCEPT } from "@foresail/features/internal";
import type { Matrix } from "@foresail/regression";
import { CYCLES } from "./cycles.js";
import type { FittedRegression } from "./fitted-regression.js";
import { type Source, traceSources } from "./sources.js";
import { groupFinder } from "./users-groups.js";

/** A column belongs to the first group that takes it. */
interface Group {
  readonly name: string;
  takes(column: string, sources: readonly Source[]): boolean;
}

/** Each group's share of the unclipped prediction of the rows `x` of the scaled design. */
export function componentsOf(
  model: FittedRegression,
  x: Matrix,
  settings: BreakdownSettings,
): Map<string, Float64Array> {
  const linear = model.regressor.linearModel;
  if (!linear) {
    const reason =
      "Only a linear regressor has components. Ask for none, or use one such as Ridge.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "components" });
  }
  const groups = [
    { name: INTERCEPT, takes: (column: string) => column === INTERCEPT },
    ...usersGroups(settings.groups),
    ...standardGroups(settings.detailed),
  ];
  const sourcesOf = traceSources(model);
  const owners = model.names.map((column) => {
    const sources = sourcesOf(column);
    return groups.find((group) => group.takes(column, sources))?.name;
  });

  const components = new Map<string, Float64Array>();
  for (const { name } of groups) {
    if (name !== INTERCEPT && !owners.includes(name)) continue;
    const sums = new Float64Array(x.rows).fill(name === INTERCEPT ? linear.intercept : 0);
    linear.coefficients.forEach((coefficient, j) => {
      if (owners[j] !== name) return;
      for (let i = 0; i < x.rows; i++) sums[i] += coefficient * x.data[j * x.rows + i];
    });
    components.set(name, sums);
  }
  return components;
}

function standardGroups(detailed: boolean): Group[] {
  const group = (name: string, fits: (source: Source) => boolean): Group => ({
    name,
    takes: (_, sources) => sources.some(fits),
  });
  const cycles = CYCLES.map(({ component, period }) =>
    group(component, ({ cycle }) => cycle === period),
  );
  return [
    group("Regressors", ({ kind }) => kind === "regressor"),
    group("Autoregressive", ({ kind }) => kind === "autoregression"),
    group("Event", ({ kind }) => kind === "event"),
    ...(detailed ? cycles : []),
    group("Seasonality", ({ kind }) => kind === "seasonality"),
    group("Trend", ({ kind }) => kind === "trend"),
    { name: "OTHER", takes: () => true },
  ];
}

function usersGroups(groups: BreakdownSettings["groups"]): Group[] {
  const groupOf = groupFinder(groups);
  return Object.keys(groups).map((name) => ({ name, takes: (column) => groupOf(column) === name }));
}
