import type { StudyProgress } from "@foresail/auto";
import type { ForecastProgress } from "@foresail/forecast";
import { numberFormat, plural, printable } from "./text.js";

const CLEAR_LINE = "\r\x1b[K";
const BAR_WIDTH = 20;
/** Thousands of series may finish in a second. */
const REDRAW_MS = 50;

const LABELS: Readonly<Record<ForecastProgress["stage"], string>> = {
  preparing: "Preparing",
  crossValidation: "Cross-validating",
  backtest: "Backtesting",
  forecast: "Fitting the forecast",
  series: "Forecasting",
};

/** Runs work with a line of progress on standard error, if a person is watching it. */
export async function withProgress<Progress extends { readonly stage: string }, Result>(
  describe: (progress: Progress) => string,
  work: (onProgress?: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work();
  let lastDrawn = -Infinity;
  let lastStage = "";
  let pending: NodeJS.Timeout | undefined;
  const draw = (progress: Progress): void => {
    clearTimeout(pending);
    const isNewStage = progress.stage !== lastStage;
    if (!isNewStage && performance.now() - lastDrawn < REDRAW_MS) {
      pending = setTimeout(draw, REDRAW_MS, progress);
      return;
    }
    lastDrawn = performance.now();
    lastStage = progress.stage;
    // A line that wrapped could not be cleared.
    const width = (process.stderr.columns || Infinity) - 1;
    process.stderr.write(CLEAR_LINE + printable(describe(progress)).slice(0, width));
  };
  try {
    return await work(draw);
  } finally {
    clearTimeout(pending);
    process.stderr.write(CLEAR_LINE);
  }
}

export function describeFits({ stage, completed, total }: ForecastProgress): string {
  if (total <= 1) return `${LABELS[stage]}…`;
  return `${LABELS[stage]} ${bar(completed, total)} ${stage === "series" ? "series" : "fits"}`;
}

export function describeTrials({
  stage,
  completed,
  total,
  objective,
  best,
}: StudyProgress): string {
  const count = total === null ? plural(completed, "trial") : bar(completed, total);
  const doing = `${stage === "pool" ? "Trying" : "Tuning"} ${count}`;
  if (best === null) return doing;
  return `${doing}, best ${objective} ${numberFormat([best.score])(best.score)}: ${best.name}`;
}

function bar(completed: number, total: number): string {
  const filled = "█".repeat(Math.round((BAR_WIDTH * completed) / total));
  return `${filled.padEnd(BAR_WIDTH, "░")} ${completed} of ${total}`;
}
