import { Component } from "../component/component.js";
import { isForecaster } from "../component/roles.js";
import { ForesailError, messageOf } from "../errors.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import { quote } from "../wording.js";
import { damaged } from "./damaged.js";
import { decode } from "./decode.js";
import { encode } from "./encode.js";
import { seal, unseal } from "./envelope.js";
import { Registry, type RegistryEntry } from "./registry.js";

/** A step or pipeline, fitted or not, as one JSON document. A fitted forecaster's has its data. */
export function save(component: Component): string {
  if (component instanceof Component) return seal(encode(component, { withState: true }));
  const reason = `save takes a step or a pipeline, but got ${quote(component)}.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** Restores what `save` wrote. `entries` lists the classes that the document may name. */
export function load(text: string, entries: Iterable<RegistryEntry> = []): Component {
  if (typeof text !== "string") {
    const remedy = "Read a file as UTF-8, and pass parsed JSON through JSON.stringify.";
    const reason = `load takes the text of a document, but got ${quote(text)}. ${remedy}`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const registry = new Registry(entries);
  try {
    const model = decode(unseal(text), registry);
    if (model instanceof Component) return model;
    throw damaged("it holds no step");
  } catch (error) {
    throw error instanceof ForesailError ? error : damaged(messageOf(error), error);
  }
}

/** Like `load`, for a document that must hold a forecaster or a pipeline that ends in one. */
export function loadForecaster(text: string, entries?: Iterable<RegistryEntry>): AnyForecaster {
  const model = load(text, entries);
  if (isForecaster(model)) return model;
  const reason = `The document holds a ${model.role}, not a forecaster. Open it with load.`;
  throw new ForesailError("INVALID_DOCUMENT", reason);
}
