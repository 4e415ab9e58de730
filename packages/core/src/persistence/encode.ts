import { Component, LEARNED } from "../component/component.js";
import { type ComponentClass, idOf } from "../component/component-class.js";
import { ForesailError } from "../errors.js";
import { Frame } from "../frame/frame.js";
import { NamedFunction } from "../named-function.js";
import { NumberRange } from "../params/number-range.js";
import { isPlainObject } from "../plain-object.js";
import { quote } from "../wording.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The key that marks an object as standing for something that JSON lacks. */
export const TAG = "$";

/** Turns steps, frames, typed arrays and plain data into JSON, losing nothing. */
export function encode(value: unknown, options: { readonly withState: boolean }): Json {
  const walk = (each: unknown, path: string): Json => {
    if (each === null || typeof each === "string" || typeof each === "boolean") return each;
    if (each === undefined) return { [TAG]: "undefined" };
    if (typeof each === "number") {
      return Number.isFinite(each) ? each : { [TAG]: "number", value: String(each) };
    }
    if (Array.isArray(each)) return Array.from(each, (item, i) => walk(item, `${path}[${i}]`));
    if (each instanceof Float64Array) return { [TAG]: "float64", values: Array.from(each, float) };
    if (each instanceof Int32Array) return { [TAG]: "int32", values: Array.from(each) };
    if (each instanceof NamedFunction) return { [TAG]: "function", id: each.id };
    if (each instanceof NumberRange) return { [TAG]: "range", ...each };
    if (each instanceof Frame) return { [TAG]: "frame", ...fields(frameFields(each), path) };
    if (each instanceof Component) return step(each);
    if (!isPlainObject(each)) throw cannotSave(each, path);
    return TAG in each ? { [TAG]: "object", fields: fields(each, path) } : fields(each, path);
  };
  const fields = (object: object, path: string): Record<string, Json> =>
    Object.fromEntries(Object.entries(object).map(([key, x]) => [key, walk(x, `${path}.${key}`)]));

  const step = (component: Component): Json => {
    const id = idOf(component.constructor as ComponentClass);
    const document = { [TAG]: "step", id, params: walk(component.params, id) };
    const learned = options.withState ? component[LEARNED] : null;
    if (!learned) return document;
    const state = walk(learned.value, `${id}.state`);
    return { ...document, state, warnings: walk(learned.warnings, id) };
  };
  return walk(value, "value");
}

function float(value: number): Json {
  if (Number.isNaN(value)) return null;
  return Number.isFinite(value) ? value : String(value);
}

function frameFields(frame: Frame): object {
  const { timeName, target, timeZone, time } = frame;
  const frequency = frame.frequency.alias;
  return { timeName, target, frequency, timeZone, time, columns: frame.entries() };
}

function cannotSave(value: unknown, path: string): ForesailError {
  return new ForesailError(
    "UNSUPPORTED",
    `${path} is ${quote(value)}, which cannot be saved. Use plain objects, arrays, numbers, ` +
      "texts, Float64Array, Int32Array, frames or steps.",
  );
}
