import type { Frame } from "@foresail/core";
import { exponentialAverages, fillGaps, hinge } from "@foresail/features/internal";
import { sortedQuantile } from "@foresail/regression/internal";
import { rowsPerDay } from "../rows-per-day.js";
import { spreadOf } from "../series/units.js";
import { byTimeOfDay, dayWavesOf, type Term } from "./term.js";

const KNOT_LEVELS = [0.1, 0.3, 0.5, 0.7, 0.9];
/** A straight line is trusted at once. Bends and delays have to earn their place. */
const LINE_PENALTY = 0.01;
const DETAIL_PENALTY = 10;
/** The windows of the averages that stand for a delayed effect. */
const MEMORY_DAYS = [0.25, 1, 3];
const DAY_HARMONICS = 2;

/** How one numeric column becomes terms. */
export interface RegressorShape {
  readonly name: string;
  readonly center: number;
  readonly scale: number;
  /** The least and the most that count, which are the training range again to either side. */
  readonly limits: readonly [number, number];
  /** Where the effect may bend, in scaled units. */
  readonly knots: readonly number[];
}

/** The column has at least one value. */
export function shapeOf(rows: Frame, name: string): RegressorShape {
  const sorted = rows.numbers(name).filter(Number.isFinite).sort();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const { center, scale } = spreadOf(sorted);
  const inner = KNOT_LEVELS.map((level) => sortedQuantile(sorted, level)).filter(
    (knot) => knot > least && knot < most,
  );
  const knots = [...new Set(inner)].map((knot) => (knot - center) / scale);
  return { name, center, scale, limits: [2 * least - most, 2 * most - least], knots };
}

/** A bent line of the regressor and of its recent averages. Gaps take the value before them. */
export function regressorTerms(rows: Frame, shape: RegressorShape): Term[] {
  const { center, scale, limits, knots } = shape;
  const scaled = fillGaps(rows.numbers(shape.name), "ffill").map(
    (value) => (Math.min(Math.max(value, limits[0]), limits[1]) - center) / scale,
  );
  const windows = MEMORY_DAYS.map((days) => Math.round(days * rowsPerDay(rows.frequency)));
  const averages = windows
    .filter((window) => window > 1)
    .map((window) => fillGaps(exponentialAverages(scaled, window), "zero"));
  const detail = (values: Float64Array): Term => ({ values, penalty: DETAIL_PENALTY });
  const middle = knots.slice(knots.length >> 1).slice(0, 1);
  const dayWaves = dayWavesOf(rows, DAY_HARMONICS);
  return [
    { values: scaled, penalty: LINE_PENALTY },
    ...averages.map(detail),
    ...[scaled, ...averages].flatMap((values) => hinges(values, knots)).map(detail),
    ...[scaled, ...hinges(scaled, middle)].flatMap((values) =>
      byTimeOfDay(detail(values), dayWaves),
    ),
  ];
}

function hinges(values: Float64Array, knots: readonly number[]): Float64Array[] {
  return knots.map((knot) => hinge(values, knot));
}
