import type { Component } from "../component/component.js";
import { isPlainObject } from "../plain-object.js";
import { encode } from "./encode.js";

const FNV_OFFSET = 0xcbf29ce484222325n;
const FNV_PRIME = 0x100000001b3n;

/** A text that is equal for equal data and settings, whatever the order of keys. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(encode(value, { withState: false }), (_key, each: unknown) =>
    isPlainObject(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );
}

/**
 * A digest (64-bit FNV-1a) of a component's classes and parameters. Fitting does not change it, nor
 * does spelling out a default.
 */
export function hash(component: Component): string {
  let digest = FNV_OFFSET;
  for (const byte of new TextEncoder().encode(canonicalJson(component))) {
    digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * FNV_PRIME);
  }
  return digest.toString(16).padStart(16, "0");
}
