import { normalDraws } from "./random.js";

export interface Series {
  readonly name: string;
  /** In epoch milliseconds. */
  readonly ts: readonly number[];
  readonly y: readonly number[];
  /** The rows in each cycle, the shortest first. */
  readonly seasons: readonly number[];
}

/** Every generated series ends as this year begins. */
const END_YEAR = 2025;

const PACES = {
  monthly: { seasons: [12], timeAt: (row: number) => Date.UTC(END_YEAR, row) },
  daily: { seasons: [7, 365], timeAt: (row: number) => Date.UTC(END_YEAR, 0, 1 + row) },
  hourly: { seasons: [24, 168], timeAt: (row: number) => Date.UTC(END_YEAR, 0, 1, row) },
};

export type Pace = keyof typeof PACES;

/** Positive values: a rising trend with a bend, cycles that grow with it, a slow drift and noise. */
export function generateSeries(pace: Pace, rows: number, seed = 1): Series {
  const { seasons, timeAt } = PACES[pace];
  const draw = normalDraws(seed);
  const ts = Array.from({ length: rows }, (_, row) => timeAt(row - rows));
  let drift = 0;
  const y = ts.map((_, row) => {
    const progress = row / rows;
    const trend = 100 + 60 * progress - 40 * Math.max(0, progress - 0.6);
    const cycles = seasons.reduce((sum, season) => sum + cycleAt(row / season), 0);
    drift = 0.9 * drift + 0.01 * draw();
    return trend * (1 + cycles + drift + 0.02 * draw());
  });
  return { name: pace, ts, y, seasons };
}

function cycleAt(turns: number): number {
  const angle = 2 * Math.PI * turns;
  return 0.1 * Math.sin(angle) + 0.04 * Math.cos(2 * angle);
}
