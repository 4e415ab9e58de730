import type { Component } from "../component/component.js";
import { digest } from "./digest.js";
import { encode } from "./encode.js";
import { canonicalText, isObject, type Json, mapMembers, TAG } from "./json.js";

/** A text that is equal for equal data and settings, whatever the order of keys. */
export function canonicalJson(value: unknown): string {
  return canonicalText(withoutKeyOrder(encode(value, { withState: false })));
}

/**
 * A digest (64-bit FNV-1a) of a component's classes and parameters. Fitting does not change it, nor
 * does spelling out a default.
 */
export function hash(component: Component): string {
  return digest(canonicalJson(component));
}

function withoutKeyOrder(json: Json): Json {
  if (!isObject(json) || !Array.isArray(json[TAG])) return mapMembers(json, withoutKeyOrder);
  const { [TAG]: _order, ...fields } = json;
  return mapMembers(fields, withoutKeyOrder);
}
