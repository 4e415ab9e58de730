// The smoother inside STL (Cleveland, Cleveland, McRae and Terpenning 1990, section 2.1).

/** Neighbours beyond this share of the bandwidth get no weight, and those within the rest get 1. */
const FARTHEST = 0.999;
const NEAREST = 0.001;
/** A line is fitted only through rows whose spread is above this share of the series' length. */
const LEAST_SPREAD = 0.001;
/** The fit is computed this many times in a window's length, with straight lines between. */
const FITS_IN_A_WINDOW = 10;

/** The weights of a window's rows, for an estimate at one place in it. */
interface Stencil {
  /** The tricube of each row's distance. */
  readonly nearness: Float64Array;
  /** What each value is multiplied by if all rows are equally reliable. */
  readonly kernel: Float64Array;
}

/**
 * Local regression of degree 0 or 1, for evenly spaced series of one length. Away from the ends
 * every window has the same weights, so a dozen stencils serve all rows, passes and subseries.
 */
export class Loess {
  readonly #length: number;
  readonly #window: number;
  readonly #degree: 0 | 1;
  /** The rows that a window holds: fewer than `window` if the series is shorter. */
  readonly #width: number;
  readonly #stencils = new Map<number, Stencil>();
  readonly #centered: Stencil;

  /** `window` is odd. */
  constructor(length: number, window: number, degree: 0 | 1) {
    this.#length = length;
    this.#window = window;
    this.#degree = degree;
    this.#width = Math.min(window, length);
    this.#centered = this.#makeStencil(this.#width >> 1);
  }

  /** Writes the smoothed values to `output`. `weights` say how reliable each row is. */
  smooth(values: Float64Array, weights: Float64Array | null, output: Float64Array): void {
    const last = this.#length - 1;
    const jump = Math.ceil(this.#window / FITS_IN_A_WINDOW);
    output[0] = orElse(this.estimate(values, weights, 0), values[0]);
    for (let from = 0; from < last; from += jump) {
      const to = Math.min(from + jump, last);
      output[to] = orElse(this.estimate(values, weights, to), values[to]);
      const slope = (output[to] - output[from]) / (to - from);
      for (let row = from + 1; row < to; row++) output[row] = output[from] + slope * (row - from);
    }
  }

  /** The fit at a row, which may lie outside the series. NaN if no neighbour has any weight. */
  estimate(values: Float64Array, weights: Float64Array | null, row: number): number {
    const width = this.#width;
    const start = Math.max(0, Math.min(row - (width >> 1), this.#length - width));
    const { nearness, kernel } = this.#stencilAt(row - start);
    let sum = 0;
    if (weights === null) {
      for (let i = 0; i < width; i++) sum += kernel[i] * values[start + i];
      return sum;
    }
    let total = 0;
    let moment = 0;
    let secondMoment = 0;
    let crossMoment = 0;
    for (let i = 0; i < width; i++) {
      const weight = nearness[i] * weights[start + i];
      const lever = weight * (start + i - row);
      total += weight;
      sum += weight * values[start + i];
      moment += lever;
      secondMoment += lever * (start + i - row);
      crossMoment += lever * values[start + i];
    }
    const center = moment / total;
    const tilt = this.#tilt(center, secondMoment / total);
    return (sum + tilt * (crossMoment - center * sum)) / total;
  }

  #stencilAt(place: number): Stencil {
    if (place === this.#width >> 1) return this.#centered;
    let stencil = this.#stencils.get(place);
    if (!stencil) {
      stencil = this.#makeStencil(place);
      this.#stencils.set(place, stencil);
    }
    return stencil;
  }

  #makeStencil(place: number): Stencil {
    const width = this.#width;
    const bandwidth = Math.max(place, width - 1 - place) + Math.floor((this.#window - width) / 2);
    const nearness = new Float64Array(width);
    let total = 0;
    let moment = 0;
    let secondMoment = 0;
    for (let i = 0; i < width; i++) {
      const distance = i - place;
      nearness[i] = taper(Math.abs(distance), bandwidth, 3);
      total += nearness[i];
      moment += nearness[i] * distance;
      secondMoment += nearness[i] * distance * distance;
    }
    const center = moment / total;
    const tilt = this.#tilt(center, secondMoment / total);
    const kernel = new Float64Array(width);
    for (let i = 0; i < width; i++) {
      kernel[i] = (nearness[i] * (1 + tilt * (i - place - center))) / total;
    }
    return { nearness, kernel };
  }

  /**
   * A weighted line's value at distance 0 is the weighted mean of y × (1 + tilt × (distance − center)),
   * given the weighted means of the distances and of their squares.
   */
  #tilt(center: number, meanSquare: number): number {
    const variance = meanSquare - center * center;
    const leastSpread = LEAST_SPREAD * (this.#length - 1);
    return this.#degree === 1 && variance > leastSpread * leastSpread ? -center / variance : 0;
  }
}

/** The bisquare or tricube weight, (1 − uᵖ)ᵖ with u = distance / bandwidth. */
export function taper(distance: number, bandwidth: number, power: 2 | 3): number {
  if (distance <= NEAREST * bandwidth) return 1;
  if (distance > FARTHEST * bandwidth) return 0;
  const u = distance / bandwidth;
  // Written out, since `**` is several times slower.
  const rest = power === 2 ? 1 - u * u : 1 - u * u * u;
  return power === 2 ? rest * rest : rest * rest * rest;
}

export function orElse(estimate: number, fallback: number): number {
  return Number.isNaN(estimate) ? fallback : estimate;
}
