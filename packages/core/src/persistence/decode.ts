import { type Component, LEARNED } from "../component/component.js";
import { type ComponentClass, construct } from "../component/component-class.js";
import type { Values } from "../component/slots.js";
import { NumberRange } from "../params/number-range.js";
import { isPlainObject } from "../plain-object.js";
import type { Warning } from "../warnings.js";
import { quote } from "../wording.js";
import { damaged } from "./damaged.js";
import { isObject, isScalar, type Json, type JsonObject, storedKey, TAG } from "./json.js";
import { decodeFloats, decodeIntegers, decodeNumber } from "./numbers.js";
import type { Registry } from "./registry.js";
import { restoreFrame } from "./restore-frame.js";

/** The inverse of `encode`. Steps are looked up by name; no text is ever evaluated. */
export function decode(json: Json, registry: Registry): unknown {
  if (isScalar(json)) return json;
  if (Array.isArray(json)) return json.map((item) => decode(item, registry));
  if (typeof json[TAG] !== "string") return decodeObject(json, registry);
  switch (json[TAG]) {
    case "undefined":
      return undefined;
    case "number":
      return decodeNumber(json.value);
    case "float64":
      return decodeFloats(field(json, "values", Array.isArray));
    case "int32":
      return decodeIntegers(field(json, "values", Array.isArray));
    case "function":
      return registry.get("function", field(json, "id", isText));
    case "range":
      return decodeRange(json, registry);
    case "frame":
      return restoreFrame({
        layout: decodeFields(field(json, "layout", isObject), registry),
        time: decode(json.time, registry),
        columns: decode(json.columns, registry),
      });
    case "step":
      return decodeStep(json, registry);
    default:
      throw damaged(`it has a value of the unknown kind ${quote(json[TAG])}`);
  }
}

function decodeObject(json: JsonObject, registry: Registry): Values {
  const { [TAG]: keys = [], ...fields } = json;
  const isListed =
    Array.isArray(keys) &&
    keys.every(isText) &&
    new Set(keys).size === keys.length &&
    keys.length === Object.keys(fields).length &&
    keys.every((key) => Object.hasOwn(fields, storedKey(key)));
  if (!isListed) throw damaged(`an object's keys are not those that it lists, ${quote(keys)}`);
  return Object.fromEntries(keys.map((key) => [key, decode(fields[storedKey(key)], registry)]));
}

/** For an object whose keys are declared by code, so that their order does not matter. */
function decodeFields(json: JsonObject, registry: Registry): Values {
  return Object.fromEntries(Object.entries(json).map(([key, x]) => [key, decode(x, registry)]));
}

function decodeRange(json: JsonObject, registry: Registry): NumberRange {
  const [low, high] = [json.low, json.high].map((end) => decode(end, registry) as number);
  const step = (json.step ?? undefined) as number | undefined;
  return new NumberRange(low, high, {
    log: json.log === true,
    integer: json.integer === true,
    step,
  });
}

function decodeStep(json: JsonObject, registry: Registry): Component {
  const id = field(json, "id", isText);
  const type = registry.get<ComponentClass>("step", id);
  const params = decodeFields(field(json, "params", isObject), registry);
  const component = construct(type, params) as Component;
  if (!Object.hasOwn(json, "state")) return component;

  const warnings = decode(json.warnings, registry);
  if (!Array.isArray(warnings) || !warnings.every(isWarning)) {
    throw damaged(`the step ${quote(id)} has ${quote(warnings)} in place of its warnings`);
  }
  component[LEARNED] = { value: decode(json.state, registry), warnings };
  return component;
}

function field<Value extends Json>(
  json: JsonObject,
  name: string,
  isValid: (value: Json) => value is Value,
): Value {
  const value = json[name];
  if (isValid(value)) return value;
  throw damaged(`a value of the kind ${quote(json[TAG])} has ${quote(value)} as its "${name}"`);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isWarning(value: unknown): value is Warning {
  return isPlainObject(value) && isText(value.code) && isText(value.message);
}
