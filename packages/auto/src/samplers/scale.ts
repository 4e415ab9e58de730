import { NumberRange } from "@foresail/core/internal";
import { numberAt } from "@foresail/model-selection/internal";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import type { Dimension } from "./dimension.js";
import { ChoiceKernel, type Kernel, RangeKernel } from "./kernels.js";

/** A dimension as TPE models it. A position is from 0 to 1 along a range, or a choice's index. */
export interface Scale {
  readonly address: string;
  /** The uniform distribution. */
  readonly prior: Kernel;
  /** Null for a value outside the dimension. */
  positionOf(value: unknown): number | null;
  valueAt(position: number): unknown;
  /** `width` is a share of the whole dimension. */
  kernelAt(position: number, width: number): Kernel;
}

/** The chance that a choice is drawn afresh, as a multiple of the width. */
const CHOICE_SPREAD = 4;
/** The least width, as a share of a step, so that the neighbouring values stay within reach. */
const CELL_SHARE = 0.4;

export function scaleOf(dimension: Dimension): Scale {
  const { address, values, size, at, locate } = dimension;
  if (values instanceof NumberRange && size > 1) return rangeScale(dimension, values);
  return {
    address,
    prior: new ChoiceKernel(0, size, 1),
    positionOf: locate,
    valueAt: at,
    kernelAt: (index, width) => new ChoiceKernel(index, size, Math.min(CHOICE_SPREAD * width, 1)),
  };
}

/** Positions are those of `numberAt`. A stepped value owns a cell of them, and is at its middle. */
function rangeScale({ address, locate }: Dimension, range: NumberRange): Scale {
  const { low, high, log } = range;
  const step = range.step ?? 0;
  const warp = log ? Math.log : (value: number): number => value;
  const [start, length] = [warp(low), warp(high + step) - warp(low)];
  const cellOf = (value: number): number => (warp(value + step) - warp(value)) / length;
  const middleOf = (value: number): number => (warp(value) - start) / length + cellOf(value) / 2;
  const cellAt = (position: number): number => cellOf(log ? numberAt(range, position) : low);
  return {
    address,
    prior: { draw: uniformFloat64, density: () => 1 },
    positionOf: (value) => (locate(value) === null ? null : middleOf(value as number)),
    valueAt: (position) => numberAt(range, position),
    kernelAt: (position, width) =>
      new RangeKernel(position, Math.max(width, CELL_SHARE * cellAt(position))),
  };
}
