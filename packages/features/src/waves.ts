/** Below this a wave's value is the rounding error of a zero. */
const ROUNDING_NOISE = 1e-10;

/**
 * The sine and then the cosine of each harmonic up to `order`, for positions in a cycle of length
 * `period`. Zeros are made exact, or scaling would blow an all-zero wave's noise up to full size.
 */
export function waves(positions: Float64Array, period: number, order: number): Float64Array[] {
  const columns: Float64Array[] = [];
  for (let harmonic = 1; harmonic <= order; harmonic++) {
    const speed = ((2 * Math.PI) / period) * harmonic;
    const sines = new Float64Array(positions.length);
    const cosines = new Float64Array(positions.length);
    for (let row = 0; row < positions.length; row++) {
      sines[row] = denoise(Math.sin(speed * positions[row]));
      cosines[row] = denoise(Math.cos(speed * positions[row]));
    }
    columns.push(sines, cosines);
  }
  return columns;
}

/** The names of those columns: `sin1_<suffix>`, `cos1_<suffix>` and so on. */
export function waveNames(suffix: string, order: number): string[] {
  const harmonics = Array.from({ length: order }, (_, index) => index + 1);
  return harmonics.flatMap((k) => [`sin${k}_${suffix}`, `cos${k}_${suffix}`]);
}

/** Copies of some waves that are zero before the time `start`. */
export function wavesFrom(
  start: number,
  columns: readonly Float64Array[],
  times: Float64Array,
): Float64Array[] {
  return columns.map((wave) => wave.map((value, row) => (times[row] < start ? 0 : value)));
}

function denoise(value: number): number {
  return Math.abs(value) < ROUNDING_NOISE ? 0 : value;
}
