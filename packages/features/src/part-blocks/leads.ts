import { ForesailError, type Frame, param } from "@foresail/core";
import { overlay, quote, readLike, startingRow } from "@foresail/core/internal";
import { LINEAGE, type Lineages } from "../lineage.js";
import { distinctList, rowCount } from "../row-params.js";
import { type NamedPart, PartBlock } from "./part-block.js";

const params = {
  /** The column to look ahead at. It cannot be the target. */
  column: param.string(),
  /** A column for each of these distances: `[1]` gives `holiday_lead1`. */
  orders: distinctList(rowCount)
    .default([1])
    .tune([[1], [1, 2]]),
  /** A table of the column's values, for leads that reach past the rows being transformed. */
  futureDf: param.table().orNull(),
};

/** Later values of a column that is known ahead, such as holidays or planned prices. */
export class Leads extends PartBlock<typeof params, Frame | null> {
  static readonly id = "Leads";
  static readonly params = params;

  [LINEAGE](): Lineages {
    return () => ({ kind: "inputs", names: [this.params.column] });
  }

  protected override learn(frame: Frame): Frame | null {
    const { column, futureDf } = this.params;
    // This throws unless the column is there and holds numbers.
    frame.numbers(column);
    if (column === frame.target) {
      const reason = `${quote(column)} is the target, so its later values are not known.`;
      throw new ForesailError("INVALID_PARAMETER", `${reason} Look ahead at another column.`);
    }
    if (futureDf === null) return null;
    if (Object.hasOwn(futureDf, column)) return readLike(futureDf, frame).select([column]);
    const reason = `futureDf has no column ${quote(column)}. Give it one beside the time.`;
    throw new ForesailError("UNKNOWN_COLUMN", reason);
  }

  protected parts(): NamedPart[] {
    const { column, orders } = this.params;
    return orders.map((order) => [
      `${column}_lead${order}`,
      { kind: "value", column, offset: -order },
    ]);
  }

  protected override apply(frame: Frame, known: Frame | null): Frame {
    if (known === null || frame.length === 0) return super.apply(frame, known);
    const end = startingRow(known, frame) + frame.length;
    const reach = Math.max(0, ...this.params.orders);
    const later = known.slice(Math.max(0, end), Math.max(0, end + reach));
    const rows = later.length === 0 ? frame : overlay(frame, later);
    return super.apply(rows, known).slice(0, frame.length);
  }
}
