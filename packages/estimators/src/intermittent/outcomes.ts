/**
 * What a row's demand can be: nothing, or else its expected size times one of the ratios that past
 * demands bore to theirs.
 */
export class Outcomes {
  readonly #sortedRatios: Float64Array;
  readonly #areCounts: boolean;

  /** `sizes` holds the expected size before each row of `y`. */
  constructor(y: Float64Array, sizes: Float64Array) {
    const ratios: number[] = [];
    for (let row = 0; row < y.length; row++) {
      if (y[row] > 0) ratios.push(sizes[row] > 0 ? y[row] / sizes[row] : 1);
    }
    this.#sortedRatios = Float64Array.from(ratios).sort();
    this.#areCounts = y.every((value) => Number.isNaN(value) || Number.isInteger(value));
  }

  /** The least demand that is not exceeded with probability `level`. */
  quantile(level: number, chance: number, size: number): number {
    if (level <= 1 - chance) return 0;
    const ratios = this.#sortedRatios;
    const levelAmongDemands = (level - (1 - chance)) / chance;
    const rank = Math.min(Math.ceil(levelAmongDemands * ratios.length), ratios.length);
    const demand = size * ratios[rank - 1];
    return this.#areCounts ? Math.max(1, Math.round(demand)) : demand;
  }
}
