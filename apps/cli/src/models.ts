import type { AnyModel } from "@foresail/auto";
import {
  ForesailError,
  isForecaster,
  isPanelForecaster,
  load,
  type RegistryEntry,
} from "@foresail/core";
import { builtInEntries } from "@foresail/forecast";
import { aboutFile, readText } from "./files.js";

/** The steps, functions and metrics that the modules of `--module` export. */
export async function usersEntries(modules: readonly string[] = []): Promise<RegistryEntry[]> {
  if (modules.length === 0) return [];
  return (await import("@foresail/threads")).loadEntries(modules);
}

export async function readModel(path: string, own: readonly RegistryEntry[]): Promise<AnyModel> {
  const document = await readText(path);
  return aboutFile(path, () => {
    const model = load(document, [...builtInEntries, ...own]);
    if (isForecaster(model) || isPanelForecaster(model)) return model;
    const remedy = model.role === "zoo" ? "Use foresail zoo predict." : "Give one saved by --save.";
    const reason = `The document holds a ${model.role}, not a forecaster. ${remedy}`;
    throw new ForesailError("INVALID_DOCUMENT", reason);
  });
}

/** A copy in which every step that has a parameter of this name takes the value, if one is given. */
export function withEverywhere(model: AnyModel, name: string, value: unknown): AnyModel {
  const addresses = Object.keys(model.getParams()).filter((x) => x.split("__").at(-1) === name);
  const overrides = value === undefined ? [] : addresses.map((address) => [address, value]);
  return model.clone(Object.fromEntries(overrides));
}
