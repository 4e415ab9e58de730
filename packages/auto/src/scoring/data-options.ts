import type { PanelFitOptions } from "@foresail/core";
import { FRAME_OPTIONS } from "@foresail/core/internal";

const DATA_OPTIONS: readonly string[] = [...FRAME_OPTIONS, "groupBy", "origin"];

/** Sets the options that say how to read the data apart from the rest. */
export function splitDataOptions(options: object): { ofData: PanelFitOptions; others: object } {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    ofData: Object.fromEntries(entries.filter(([name]) => DATA_OPTIONS.includes(name))),
    others: Object.fromEntries(entries.filter(([name]) => !DATA_OPTIONS.includes(name))),
  };
}
