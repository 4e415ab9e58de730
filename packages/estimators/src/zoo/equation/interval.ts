import { normalQuantile } from "@foresail/core/internal";
import type { Equation } from "./equation.js";

/** The distance from a forecast to either bound of an interval with this coverage. */
export function halfWidth({ error }: Equation, coverage: number): number {
  return normalQuantile((1 + coverage) / 2) * error;
}
