import { LARGEST_PRODUCT, type Passes } from "./passes.js";

/**
 * For forms with no season and no multiplicative trend, which are all that MSTL and Theta fit. Both
 * kinds of error run the same statements, so the code compiled for one form serves the next.
 */
export const trendPasses: Passes = {
  forward(work, { smoothing, state }) {
    const { y, isRelative } = work;
    const { slope: slopes, forecast } = work.trace;
    const { alpha, beta, phi } = smoothing;
    const last = y.length - 1;
    // Read from the typed arrays, these stay unboxed in the loop.
    forecast[0] = state.level;
    slopes[0] = state.slope;
    let level = forecast[0];
    let slope = slopes[0];
    let product = 1;
    for (let row = 0; row <= last; row++) {
      slopes[row] = slope;
      slope *= phi;
      level += slope;
      forecast[row] = level;
      const value = y[row];
      if (!Number.isNaN(value)) {
        const error = value - level;
        const scale = isRelative ? level : 1;
        const scaled = error / scale;
        work.squares += scaled * scaled;
        product *= Math.abs(scale);
        level += alpha * error;
        slope += beta * error;
      }
      if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT || row === last) {
        work.logScale += Math.log(product);
        product = 1;
      }
    }
  },

  backward({ y, isRelative, trace, by }, { smoothing }, variance) {
    const { slope, forecast } = trace;
    const { alpha, beta, phi } = smoothing;
    const precision = 1 / variance;
    let byLevel = 0;
    let bySlope = 0;
    for (let row = y.length - 1; row >= 0; row--) {
      const value = y[row];
      if (!Number.isNaN(value)) {
        const error = value - forecast[row];
        const inverse = 1 / forecast[row];
        const ifAdditive = -precision * error;
        const ifRelative = inverse * (1 + ifAdditive * inverse * (value * inverse));
        by.alpha += byLevel * error;
        by.beta += bySlope * error;
        byLevel += (isRelative ? ifRelative : ifAdditive) - (alpha * byLevel + beta * bySlope);
      }
      const byGrowth = bySlope + byLevel;
      bySlope = byGrowth * phi;
      by.phi += byGrowth * slope[row];
      by.level = byLevel;
      by.slope = bySlope;
    }
  },
};
