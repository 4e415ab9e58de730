import { ForesailError, type Frame, type FrameOptions, warn } from "@foresail/core";
import { countOf, isBlank, layoutOf } from "@foresail/core/internal";
import type { DataSettings } from "../settings/data-settings.js";
import { checkSpan, UNIT_LENGTHS } from "./spans.js";

const ALIASES = {
  Second: "S",
  Minute: "min",
  QuarterHour: "min",
  Hour: "H",
  Day: "D",
  Month: "MS",
};
const AGGREGATIONS = { Mean: "mean", Sum: "sum", Minimum: "min", Maximum: "max" } as const;

export function scaleOptions(
  { timeScale, aggregation }: DataSettings,
  isTargetFlag: boolean,
): FrameOptions {
  if (timeScale === null) return {};
  const { baseUnit, value } = timeScale;
  checkSpan("timeScale", timeScale, UNIT_LENGTHS[baseUnit]);
  return {
    timeScale: `${baseUnit === "QuarterHour" ? 15 * value : value}${ALIASES[baseUnit]}`,
    aggregation: AGGREGATIONS[aggregation ?? (isTargetFlag ? "Maximum" : "Mean")],
    duplicates: "first",
  };
}

export function checkCanScale(frame: Frame, { timeScale }: DataSettings): void {
  const { merging } = layoutOf(frame);
  const isMonthly = /^\d*B?[MQA]S?(-|$)/.test(merging.sampling?.frequency ?? "");
  if (!isMonthly || timeScale?.baseUnit === "Month") return;
  const reason = "The rows are monthly or slower, so their timeScale can only be in months.";
  throw new ForesailError("INVALID_PARAMETER", reason);
}

/** Repeated timestamps go before the rows are aggregated, where a sum would otherwise hide it. */
export function warnOfRepeats(cells: ArrayLike<unknown>): void {
  const times = Array.from(cells, (cell) => (cell instanceof Date ? cell.getTime() : cell));
  const known = times.filter((time) => !isBlank(time));
  const repeats = known.length - new Set(known).size;
  if (repeats === 0) return;
  const finding = `Dropped ${countOf(repeats, "row")} that repeated an earlier row's timestamp.`;
  warn("REPEATED_TIMESTAMPS", `${finding} If they are other series, set groupKeys.`);
}
