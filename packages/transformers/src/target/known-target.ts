import { ForesailError, type Frame } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";

/** Throws unless the target has `needed` values. `subject` starts the sentence that says so. */
export function requireKnown(frame: Frame, needed: number, subject: string): void {
  const count = frame.targetValues().filter(Number.isFinite).length;
  if (count >= needed) return;
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `${subject} needs ${countOf(needed, "value")}, but column ${quote(frame.target)} has ` +
      `${count}. Give more, or leave this step out.`,
  );
}
