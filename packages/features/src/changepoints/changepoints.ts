import { type Frame, param } from "@foresail/core";
import { parseTime, toWallTime } from "@foresail/core/internal";
import { HingeBlock } from "./hinge-block.js";

const params = {
  /** Where the slope may change. A date after the last training row has no effect. */
  dates: param.list(param.time()),
};

/** Trend changepoints at given dates. */
export class Changepoints extends HingeBlock<typeof params> {
  static readonly id = "Changepoints";
  static readonly params = params;

  protected place(frame: Frame): number[] {
    return onClockOf(frame, this.params.dates);
  }
}

export function onClockOf({ timeZone }: Frame, dates: readonly string[]): number[] {
  return dates.map((date) => toWallTime(parseTime(date, timeZone), timeZone));
}
