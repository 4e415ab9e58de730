import {
  type AnyForecaster,
  type Component,
  ForesailError,
  isForecaster,
  warn,
} from "@foresail/core";
import { addressIn, canonicalJson, quote } from "@foresail/core/internal";
import { LagBased, Prophet, Silverkite } from "@foresail/estimators";
import { REGRESSOR_ADDRESSES } from "../plan/candidates.js";
import { spellOutCountries } from "../plan/holidays.js";
import type { Template } from "../templates/choose-templates.js";
import { prophetParams } from "../templates/prophet-template.js";
import type { CheckedConfig } from "./config.js";
import type { RawGrid } from "./model-components.js";

export interface TemplateGrid {
  readonly template: Template;
  readonly grid: RawGrid;
}

/** Greykite's addresses that take Python objects, with what to do instead. */
const REPLACEMENTS = new Map([
  [
    "estimator__silverkite",
    "To replace the algorithm, swap the step: set estimator to any forecaster, or " +
      "estimator__regressor to any regressor.",
  ],
  [
    "estimator__silverkite_diagnostics",
    "Plots are no part of a model here: draw them from predict({ components: true }).",
  ],
]);

/** A grid for each set of components, each template and each override, the last varying fastest. */
export function gridsOf(
  config: CheckedConfig,
  templates: readonly Template[],
  draft: AnyForecaster,
): TemplateGrid[] {
  // A swap discards the addresses before it, so it comes before the options, which hold for any model.
  const { estimator: swap, ...overrides } = config.overrides ?? {};
  const swapped = swap === undefined ? null : { estimator: swap };
  if (swapped === null) checkIsNotForSilverkite(overrides, templates);

  return listOf(config.modelComponentsParam).flatMap((components) => {
    const { hyperparameterOverride, ...groups } = components ?? {};
    return templates.flatMap((template) => {
      const { estimator, settings } = template;
      const pipeline = draft.clone({ estimator });
      return listOf(hyperparameterOverride).map((override) => {
        const stated = flatten(groups, estimator, { ...override, ...overrides });
        const own = toAddresses({ ...defaultsBeside(template, templates), ...settings, ...stated });
        const base = layer(pipeline, [own, override]);
        const estimators = [swap ?? base.estimator ?? estimator].flat().filter(isForecaster);
        const model = estimators[0] === estimator ? template.name : "the stated estimator";
        const grid = layer(pipeline, [
          base,
          swapped,
          topLevelOptions(config, estimators, model),
          overrides,
        ]);
        return { template, grid: withOwnEstimator(grid, template, templates) };
      });
    });
  });
}

/** Users of Greykite expect the default to be Silverkite, so its parameters get a remedy of their own. */
function checkIsNotForSilverkite(overrides: RawGrid, templates: readonly Template[]): void {
  if (templates.some(({ name }) => name !== "AUTO")) return;
  for (const key of Object.keys(overrides)) {
    const name = /^estimator__(.*)/.exec(key)?.[1];
    if (name === undefined || addressIn(templates[0].estimator, name) !== undefined) continue;
    if (addressIn(new Silverkite(), name) === undefined) continue;
    const reason = `AUTO has no parameter ${quote(key)}. It is Silverkite's, so use the template SILVERKITE.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "modelTemplate" });
  }
}

/** Templates of one forecaster get the same keys, so that two which come to the same count as one. */
function defaultsBeside({ estimator }: Template, templates: readonly Template[]): RawGrid {
  const alike = templates.filter((other) => isSameKind(other.estimator, estimator));
  const varied = alike.flatMap(({ settings }) => Object.keys(settings));
  return Object.fromEntries(varied.map((name) => [name, estimator.params[name]]));
}

/** Among different forecasters, each grid names its own, and leaves to the others what only they have. */
function withOwnEstimator(
  grid: RawGrid,
  { estimator }: Template,
  templates: readonly Template[],
): RawGrid {
  const others = templates.map((each) => each.estimator).filter((x) => !isSameKind(x, estimator));
  if (others.length === 0 || grid.estimator !== undefined) return grid;
  const isForOthers = (key: string): boolean => {
    const name = /^estimator__(.*)/.exec(key)?.[1];
    if (name === undefined || addressIn(estimator, name) !== undefined) return false;
    return others.some((other) => addressIn(other, name) !== undefined);
  };
  const kept = Object.entries(grid).filter(([key]) => !isForOthers(key));
  return { estimator, ...Object.fromEntries(kept) };
}

function isSameKind(a: AnyForecaster, b: AnyForecaster): boolean {
  return canonicalJson(a) === canonicalJson(b);
}

/** The options that every template understands, as addresses of the estimators that have them. */
function topLevelOptions(
  config: CheckedConfig,
  estimators: readonly AnyForecaster[],
  model: string,
): RawGrid {
  const options = [
    ["regressors", REGRESSOR_ADDRESSES],
    ["holidayCountries", ["holidayLookupCountries"]],
    ["floor", ["floor"]],
    ["cap", ["cap"]],
  ] as const;
  const params: Record<string, unknown> = {};
  for (const [option, addresses] of options) {
    const value = config[option];
    if (value === null) continue;
    const name = addresses.find((x) =>
      estimators.every((each) => addressIn(each, x) !== undefined),
    );
    // In a list of one, so that a name such as "auto" is never taken for a choice to search.
    if (name !== undefined) params[name] = [value];
    else if ([value].flat().length > 0) {
      warn(
        "UNUSED_SETTING",
        `The option ${option} has no effect on ${model}, which cannot use it.`,
      );
    }
  }
  return toAddresses(params);
}

function flatten(
  groups: Readonly<Record<string, RawGrid | null>>,
  estimator: AnyForecaster,
  overrides: RawGrid,
): RawGrid {
  if (estimator instanceof Prophet) return prophetParams(groups, overrides);
  const { regressors, laggedRegressors, ...others } = groups;
  if (!(estimator instanceof LagBased)) return Object.assign({}, ...Object.values(groups));
  if (Object.keys({ ...regressors, ...laggedRegressors }).length > 0) {
    warn("UNUSED_SETTING", "LAG_BASED uses no regressors, so those of the config have no effect.");
  }
  return Object.assign({}, ...Object.values(others));
}

function toAddresses(params: RawGrid): RawGrid {
  return Object.fromEntries(Object.entries(params).map(([name, x]) => [`estimator__${name}`, x]));
}

/** A value, or a list of them, as a list with at least one entry. */
function listOf<Item>(value: Item | readonly Item[]): readonly (Item | null)[] {
  if (!Array.isArray(value)) return [value as Item];
  return value.length > 0 ? value : [null];
}

/** Later grids win, in whichever spelling each gives an address. */
function layer(pipeline: Component, grids: readonly (RawGrid | null | undefined)[]): RawGrid {
  const merged = new Map<string, unknown>();
  for (const grid of grids) {
    // The parameters of the template's estimator say nothing of one that is swapped in.
    if (grid?.estimator !== undefined) {
      for (const key of merged.keys()) if (key.startsWith("estimator__")) merged.delete(key);
    }
    for (const [key, value] of Object.entries(grid ?? {})) {
      merged.set(canonical(pipeline, key), value);
    }
  }
  return spellOutCountries(Object.fromEntries(merged));
}

function canonical(pipeline: Component, key: string): string {
  const replacement = REPLACEMENTS.get(key);
  if (replacement !== undefined) {
    throw new ForesailError("UNSUPPORTED", `${key} takes a Python object. ${replacement}`);
  }
  // It may belong to a step that the grid swaps in. If not, expanding the grid reports it.
  return addressIn(pipeline, key) ?? key;
}
