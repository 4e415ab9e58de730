import { parseTime } from "@foresail/core/internal";
import { checkHistory, need } from "../checks.js";
import { ruleLayer } from "../draw/layers.js";
import { ORANGE } from "../draw/palette.js";
import { drawPanels } from "../draw/panels.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import type { HistoryLike } from "../results.js";
import { historyLayer, nameOf } from "./series-layers.js";

interface ChangepointsWithHistory {
  readonly history: HistoryLike;
  /** Silverkite's `changepoints`, or those of Prophet's summary. */
  readonly changepoints: readonly (string | { readonly time: string })[];
}

/** The whole history, with a rule wherever the fitted trend bends, as SVG. */
export function plotChangepoints(
  result: ChangepointsWithHistory,
  options: ChartOptions = {},
): string {
  const caller = "plotChangepoints";
  need(Array.isArray(result?.changepoints), caller, "{ history, changepoints }, the latter a list");
  const { history, changepoints }: ChangepointsWithHistory = result;
  checkHistory(caller, history);
  // With no zone, a time is read as its clock shows it.
  const times = changepoints.map((x) => parseTime(typeof x === "string" ? x : x.time, null));
  const name = times.length > 0 ? "Change of trend" : "Change of trend (none)";
  const layers = [historyLayer(history), ruleLayer(times, { name, color: ORANGE })];
  const sheet = new Sheet(caller, `Changepoints of ${nameOf(history)}`, options);
  return drawPanels(sheet, [{ layers }]).toSvg();
}
