import { addScaled, dot } from "@foresail/linalg/internal";
import type { Arma, ByPart, Template } from "./model.js";
import type { Sample } from "./sample.js";

/**
 * The errors of a model when those of the first rows, and of gaps, are taken to be 0. They come
 * from four filters in a row, one for each polynomial, so the cost does not grow with the season.
 */
export class ConditionalSquares {
  /** How many errors there are. */
  readonly count: number;
  readonly #sample: Sample;
  readonly #isCounted: Uint8Array;
  /** The input of the first filter, and the output of each. */
  readonly #stages: Float64Array[];
  readonly #slopes: Float64Array[];

  constructor(sample: Sample, template: Template) {
    const { isKnown, season } = sample;
    const blank = (): Float64Array => new Float64Array(isKnown.length);
    this.#sample = sample;
    const rowsWithoutLags = template.ar.length + template.seasonalAr.length * season;
    this.#isCounted = isKnown.slice().fill(0, 0, rowsWithoutLags);
    this.count = this.#isCounted.reduce((sum, each) => sum + each, 0);
    this.#stages = Array.from({ length: 5 }, blank);
    this.#slopes = Array.from({ length: 2 }, blank);
  }

  /** The sum of squares, given the weights of the sample's regressors. */
  sum(arma: Arma, weights: Float64Array): number {
    const { columns, season } = this.#sample;
    const [input, afterAr, afterSeasonalAr, afterMa, errors] = this.#stages;
    input.set(columns[0]);
    for (let j = 0; j < weights.length; j++) addScaled(input, -weights[j], columns[j + 1]);
    subtractLags(input, arma.ar, 1, afterAr);
    subtractLags(afterAr, arma.seasonalAr, season, afterSeasonalAr);
    this.#subtractOwnLags(afterSeasonalAr, arma.ma, 1, afterMa);
    this.#subtractOwnLags(afterMa, arma.seasonalMa, season, errors);
    return dot(errors, errors);
  }

  /** The gradient of half the last `sum`, which had this `arma`, by running the filters backward. */
  gradient(arma: Arma): { arma: ByPart<number[]>; weights: number[] } {
    const { columns, season } = this.#sample;
    const [input, afterAr, , afterMa, errors] = this.#stages;
    const [even, odd] = this.#slopes;
    this.#subtractOwnLags(errors, arma.seasonalMa, -season, even);
    const seasonalMa = lagSlopes(even, errors, arma.seasonalMa, season);
    this.#subtractOwnLags(even, arma.ma, -1, odd);
    const ma = lagSlopes(odd, afterMa, arma.ma, 1);
    const seasonalAr = lagSlopes(odd, afterAr, arma.seasonalAr, season);
    subtractLags(odd, arma.seasonalAr, -season, even);
    const ar = lagSlopes(even, input, arma.ar, 1);
    if (columns.length > 1) subtractLags(even, arma.ar, -1, odd);
    const weights = columns.slice(1).map((column) => -dot(odd, column));
    return { arma: { ar, ma, seasonalAr, seasonalMa }, weights };
  }

  /** output[t] = input[t] - Σ cⱼ output[t - j lag] on the rows that count. The lag may be negative. */
  #subtractOwnLags(
    input: Float64Array,
    coefficients: readonly number[],
    lag: number,
    output: Float64Array,
  ): void {
    const isCounted = this.#isCounted;
    const { length } = input;
    const step = lag > 0 ? 1 : -1;
    for (let done = 0, row = lag > 0 ? 0 : length - 1; done < length; done++, row += step) {
      let value = input[row];
      for (let j = coefficients.length; j > 0; j--) {
        if (j * lag * step <= done) value -= coefficients[j - 1] * output[row - j * lag];
      }
      output[row] = isCounted[row] === 1 ? value : 0;
    }
  }
}

/** output[t] = input[t] - Σ cⱼ input[t - j lag]. The lag may be negative. */
function subtractLags(
  input: Float64Array,
  coefficients: readonly number[],
  lag: number,
  output: Float64Array,
): void {
  output.set(input);
  for (let j = 0; j < coefficients.length; j++) {
    const coefficient = coefficients[j];
    const shift = (j + 1) * lag;
    const end = input.length + Math.min(0, shift);
    for (let row = Math.max(0, shift); row < end; row++) {
      output[row] -= coefficient * input[row - shift];
    }
  }
}

/** The slope in each coefficient of a filter, from the slopes in its output and what it lags. */
function lagSlopes(
  outputSlopes: Float64Array,
  lagged: Float64Array,
  coefficients: readonly number[],
  lag: number,
): number[] {
  return coefficients.map((_, j) => -dot(outputSlopes.subarray((j + 1) * lag), lagged));
}
