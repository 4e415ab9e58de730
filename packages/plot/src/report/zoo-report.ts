import type { Warning } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { plotImportances, type ZooVariables } from "../charts/importances.js";
import { need } from "../results.js";
import { chart, paragraph, section } from "./blocks.js";
import { describeMany, leadOfMany } from "./many-series.js";
import { describeSteps, leadOfOne } from "./one-series.js";
import { type ReportOptions, writePage } from "./page.js";
import { seriesOfZoo, type ZooFacts, type ZooRow } from "./zoo-series.js";

/** What a zoo's `build`, `rebuild` or `predict` returns. */
interface ZooRun {
  readonly predictions: readonly ZooRow[];
  readonly warnings?: readonly Warning[];
}

interface ZooSummaryLike extends ZooFacts, ZooVariables {
  readonly models: readonly unknown[];
}

const METHODS = {
  outOfSample: "The zoo was tested on rows that were kept out of its training.",
  inSample:
    "The zoo was tested only on rows that it had learned from, so expect larger errors in " +
    "future. For a fair test, set outOfSampleRows.",
};

/** One self-contained HTML page on a job of a zoo, whose `summary()` is the second argument. */
export function reportZoo(run: ZooRun, zoo: ZooSummaryLike, options: ReportOptions = {}): string {
  const caller = "reportZoo";
  need(run?.predictions && zoo?.variables, caller, "the result of a job, and then zoo.summary()");
  const { predictions, warnings } = run;
  const isFair = predictions.some(({ type, target }) => type === "outOfSample" && target !== null);
  const sample = isFair ? "outOfSample" : "inSample";
  const series = seriesOfZoo(predictions, sample, zoo);
  need(series.length > 0, caller, "a production forecast among the predictions");

  const [first] = series;
  const isOne = series.length === 1;
  const size = countOf(zoo.models.length, "small model");
  const body = [
    isOne ? leadOfOne(first, METHODS[sample]) : leadOfMany(series, METHODS[sample]),
    section(
      "What the forecast rests on",
      paragraph(`The zoo has ${size}. This is how much each column of the table matters to it.`),
      chart((width) => plotImportances(zoo, width)),
    ),
  ];
  const subtitle = isOne ? describeSteps(first.forecast) : describeMany(series);
  const title = `Forecast of ${zoo.targetName}`;
  return writePage(caller, { title, subtitle, body, warnings }, options);
}
