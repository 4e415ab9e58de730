import type { ForecastProgress } from "@foresail/forecast";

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
export async function withProgress<Result>(
  work: (onProgress?: (progress: ForecastProgress) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work();
  let lastDrawn = -Infinity;
  const draw = (progress: ForecastProgress): void => {
    if (progress.stage === "series" && performance.now() - lastDrawn < REDRAW_MS) return;
    lastDrawn = performance.now();
    process.stderr.write(CLEAR_LINE + describe(progress));
  };
  try {
    return await work(draw);
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

function describe({ stage, completed, total }: ForecastProgress): string {
  if (total <= 1) return `${LABELS[stage]}…`;
  const bar = "█".repeat(Math.round((BAR_WIDTH * completed) / total)).padEnd(BAR_WIDTH, "░");
  return `${LABELS[stage]} ${bar} ${completed} of ${total} ${stage === "series" ? "series" : "fits"}`;
}
