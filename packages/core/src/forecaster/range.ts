/** The limits that a forecast is clipped to. An infinite one is not set. */
export interface Range {
  readonly floor: number;
  readonly cap: number;
}

const UNLIMITED: Range = { floor: -Infinity, cap: Infinity };

// Fitting and predicting are synchronous, so the running call owns this flag, as it does the list
// of warnings. It reaches the forecasters that others wrap or make for themselves.
let isTransformed = false;

/**
 * Runs forecasters on a transformed target. They apply no limits and judge no values there, since
 * the pipeline does both once it has undone the transforms.
 */
export function inTransformedUnits<Result>(work: () => Result): Result {
  const outer = isTransformed;
  isTransformed = true;
  try {
    return work();
  } finally {
    isTransformed = outer;
  }
}

export function areUnitsTransformed(): boolean {
  return isTransformed;
}

/** The limits that a step's parameters state, as far as they hold in the running call. */
export function statedRange(params: { floor?: number | null; cap?: number | null }): Range {
  if (isTransformed) return UNLIMITED;
  return { floor: params.floor ?? -Infinity, cap: params.cap ?? Infinity };
}

/** Adds the floor of 0 that a series of mostly zeros has unless another is stated. */
export function withUsualFloor(stated: Range, isIntermittent: boolean): Range {
  const applies = isIntermittent && stated.floor === -Infinity && !isTransformed;
  return applies ? { floor: 0, cap: stated.cap } : stated;
}

export function clipTo({ floor, cap }: Range, value: number): number {
  return Math.min(Math.max(value, floor), cap);
}
