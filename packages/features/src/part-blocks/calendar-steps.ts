import { param } from "@foresail/core";
import { LINEAGE, type Lineages } from "../lineage.js";
import { distinctList } from "../row-params.js";
import { type NamedPart, PartBlock } from "./part-block.js";

/** The last weekday and month have no step, since it would always be 1. */
const STEPS = {
  dow: { kind: "weekdayUpTo", count: 6 },
  month: { kind: "monthUpTo", count: 11 },
} as const;

const params = {
  /** The time features to make steps of: the weekday, from Monday, and the month. */
  features: distinctList(param.oneOf("dow", "month"))
    .default(["dow"])
    .tune([["dow"], ["dow", "month"]]),
};

/**
 * Columns that are 1 up to a weekday or a month, named like `dow_upto_5`. One of them sets a run of
 * days apart, which takes several dummies, so they suit a regressor that selects or shrinks.
 */
export class CalendarSteps extends PartBlock<typeof params> {
  static readonly id = "CalendarSteps";
  static readonly params = params;

  [LINEAGE](): Lineages {
    return (column) => ({ kind: "time", feature: column.startsWith("dow") ? "dow" : "month" });
  }

  protected parts(): NamedPart[] {
    return this.params.features.flatMap((feature) => {
      const { kind, count } = STEPS[feature];
      const values = Array.from({ length: count }, (_, index) => index + 1);
      return values.map((value): NamedPart => [`${feature}_upto_${value}`, { kind, value }]);
    });
  }
}
