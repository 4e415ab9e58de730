import type { Frame } from "@foresail/core";
import type { Part, PartReader } from "@foresail/features/internal";
import type { Offsets } from "../known-values.js";
import type { SeriesRows } from "./request.js";

/** The rows that a model learns from: those of each series, one series after another. */
export class Sample {
  readonly series: readonly SeriesRows[];
  readonly offsets: Offsets;
  readonly length: number;

  constructor(series: readonly SeriesRows[], offsets: Offsets) {
    this.series = series.filter(({ rows }) => rows.length > 0);
    this.offsets = offsets;
    this.length = series.reduce((count, { rows }) => count + rows.length, 0);
  }

  /** The first series. All have its frequency and its kinds of column. */
  get frame(): Frame {
    return this.series[0].known.frame;
  }

  /** NaN where the part was not known. */
  valuesOf(part: Part): Float64Array {
    return this.#stack(({ known }) => known.reader(part, this.offsets));
  }

  targets(): Float64Array {
    return this.#stack(({ target }) => readerOf(target));
  }

  times(): Float64Array {
    return this.#stack(({ known }) => readerOf(known.frame.time));
  }

  /** Each row's place in order of time, from 0 for the oldest of any series. */
  ranks(): Float64Array {
    const times = this.times();
    const ranks = new Float64Array(this.length);
    const oldestFirst = Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
    for (const [rank, place] of oldestFirst.entries()) ranks[place] = rank;
    return ranks;
  }

  /** The rows at whose place in the stack `isKept` holds. */
  filter(isKept: (place: number) => boolean): Sample {
    let place = 0;
    const series = this.series.map((one) => ({
      ...one,
      rows: one.rows.filter(() => isKept(place++)),
    }));
    return new Sample(series, this.offsets);
  }

  /** The rows on which all these parts were known. */
  whereKnown(parts: readonly Part[]): Sample {
    const columns = parts.map((part) => this.valuesOf(part));
    return this.filter((place) => columns.every((values) => !Number.isNaN(values[place])));
  }

  #stack(readerFor: (series: SeriesRows) => PartReader): Float64Array {
    const values = new Float64Array(this.length);
    let place = 0;
    for (const one of this.series) {
      const read = readerFor(one);
      for (let i = 0; i < one.rows.length; i++) values[place++] = read(one.rows[i]);
    }
    return values;
  }
}

function readerOf(values: Float64Array): PartReader {
  return (row) => values[row];
}
