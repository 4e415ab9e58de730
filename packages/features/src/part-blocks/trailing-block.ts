import {
  type Declaration,
  ForesailError,
  type Frame,
  type ParamValues,
  param,
} from "@foresail/core";
import { concatRows, quote } from "@foresail/core/internal";
import { LINEAGE, type Lineages } from "../lineage.js";
import type { AveragePart, ValuePart } from "../parts/part.js";
import { MOST_ROWS } from "../row-params.js";
import { PartBlock, partColumns } from "./part-block.js";

export const trailingParams = {
  /** The column to read. By default the target, whose columns are then named `y_…`. */
  column: param.string().orNull(),
  /** How many rows back the reading ends. By default 1 for the target, and 0 for another column. */
  offset: param.integer({ min: 0, max: MOST_ROWS }).orNull(),
};

type TrailingParams = typeof trailingParams;

/** A value this many windows old has less than e^−80 of the newest one's weight: none, in a float. */
const WINDOWS_THAT_COUNT = 40;

/**
 * A block that reads one column up to `offset` rows before each row. Looking back into a gap gives
 * what was last known, so that a gap costs no training rows and stops no forecast.
 */
export abstract class TrailingBlock<D extends Declaration, Learned = undefined> extends PartBlock<
  D & TrailingParams,
  Learned
> {
  /** The longest window that the block averages over, or 0 if it takes no average. */
  protected abstract get longestWindow(): number;

  /** An exponential average has no first row, and a gap may begin at any. */
  override get lookback(): number {
    return this.longestWindow === 0 && this.#offset === 0 ? 0 : Infinity;
  }

  override get shortestLag(): number {
    return this.#mayReadTarget ? Math.max(1, this.#offset) : Infinity;
  }

  [LINEAGE](): Lineages {
    const { column } = this.#own;
    if (column === null || this.#mayReadTarget) return () => ({ kind: "pastTarget" });
    return () => ({ kind: "inputs", names: [column], isLag: this.lookback > 0 });
  }

  protected override validate(params: ParamValues<D & TrailingParams>): void {
    const { column, offset } = params as ParamValues<TrailingParams>;
    if (column === null && offset === 0) throw readsOwnAnswer("the target");
  }

  protected override learn(frame: Frame): Learned {
    this.#source(frame);
    return undefined as Learned;
  }

  /** The column, or with a window its exponential average, as a part and a name like `y_ema7_lag1`. */
  protected reading(
    frame: Frame,
    window: number | null,
  ): readonly [name: string, part: ValuePart | AveragePart] {
    const { column, offset } = this.#source(frame);
    const stem = this.#own.column ?? "y";
    const lag = offset === 0 ? "" : `_lag${offset}`;
    if (window === null) return [stem + lag, { kind: "value", column, offset }];
    return [`${stem}_ema${window}${lag}`, { kind: "exponentialAverage", column, offset, window }];
  }

  protected override apply(frame: Frame, learned: Learned): Frame {
    return this.applyAfter(frame.slice(0, 0), frame, learned);
  }

  protected override applyAfter(history: Frame, frame: Frame, learned: Learned): Frame {
    const { column, offset } = this.#source(frame);
    const recent = history.slice(this.#firstRowThatCounts(history.numbers(column), offset));
    const rows = concatRows(recent.select([column]), frame.select([column]));
    const columns = partColumns(rows, this.parts(frame, learned));
    if (offset === 0) return columns.slice(recent.length);

    // Values after the last known one are for the user or the forecaster to supply. But nobody will
    // supply the target of the history.
    const lastKnown = rows.numbers(column).findLastIndex((value) => !Number.isNaN(value));
    const last = column === frame.target ? Math.max(lastKnown, recent.length - 1) : lastKnown;
    return columns.mapNumbers((values) => heldUpTo(values, last + offset)).slice(recent.length);
  }

  /** Keeps the cost of each step of a recursion from growing with the history. */
  #firstRowThatCounts(history: Float64Array, offset: number): number {
    let wanted = 1 + WINDOWS_THAT_COUNT * this.longestWindow;
    let row = Math.max(0, history.length - offset);
    while (row > 0 && wanted > 0) {
      row--;
      if (!Number.isNaN(history[row])) wanted--;
    }
    return row;
  }

  #source(frame: Frame): { readonly column: string; readonly offset: number } {
    // These throw unless the column is there and holds numbers.
    if (this.#own.column === null) frame.targetValues();
    else frame.numbers(this.#own.column);
    const column = (this.#own.column ?? frame.target) as string;
    const isTarget = column === frame.target;
    if (isTarget && this.#own.offset === 0) throw readsOwnAnswer(`the target, ${quote(column)},`);
    return { column, offset: this.#own.offset ?? (isTarget ? 1 : 0) };
  }

  /** Before the fit, a named column could turn out to be the target. */
  get #mayReadTarget(): boolean {
    const { column, offset } = this.#own;
    if (column === null) return true;
    return this.isFitted ? column === this.state.schema.target : offset !== 0;
  }

  get #offset(): number {
    return this.#own.offset ?? (this.#mayReadTarget ? 1 : 0);
  }

  get #own(): ParamValues<TrailingParams> {
    return this.params as ParamValues<TrailingParams>;
  }
}

/** Gives each missing value, up to the row `last`, the value before it. */
function heldUpTo(values: Float64Array, last: number): Float64Array {
  let held = NaN;
  return values.map((value, row) => {
    if (!Number.isNaN(value) || row > last) held = value;
    return held;
  });
}

function readsOwnAnswer(subject: string): ForesailError {
  const reason = `At offset 0, ${subject} would be used to forecast itself. Set offset to 1 or more.`;
  return new ForesailError("INVALID_PARAMETER", reason);
}
