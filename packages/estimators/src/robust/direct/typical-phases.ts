import type { RunningSums } from "../../series/running-sums.js";

const CYCLES = 5;

interface Spans {
  readonly season: number;
  /** A value is measured from the mean of this many rows up to it. */
  readonly base: number;
}

/** How far each phase of a season usually lies from the level. Each row is worked out once. */
export class TypicalPhases {
  readonly season: number;
  readonly #base: number;
  readonly #values: Float64Array;
  readonly #sums: RunningSums;
  readonly #medians: Float64Array;
  readonly #sorted = new Float64Array(CYCLES);

  constructor(values: Float64Array, sums: RunningSums, { season, base }: Spans) {
    this.season = season;
    this.#base = base;
    this.#values = values;
    this.#sums = sums;
    this.#medians = new Float64Array(values.length).fill(NaN);
  }

  /** The median over a row and the same phase of the few cycles before it. */
  upTo(latest: number): number {
    if (Number.isNaN(this.#medians[latest])) this.#medians[latest] = this.#median(latest);
    return this.#medians[latest];
  }

  #median(latest: number): number {
    const sorted = this.#sorted;
    let count = 0;
    for (let row = latest; row >= 0 && count < CYCLES; row -= this.season) {
      const value = this.#values[row] - this.#sums.meanBefore(row + 1, this.#base);
      let place = count++;
      for (; place > 0 && sorted[place - 1] > value; place--) sorted[place] = sorted[place - 1];
      sorted[place] = value;
    }
    return (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
  }
}
