import { checkHistory, isObject, need } from "../checks.js";
import {
  BOTTOM_AXIS_HEIGHT,
  countAxis,
  drawBottomAxis,
  type Span,
  timeAxis,
} from "../draw/axes.js";
import { BLUE, GREY } from "../draw/palette.js";
import { type ChartOptions, type Key, Sheet } from "../draw/sheet.js";
import { label } from "../draw/text.js";
import { element, type Markup } from "../markup.js";
import type { HistoryLike, SearchLike } from "../results.js";

type Folded = Pick<SearchLike, "folds">;
type FoldsWithHistory = (Folded | { readonly cv: Folded | null }) & {
  readonly history?: HistoryLike;
};

const TRAINING: Key = { name: "Training", color: GREY, shape: "box", opacity: 0.45 };
const TEST: Key = { name: "Test", color: BLUE, shape: "box" };
const ROW_HEIGHT = 22;
const MOST_FULL_ROWS = 15;
const LEFT_MARGIN = 60;

/** The rows that each fold trains and tests on, by date if there is a history, as SVG. */
export function plotFolds(result: FoldsWithHistory, options: ChartOptions = {}): string {
  need(isObject(result), "plotFolds", "the result of a search, or of runForecast");
  const folds = ("cv" in result ? result.cv : result)?.folds;
  need(folds?.length, "plotFolds", "folds. A run has none if it was not cross-validated");
  const { history } = result;
  if (history) checkHistory("plotFolds", history);
  const rowCount = folds.reduce((most, { testEnd }) => Math.max(most, testEnd), 0);
  const time = history?.wallTime();
  need(!time || time.length >= rowCount, "plotFolds", "the history that the folds were cut from");

  const sheet = new Sheet("plotFolds", "Folds of cross-validation", options);
  const across: Span = [LEFT_MARGIN, sheet.width - 8];
  const placeOf = (row: number): number => (time ? time[Math.min(row, time.length - 1)] : row);
  const span: Span = [placeOf(0), placeOf(time?.length ?? rowCount)];
  const axis = (time ? timeAxis : countAxis)(span, across);
  const labelEvery = Math.ceil(folds.length / MOST_FULL_ROWS);
  const height = ROW_HEIGHT / labelEvery;
  const bar = ({ name, color, opacity }: Key, start: number, end: number): Markup => {
    const [x, right] = [axis.scale(placeOf(start)), axis.scale(placeOf(end))];
    const place = { x, y: 0.2 * height, width: Math.max(2, right - x), height: 0.6 * height };
    return element("rect", { "data-name": name, ...place, fill: color, opacity });
  };

  sheet.legend([TRAINING, TEST]);
  for (const [index, { trainStart, trainEnd, testStart, testEnd }] of folds.entries()) {
    const name = index % labelEvery === 0 && label(`Fold ${index + 1}`, 0, height / 2 + 4);
    sheet.add(height, [name, bar(TRAINING, trainStart, trainEnd), bar(TEST, testStart, testEnd)]);
  }
  return sheet.add(BOTTOM_AXIS_HEIGHT, drawBottomAxis(axis, across, sheet.width)).toSvg();
}
