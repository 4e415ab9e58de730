import { need } from "../checks.js";
import { countAxis } from "../draw/axes.js";
import { dotLayer, lineLayer } from "../draw/layers.js";
import { BLUE, GREY } from "../draw/palette.js";
import { drawPanels } from "../draw/panels.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import { isKnown } from "../numbers.js";
import type { StudyLike } from "../results.js";

/** A score this many times as far from the best as the median is would flatten all the others. */
const FURTHEST_SHOWN = 10;

/** Each trial's score in the order of the search, and the best so far, as SVG. */
export function plotProgress(study: StudyLike, options: ChartOptions = {}): string {
  const best = study?.leaderboard?.[0]?.score;
  need(isKnown(best), "plotProgress", "the result of Auto or Tune, with a complete trial");
  const scores = Float64Array.from(study.trials, ({ score }) => score ?? NaN);
  // Nearer to the winner is better, whichever way the metric runs.
  const distanceOf = (score: number): number => Math.abs(score - best);
  let leader = NaN;
  const leaders = scores.map((score) => {
    if (Number.isNaN(leader) || distanceOf(score) < distanceOf(leader)) leader = score;
    return leader;
  });

  const distances = scores.filter(isKnown).map(distanceOf).sort();
  const reach = FURTHEST_SHOWN * distances[Math.floor(distances.length / 2)] || Infinity;
  const ifNear = (score: number): number => (distanceOf(score) <= reach ? score : NaN);
  const hidden = distances.filter((distance) => distance > reach).length;
  const name = hidden > 0 ? `Trial (${hidden} off the scale)` : "Trial";
  const numbers = scores.map((_, index) => index + 1);
  const layers = [
    dotLayer(numbers, scores.map(ifNear), { name, color: GREY }),
    lineLayer(numbers, leaders.map(ifNear), { name: "Best so far", color: BLUE }),
  ];
  const sheet = new Sheet("plotProgress", `${study.objective}, trial by trial`, options);
  return drawPanels(sheet, [{ layers }], countAxis).toSvg();
}
