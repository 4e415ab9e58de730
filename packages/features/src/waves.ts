/** Below this a wave's value is the rounding error of a zero. */
const ROUNDING_NOISE = 1e-10;

/**
 * The sine and then the cosine of each harmonic up to `order`, for positions in a cycle of length
 * `period`. Zeros are made exact, or scaling would blow an all-zero wave's noise up to full size.
 */
export function waves(positions: Float64Array, period: number, order: number): Float64Array[] {
  const harmonics = Array.from({ length: order }, (_, index) => index + 1);
  return harmonics.flatMap((harmonic) => [
    wave(positions, period, { kind: "sin", harmonic }),
    wave(positions, period, { kind: "cos", harmonic }),
  ]);
}

export function wave(
  positions: Float64Array,
  period: number,
  { kind, harmonic }: { readonly kind: "sin" | "cos"; readonly harmonic: number },
): Float64Array {
  const speed = ((2 * Math.PI) / period) * harmonic;
  const values = new Float64Array(positions.length);
  for (let row = 0; row < positions.length; row++) {
    const angle = speed * positions[row];
    values[row] = denoise(kind === "sin" ? Math.sin(angle) : Math.cos(angle));
  }
  return values;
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
