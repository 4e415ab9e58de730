import { type Frame, isNumeric } from "@foresail/core";

/** What a step learned about each column. Pairs, unlike a Map, can be saved. */
export type ByColumn<Learned> = readonly (readonly [name: string, learned: Learned])[];

export function numericColumns(frame: Frame): [name: string, values: Float64Array][] {
  return frame.entries().filter((entry): entry is [string, Float64Array] => isNumeric(entry[1]));
}

/** Changes the numeric columns that something was learned about, and leaves the others. */
export function mapLearned<Learned>(
  frame: Frame,
  byColumn: ByColumn<Learned>,
  change: (values: Float64Array, learned: Learned, name: string) => Float64Array,
): Frame {
  const byName = new Map(byColumn);
  return frame.mapNumbers((values, name) => {
    const learned = byName.get(name);
    return learned === undefined ? values : change(values, learned, name);
  });
}
