import { Component } from "../component/component.js";
import type { AnyForecaster } from "../component/forecaster.js";
import { isForecaster } from "../component/roles.js";
import { ForesailError, messageOf } from "../errors.js";
import { isPlainObject } from "../plain-object.js";
import { quote } from "../wording.js";
import { damaged, decode } from "./decode.js";
import { encode } from "./encode.js";
import { Registry, type RegistryEntry } from "./registry.js";

const FORMAT = "foresail";
const VERSION = 1;

/** A step or pipeline, fitted or not, as one JSON document. A fitted forecaster's has its data. */
export function save(component: Component): string {
  const model = encode(component, { withState: true });
  return JSON.stringify({ format: FORMAT, version: VERSION, model });
}

/** Restores what `save` wrote. `entries` lists the classes that the document may name. */
export function load(text: string, entries: Iterable<RegistryEntry> = []): Component {
  const registry = new Registry(entries);
  try {
    const model = decode(modelOf(JSON.parse(text)), registry);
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

function modelOf(document: unknown): unknown {
  if (!isPlainObject(document) || document.format !== FORMAT) {
    throw damaged(`its "format" is not "${FORMAT}"`);
  }
  if (document.version === VERSION) return document.model;
  throw new ForesailError(
    "INVALID_DOCUMENT",
    `The model has format version ${quote(document.version)}, and this Foresail reads version ` +
      `${VERSION}. Upgrade Foresail to open it.`,
  );
}
