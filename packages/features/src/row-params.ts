import { type AnyParam, type InputOf, type Param, param, type ValueOf } from "@foresail/core";

export const MOST_ROWS = 1_000_000;

/** A length or a distance in rows. */
export const rowCount = param.integer({ min: 1, max: MOST_ROWS });

/** A list whose items each name a column, and so must differ. */
export function distinctList<Item extends AnyParam>(
  item: Item,
): Param<readonly ValueOf<Item>[], readonly InputOf<Item>[]> {
  return param.list(item).check("have no value twice", (all) => new Set(all).size === all.length);
}
