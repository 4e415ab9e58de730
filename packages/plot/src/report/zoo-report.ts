import type { Warning } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { plotImportances, type ZooVariables } from "../charts/importances.js";
import { need } from "../checks.js";
import type { Content } from "../markup.js";
import { chart, paragraph, section } from "./blocks.js";
import { describeMany, leadOfMany } from "./many-series.js";
import { describeSteps, figuresSection, leadOfOne } from "./one-series.js";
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
  outOfSample: { account: "The zoo was tested on rows that were kept out of its training." },
  inSample: {
    account: "The zoo was tested on its own training rows, for want of any outOfSampleRows.",
    caveat: "The backtest is on rows that the zoo learned from, so expect larger errors in future.",
  },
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
  const body = [
    isOne ? leadOfOne(first, METHODS[sample]) : leadOfMany(series, METHODS[sample]),
    modelSection(zoo),
    isOne && figuresSection(first.forecast),
  ];
  const subtitle = isOne ? describeSteps(first.forecast) : describeMany(series);
  const title = `Forecast of ${zoo.targetName}`;
  return writePage(caller, { title, subtitle, body, warnings }, options);
}

function modelSection(zoo: ZooSummaryLike): Content {
  const size = `The zoo has ${countOf(zoo.models.length, "small model")}`;
  const parts =
    zoo.variables.length > 1
      ? [
          paragraph(`${size}. This is how much each column of the table matters to it.`),
          chart((width) => plotImportances(zoo, width)),
        ]
      : paragraph(`${size}, and nothing to go by but the calendar and the series' own past.`);
  return section("What the forecast rests on", parts);
}
