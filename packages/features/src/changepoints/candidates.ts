import { ForesailError, type Frame } from "@foresail/core";
import { countKnown, countOf } from "@foresail/core/internal";
import type { Bins } from "../bins.js";
import { type DetectionSettings, milliseconds } from "./detection-params.js";

const FEWEST_VALUES = 5;
const MOST_CANDIDATES = 10_000;
const USUAL_MIN_DISTANCE = "30D";

/** Seasonality changepoints have no cap, and keep away from the end only. */
type CandidateSettings = Partial<DetectionSettings> &
  Pick<DetectionSettings, "potentialChangepointN">;

/** Evenly spread places at which a series may change, less those too near either end. */
export class Candidates {
  readonly #settings: CandidateSettings;
  /** The milliseconds from the first row to the last. */
  readonly #span: number;
  /** How many there are before those near the ends are left out. */
  readonly #count: number;

  constructor(wallTimes: Float64Array, settings: CandidateSettings) {
    this.#settings = settings;
    this.#span = wallTimes[wallTimes.length - 1] - wallTimes[0];
    this.#count = candidateCount(this.#span, settings);
  }

  /** Their positions among `length` rows or bins. Several may share one. */
  among(length: number): number[] {
    const settings = this.#settings;
    const begin = this.#shareOf(
      settings.noChangepointDistanceFromBegin,
      settings.noChangepointProportionFromBegin,
    );
    const end = this.#shareOf(
      settings.noChangepointDistanceFromEnd,
      settings.noChangepointProportionFromEnd,
    );
    return spreadEvenly(this.#count, length).slice(
      Math.floor(this.#count * begin),
      Math.floor(this.#count * (1 - end)),
    );
  }

  /** The least distance between changepoints, counted in candidates. */
  spacingIn({ times }: Bins): number {
    const least = milliseconds(this.#settings.actualChangepointMinDistance ?? USUAL_MIN_DISTANCE);
    return Math.ceil(least / ((times[times.length - 1] - times[0]) / this.#count));
  }

  #shareOf(distance: string | null = null, proportion = 0): number {
    return distance === null ? proportion : Math.min(1, milliseconds(distance) / this.#span);
  }
}

function candidateCount(span: number, settings: CandidateSettings): number {
  const distance = settings.potentialChangepointDistance ?? null;
  if (distance === null) return settings.potentialChangepointN;
  const fitting = Math.floor(span / milliseconds(distance));
  const count = Math.min(fitting, settings.potentialChangepointNMax ?? Infinity);
  if (count <= MOST_CANDIDATES) return count;
  throw new ForesailError(
    "LIMIT_EXCEEDED",
    `A changepoint every ${distance} makes ${count} candidates; the limit is ${MOST_CANDIDATES}. ` +
      "Raise potentialChangepointDistance.",
  );
}

/** `count` evenly spread positions inside `length` rows. */
export function spreadEvenly(count: number, length: number): number[] {
  // Dividing first rounds as Greykite does.
  return Array.from({ length: count }, (_, j) => Math.floor((j + 1) * (length / (count + 1))));
}

export function checkEnoughValues(frame: Frame): void {
  const known = countKnown(frame.targetValues());
  if (known >= FEWEST_VALUES) return;
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `Detecting changepoints needs ${FEWEST_VALUES} values, but the training rows have ` +
      `${countOf(known, "value")}. Give more history, or turn detection off.`,
  );
}
