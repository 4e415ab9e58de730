import type { GroupSizes } from "./scored-errors.js";

/** A phase's own errors and those of all phases count alike after this many cycles. */
const CYCLES_TO_BELIEVE = 10;

/** Isotonic regression: neighbouring groups are pooled until no mean is below the one before. */
export function risingMeans({ sums, counts }: GroupSizes): Float64Array {
  const pools: { start: number; sum: number; count: number }[] = [];
  sums.forEach((sum, start) => {
    let pool = { start, sum, count: counts[start] };
    for (let last = pools.at(-1); last; last = pools.at(-1)) {
      // An empty group has a mean of NaN, which fails this test and so joins its neighbour.
      if (last.sum / last.count < pool.sum / pool.count) break;
      pool = { start: last.start, sum: last.sum + pool.sum, count: last.count + pool.count };
      pools.pop();
    }
    pools.push(pool);
  });
  const means = new Float64Array(sums.length);
  for (const { start, sum, count } of pools) means.fill(sum / count, start);
  return means;
}

/**
 * The means as a power, from 0 to 1, of the steps ahead. Forecasts of far steps overlap more and so
 * tell less: the line through the logarithms weights each step by its inverse.
 */
export function powerLaw({ sums, counts }: GroupSizes): Float64Array {
  const points = [...sums.keys()]
    .filter((step) => sums[step] > 0)
    .map((step) => ({
      x: Math.log(step + 1),
      y: Math.log(sums[step] / counts[step]),
      weight: counts[step] / (step + 1),
    }));
  if (points.length === 0) return new Float64Array(sums.length);
  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  const meanOf = (term: (point: { x: number; y: number }) => number): number =>
    points.reduce((sum, point) => sum + point.weight * term(point), 0) / total;
  const [meanX, meanY] = [meanOf(({ x }) => x), meanOf(({ y }) => y)];
  const slope =
    meanOf(({ x, y }) => (x - meanX) * (y - meanY)) / meanOf(({ x }) => (x - meanX) ** 2);
  const power = points.length > 1 ? Math.min(Math.max(slope, 0), 1) : 0;
  return sums.map((_, step) => Math.exp(meanY + power * (Math.log(step + 1) - meanX)));
}

/** Each phase's mean error over that of all, shrunk towards 1 unless many cycles were scored. */
export function phaseScales(
  { sums, counts }: GroupSizes,
  season: number,
  rowCount: number,
): Float64Array {
  const overall = sums.reduce((a, b) => a + b) / counts.reduce((a, b) => a + b);
  const cycles = rowCount / season;
  const belief = cycles / (cycles + CYCLES_TO_BELIEVE);
  return Float64Array.from({ length: season }, (_, phase) => {
    const ratio = sums[phase] / counts[phase] / overall;
    return Number.isNaN(ratio) ? 1 : 1 + belief * (ratio - 1);
  });
}
