import { type ComponentSettings, ForesailError } from "@foresail/core";
import { messageOf, quote } from "@foresail/core/internal";
import { INTERCEPT } from "@foresail/features/internal";
import type { Matrix } from "@foresail/regression";
import { CYCLES } from "./cycles.js";
import type { FittedRegression } from "./fitted-regression.js";
import { type Source, traceSources } from "./sources.js";

/** A column belongs to the first group that takes it. */
interface Group {
  readonly name: string;
  takes(column: string, sources: readonly Source[]): boolean;
}

/** Each group's share of the unclipped prediction of the rows `x` of the scaled design. */
export function componentsOf(
  model: FittedRegression,
  x: Matrix,
  settings: ComponentSettings,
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

function usersGroups(groups: ComponentSettings["groups"]): Group[] {
  return Object.entries(groups).map(([name, patterns]) => {
    const expressions = [patterns].flat().map((pattern) => compile(pattern, name));
    return { name, takes: (column) => expressions.some((each) => each.test(column)) };
  });
}

function compile(pattern: string, group: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `The pattern ${quote(pattern)} of the group ${quote(group)} cannot be read ` +
        `(${messageOf(error)}). Put a backslash before a bracket or other sign to match it.`,
      { option: "components", cause: error },
    );
  }
}
