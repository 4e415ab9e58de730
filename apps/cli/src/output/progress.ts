import type { ForecastProgress } from "@foresail/forecast";

const CLEAR_LINE = "\r\x1b[K";
const BAR_WIDTH = 20;

const LABELS: Readonly<Record<ForecastProgress["stage"], string>> = {
  preparing: "Preparing",
  crossValidation: "Cross-validating",
  backtest: "Backtesting",
  forecast: "Fitting the forecast",
};

/** Runs work with a line of progress on standard error, if a person is watching it. */
export async function withProgress<Result>(
  work: (onProgress?: (progress: ForecastProgress) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work();
  try {
    return await work((progress) => process.stderr.write(CLEAR_LINE + describe(progress)));
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

function describe({ stage, completed, total }: ForecastProgress): string {
  if (total <= 1) return `${LABELS[stage]}…`;
  const bar = "█".repeat(Math.round((BAR_WIDTH * completed) / total)).padEnd(BAR_WIDTH, "░");
  return `${LABELS[stage]} ${bar} ${completed} of ${total} fits`;
}
