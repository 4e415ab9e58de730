import type { Categories, Column } from "@foresail/core";
import { BOOLEAN_LEVELS } from "@foresail/core/internal";
import { booleanFeatures, declaredFeatures, textFeatures } from "./category-features.js";
import { type Moment, mapMoments } from "./moment.js";
import { type NumericFeature, numericFeatures } from "./numeric-features.js";

/** The name of something that can be read off a timestamp. */
export type TimeFeature =
  | NumericFeature
  | keyof typeof booleanFeatures
  | keyof typeof declaredFeatures
  | keyof typeof textFeatures;

export const timeFeatures = [
  numericFeatures,
  booleanFeatures,
  declaredFeatures,
  textFeatures,
].flatMap(Object.keys) as readonly TimeFeature[];

export function numericTimeFeature(
  name: NumericFeature,
  wallTimes: Float64Array,
  origin: number,
): Float64Array {
  const measure = numericFeatures[name];
  return mapMoments(wallTimes, (moment) => measure(moment, origin));
}

export function timeFeature(name: TimeFeature, wallTimes: Float64Array, origin: number): Column {
  const codesOf = (code: (moment: Moment) => number): Int32Array =>
    new Int32Array(mapMoments(wallTimes, code));
  if (isIn(numericFeatures, name)) return numericTimeFeature(name, wallTimes, origin);
  if (isIn(booleanFeatures, name)) {
    const codes = codesOf((moment) => Number(booleanFeatures[name](moment)));
    return { kind: "boolean", codes, levels: BOOLEAN_LEVELS };
  }
  if (isIn(declaredFeatures, name)) {
    const { code, levels } = declaredFeatures[name];
    return { kind: "declared", codes: codesOf(code), levels: levels() };
  }
  return observed(wallTimes, textFeatures[name]);
}

function observed(wallTimes: Float64Array, label: (moment: Moment) => string): Categories {
  const codeOf = new Map<string, number>();
  const codes = mapMoments(wallTimes, (moment) => {
    const level = label(moment);
    const code = codeOf.get(level) ?? codeOf.size;
    codeOf.set(level, code);
    return code;
  });
  return { kind: "observed", codes: new Int32Array(codes), levels: [...codeOf.keys()] };
}

function isIn<Table extends object>(table: Table, name: PropertyKey): name is keyof Table {
  return Object.hasOwn(table, name);
}

export function isTimeFeature(name: string): name is TimeFeature {
  return timeFeatures.includes(name as TimeFeature);
}
