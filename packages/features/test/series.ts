import { Frame, Frequency } from "@foresail/core";

/** A series `y` with these values, from `start` on. */
export function series(start: string, frequency: string, y: readonly (number | null)[]): Frame {
  const first = Date.parse(start.includes("T") ? `${start}Z` : start);
  const ts = y.map((_, step) => new Date(new Frequency(frequency).advance(first, step)));
  return Frame.from({ ts, y }, { frequency });
}

export function zeros(length: number): number[] {
  return new Array(length).fill(0);
}

export function valuesOf(frame: Frame, name: string) {
  return frame.toRows().map((row) => row[name]);
}
