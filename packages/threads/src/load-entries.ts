import {
  Component,
  Forecaster,
  type ForesailError,
  type NamedEntry,
  Registry,
  type RegistryEntry,
  TargetTransformer,
  Transformer,
} from "@foresail/core";
import { messageOf, PanelForecaster } from "@foresail/core/internal";
import { modelSelectionEntries } from "@foresail/model-selection";
import { type ModuleName, moduleError, modulesParam, resolveModules } from "./resolve-modules.js";

/** `abstract` leaves no trace at run time. */
const ABSTRACT_BASES = new Set<unknown>([
  Forecaster,
  PanelForecaster,
  TargetTransformer,
  Transformer,
]);

/**
 * Imports modules, and gives the steps, metrics, named functions and kinds of job that they export,
 * whether one by one, in lists or in registries.
 */
export async function loadEntries(modules: readonly ModuleName[]): Promise<RegistryEntry[]> {
  const urls = await resolveModules(modulesParam.parse(modules, "modules"));
  const entries = [...new Set((await Promise.all(urls.map(entriesOfModule))).flat())];
  checkIdsAreDistinct(entries);
  return entries;
}

async function entriesOfModule(url: string): Promise<RegistryEntry[]> {
  const exported: object = await import(url).catch((cause) => {
    throw moduleError(`Cannot load the module ${url}: ${messageOf(cause)}`, cause);
  });
  const entries = Object.values(exported).flatMap(entriesOfExport);
  if (entries.length > 0) return entries;
  throw moduleError(
    `The module ${url} exports no step, metric, named function or kind of job. Export them, ` +
      "and check that it imports the same copy of @foresail/core as this program.",
  );
}

function entriesOfExport(value: unknown): RegistryEntry[] {
  const members: unknown[] =
    Array.isArray(value) || value instanceof Registry ? [...value] : [value];
  return members.filter(isEntry);
}

function isEntry(value: unknown): value is RegistryEntry {
  if (typeof value === "function") {
    return value.prototype instanceof Component && !ABSTRACT_BASES.has(value);
  }
  const { kind, id } = (value ?? {}) as Partial<NamedEntry>;
  return typeof kind === "string" && typeof id === "string";
}

function checkIdsAreDistinct(entries: readonly RegistryEntry[]): void {
  try {
    new Registry([...modelSelectionEntries, ...entries]);
  } catch (error) {
    throw (error as ForesailError).with({ option: "modules" });
  }
}
