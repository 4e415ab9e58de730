import { ForesailError } from "../errors.js";
import type { Frame } from "../frame/frame.js";
import { countOf } from "../wording.js";
import { type BreakdownSettings, finishComponents } from "./breakdown.js";
import type { Prediction } from "./forecast.js";
import { clipTo, type Range } from "./range.js";

export interface FinishedPrediction extends Prediction {
  readonly coverage: number | null;
}

interface Finishing {
  readonly coverage: number | null;
  readonly components: BreakdownSettings | null;
  readonly range: Range;
  readonly training: Frame;
}

/** Turns a model's numbers for `rows` into those that were asked for, within the limits. */
export function finishPrediction(
  raw: Prediction,
  rows: Frame,
  { coverage, components: settings, range, training }: Finishing,
): FinishedPrediction {
  const clipped = (values: Float64Array): Float64Array => {
    if (values.length === rows.length) return new Float64Array(values).map((x) => clipTo(range, x));
    const reason = `The forecaster gave ${countOf(values.length, "value")} for ${countOf(rows.length, "row")}.`;
    throw new ForesailError("STEP_FAILED", `${reason} It must give one for each.`);
  };
  const values = clipped(raw.values);
  const components = settings ? finishComponents(raw.components, settings, training) : undefined;
  if (coverage === null) return { values, components, coverage };
  if (!raw.lower || !raw.upper) {
    const reason = "This forecaster gives no intervals. Ask for none, or use another.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "coverage" });
  }
  return { values, lower: clipped(raw.lower), upper: clipped(raw.upper), components, coverage };
}
