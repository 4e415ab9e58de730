import type { AnyForecaster, Frame } from "@foresail/core";

/** Marks a forecaster that can forecast from many origins in one pass; not part of the public API. */
export const FROM_ORIGINS: unique symbol = Symbol("from origins");

export interface ManyOrigins {
  /** The training rows and those after them. A forecast may read the target only before its origin. */
  readonly frame: Frame;
  /** The first row of each forecast, in rising order. */
  readonly origins: readonly number[];
  /** The steps of each forecast, or fewer where the frame ends. */
  readonly horizon: number;
}

interface Shortcut {
  [FROM_ORIGINS](request: ManyOrigins): Float64Array[] | null;
}

/** What `predict` would give from each origin, or null if the fitted model has no quicker way. */
export function forecastFromOrigins(
  model: AnyForecaster | Shortcut,
  request: ManyOrigins,
): Float64Array[] | null {
  return FROM_ORIGINS in model ? model[FROM_ORIGINS](request) : null;
}
