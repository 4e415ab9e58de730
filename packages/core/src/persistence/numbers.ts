import { quote } from "../wording.js";
import { damaged } from "./damaged.js";
import type { Json } from "./json.js";

/** JSON has no way to write the first three, and many of its tools drop the sign of the last. */
const SPELLED = new Map<Json, number>([
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
  ["-0", -0],
]);

/** A number as itself if JSON keeps it, and otherwise as a text. */
export function encodeNumber(value: number): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

export function decodeNumber(json: Json): number {
  const value = typeof json === "number" && Number.isFinite(json) ? json : SPELLED.get(json);
  if (value === undefined) throw damaged(`it has ${quote(json)} in place of a number`);
  return value;
}

/** In an array NaN is a missing value, and is written as null. */
export function encodeFloats(values: Float64Array): Json[] {
  const list: Json[] = [];
  for (const value of values) list.push(Number.isNaN(value) ? null : encodeNumber(value));
  return list;
}

export function decodeFloats(list: readonly Json[]): Float64Array {
  const values = new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) values[i] = list[i] === null ? NaN : decodeNumber(list[i]);
  return values;
}

export function decodeIntegers(list: readonly Json[]): Int32Array {
  const values = new Int32Array(list.length);
  for (let i = 0; i < list.length; i++) {
    values[i] = decodeNumber(list[i]);
    if (values[i] !== list[i]) throw damaged(`it has ${quote(list[i])} in place of an integer`);
  }
  return values;
}
