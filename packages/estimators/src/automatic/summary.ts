import type { Power } from "./choose-power.js";
import type { MemberVerdict } from "./screen-members.js";

/** What the automatic forecaster chose, as plain data. */
export interface AutomaticSummary {
  /** The mean of the members, or the one model for mostly zeros or for a handful of values. */
  readonly method: "ensemble" | "intermittent" | "short";
  /** The rows in each cycle. */
  readonly seasons: readonly number[];
  /** The Box-Cox power: 0 is the logarithm, 0.5 the square root, and 1 no change. */
  readonly power: Power;
  /** How each member of the ensemble did in its backtest. The other methods have none. */
  readonly members: readonly MemberVerdict[];
  /** A sentence for each choice. */
  readonly reasons: readonly string[];
}
