import { RunningSums } from "../../series/running-sums.js";
import { TypicalPhases } from "./typical-phases.js";

/** The spans of the trailing means, in units of the shortest season. */
const MEAN_SPANS = [0.25, 2, 4, 13, 52];
/** Without a season, or with a shorter one, spans are in units of this many rows. */
const SHORTEST_UNIT = 3;
/** A season needs this many rows for a quarter of it to be worth a mean. */
const LONG_SEASON = 12;
const YEARS_AVERAGED = 4;
const TERMS_PER_SEASON = 6;
const TERMS_PER_YEAR = 3;

/** The cycles that the terms look back by. */
export interface Cycles {
  readonly seasons: readonly number[];
  /** The rows in 52 weeks, if earlier years are read. */
  readonly year: number | null;
}

/**
 * What a direct regression knows at an origin about a later row. Each term is a difference, most
 * of them from the base, so that none depends on the level of the series.
 */
export class DirectTerms {
  readonly #values: Float64Array;
  readonly #sums: RunningSums;
  readonly #cycles: Cycles;
  readonly #shortest: number;
  readonly #unit: number;
  readonly #spans: readonly number[];
  readonly #profiles: readonly TypicalPhases[];
  readonly #terms: Float64Array;
  #written = 0;

  constructor(values: Float64Array, cycles: Cycles) {
    const { seasons, year } = cycles;
    this.#values = values;
    this.#sums = new RunningSums(values);
    this.#cycles = cycles;
    this.#shortest = seasons[0] ?? 1;
    this.#unit = Math.max(this.#shortest, SHORTEST_UNIT);
    this.#spans = MEAN_SPANS.map((span) => Math.max(3, Math.round(span * this.#unit)));
    this.#profiles = seasons.map(
      (season) => new TypicalPhases(values, this.#sums, { season, base: this.#shortest }),
    );
    const ofYears = year === null ? 0 : 2 * TERMS_PER_YEAR;
    const count = 2 + MEAN_SPANS.length + TERMS_PER_SEASON * seasons.length + ofYears;
    this.#terms = new Float64Array(count);
  }

  get count(): number {
    return this.#terms.length;
  }

  /** The coefficients to shrink towards: a phase lies where it usually does, or else at the base. */
  get prior(): Float64Array {
    const prior = new Float64Array(this.count);
    if (this.#cycles.seasons.length > 0) prior[2 + MEAN_SPANS.length + 1] = 1;
    return prior;
  }

  /** The mean of the last cycle before an origin. */
  base(origin: number): number {
    return this.#sums.meanBefore(origin, this.#shortest);
  }

  /** The terms for `step` rows after the last known one. The next call overwrites them. */
  at(origin: number, step: number): Float64Array {
    const { year } = this.#cycles;
    const base = this.base(origin);
    this.#terms.fill(0);
    this.#terms[0] = this.#values[origin - 1] - base;
    this.#terms[1] = this.#values[Math.max(0, origin - 2)] - base;
    this.#written = 2;
    for (const span of this.#spans) {
      this.#terms[this.#written++] = this.#sums.meanBefore(origin, span) - base;
    }
    for (const profile of this.#profiles) {
      this.#writeSeason(origin, step, profile);
      this.#written += TERMS_PER_SEASON;
    }
    if (year !== null) this.#writeYears(origin, step, year);
    return this.#terms;
  }

  #writeSeason(origin: number, step: number, profile: TypicalPhases): void {
    const { season } = profile;
    const values = this.#values;
    const terms = this.#terms;
    const first = this.#written;
    const lag = Math.ceil(step / season) * season;
    const samePhase = origin - 1 + step - lag;
    if (samePhase < 0) return;
    const base = this.base(origin);
    terms[first] = values[samePhase] - base;
    terms[first + 1] = profile.upTo(samePhase);
    if (origin <= season) return;
    terms[first + 2] = values[origin - 1] - base - profile.upTo(origin - 1 - season);
    if (season >= LONG_SEASON) {
      const span = Math.round(this.#shortest / 4);
      const earlier = this.#sums.meanBefore(origin - season, span) - this.base(origin - season);
      terms[first + 3] = this.#sums.meanBefore(origin, span) - base - earlier;
    }
    if (origin <= lag) return;
    terms[first + 4] = values[origin - 1 - lag] - base;
    terms[first + 5] = this.base(origin - lag) - base;
  }

  /** How the series moved between the same two dates: in the latest year, and on average. */
  #writeYears(origin: number, step: number, year: number): void {
    const sums = this.#sums;
    const terms = this.#terms;
    const first = this.#written;
    const wide = 4 * this.#unit;
    const nearest = Math.ceil((step + wide) / year) * year;
    let years = 0;
    for (let lag = nearest; lag + wide <= origin && years < YEARS_AVERAGED; lag += year) {
      const row = origin - 1 + step - lag;
      const level = sums.meanAround(row, this.#shortest);
      const moved = level - this.base(origin - lag);
      const movedSlowly = sums.meanAround(row, wide) - sums.meanBefore(origin - lag, wide);
      const ownPart = this.#values[row] - level;
      if (years++ === 0) {
        terms[first] = moved;
        terms[first + 1] = movedSlowly;
        terms[first + 2] = ownPart;
      }
      terms[first + 3] += (moved - terms[first + 3]) / years;
      terms[first + 4] += (movedSlowly - terms[first + 4]) / years;
      terms[first + 5] += (ownPart - terms[first + 5]) / years;
    }
  }
}
