import { Component, checkStepsAreAsFitted, LEARNED } from "../component/component.js";
import { type ComponentClass, idOf } from "../component/component-class.js";
import { ForesailError } from "../errors.js";
import { CONTENTS, Frame } from "../frame/frame.js";
import { NamedFunction } from "../named-function.js";
import { NumberRange } from "../params/number-range.js";
import { isPlainObject } from "../plain-object.js";
import { quote } from "../wording.js";
import { type Json, type JsonObject, storedKey, TAG } from "./json.js";
import { checkDepth } from "./nesting.js";
import { encodeFloats, encodeNumber } from "./numbers.js";

/** Where a value stands, and how to treat the steps inside it. */
interface Place {
  readonly path: string;
  readonly depth: number;
  readonly withState: boolean;
}

/** Turns steps, frames, typed arrays and plain data into JSON, losing nothing. */
export function encode(value: unknown, { withState }: { readonly withState: boolean }): Json {
  return encodeAt(value, { path: "value", depth: 0, withState });
}

function encodeAt(value: unknown, place: Place): Json {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (value === undefined) return { [TAG]: "undefined" };
  if (typeof value === "number") {
    const written = encodeNumber(value);
    return typeof written === "number" ? written : { [TAG]: "number", value: written };
  }
  if (Array.isArray(value)) {
    return Array.from(value, (item, i) => encodeAt(item, inside(place, `[${i}]`)));
  }
  if (value instanceof Float64Array) return { [TAG]: "float64", values: encodeFloats(value) };
  if (value instanceof Int32Array) return { [TAG]: "int32", values: Array.from(value) };
  if (value instanceof NamedFunction) return { [TAG]: "function", id: value.id };
  if (value instanceof NumberRange) return { [TAG]: "range", ...encodeFields(value, place) };
  if (value instanceof Frame) return encodeFrame(value, place);
  if (value instanceof Component) return encodeStep(value, place);
  if (isPlainObject(value)) return encodeObject(value, place);
  throw new ForesailError(
    "UNSUPPORTED",
    `${place.path} is ${quote(value)}, which cannot be saved. Use plain objects, arrays, numbers, ` +
      "texts, Float64Array, Int32Array, frames or steps.",
  );
}

/** The order of keys can matter, as for the columns of a table, and JSON's tools do not keep it. */
function encodeObject(object: object, place: Place): JsonObject {
  const keys = Object.keys(object);
  return { ...(keys.length > 0 && { [TAG]: keys }), ...encodeFields(object, place) };
}

function encodeFields(object: object, place: Place): JsonObject {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [
      storedKey(key),
      encodeAt(value, inside(place, `.${key}`)),
    ]),
  );
}

function encodeFrame(frame: Frame, place: Place): JsonObject {
  const { layout, time, columns } = frame[CONTENTS];
  // Named one by one, so that equal frames give equal texts however their layouts were put together.
  const { timeName, target, frequency, timeZone, anchor, merging } = layout;
  const fields = { timeName, target, frequency: frequency.alias, timeZone, anchor, merging };
  return {
    [TAG]: "frame",
    layout: encodeFields(fields, place),
    ...encodeFields({ time, columns: [...columns] }, place),
  };
}

function encodeStep(component: Component, outer: Place): JsonObject {
  const id = idOf(component.constructor as ComponentClass);
  const place = { ...outer, path: id };
  const step = { [TAG]: "step", id, params: encodeFields(component.params, place) };
  const learned = place.withState ? component[LEARNED] : null;
  if (!learned) return step;
  checkStepsAreAsFitted(component);
  return { ...step, ...encodeFields({ state: learned.value, warnings: learned.warnings }, place) };
}

function inside({ path, depth, withState }: Place, member: string): Place {
  checkDepth(depth + 1);
  return { path: path + member, depth: depth + 1, withState };
}
