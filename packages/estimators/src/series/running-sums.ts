/** Gives the mean of any stretch of a series without gaps, in constant time. */
export class RunningSums {
  readonly #sums: Float64Array;

  constructor(values: Float64Array) {
    this.#sums = new Float64Array(values.length + 1);
    for (let row = 0; row < values.length; row++) {
      this.#sums[row + 1] = this.#sums[row] + values[row];
    }
  }

  /** The mean of the `count` rows before `end`, or of as many as there are. */
  meanBefore(end: number, count: number): number {
    const start = Math.max(0, end - count);
    return (this.#sums[end] - this.#sums[start]) / (end - start);
  }

  /** The mean of `count` rows around `row`, moved inwards at either end of the series. */
  meanAround(row: number, count: number): number {
    const end = Math.max(row + Math.ceil(count / 2), count);
    return this.meanBefore(Math.min(end, this.#sums.length - 1), count);
  }
}
