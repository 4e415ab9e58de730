import type { StudyResult } from "@foresail/auto";
import { Frame, type FrameOptions, Panel, save, type Warning } from "@foresail/core";
import { parseConfig } from "@foresail/forecast";
import type { ReadResult } from "@foresail/io";
import type { SqlStorage } from "@foresail/sql";
import { STANDARD_INPUT, writeAtomically } from "../files.js";
import { readInput, usedColumns } from "../input.js";
import { interruptibly } from "../interruption.js";
import { withEverywhere } from "../models.js";
import { listAddresses } from "../output/addresses.js";
import { explainIfPossible } from "../output/explain.js";
import { writeHtmlReport } from "../output/html-report.js";
import { printForecast } from "../output/print-forecast.js";
import { describeTrials, withProgress } from "../output/progress.js";
import { plainTrial, summarizeStudy } from "../output/study-summary.js";
import { type RunnerFlags, withRunner } from "../runner.js";
import { buildSearch, type RunSearch, type SearchFlags } from "../search/build-search.js";
import { checkFutureRows } from "../search/future-rows.js";
import { idleFlags } from "../search/idle-flags.js";
import { renderStudy } from "../search/study-page.js";
import { prepare, type SharedFlags } from "./prepare.js";

export interface AutoFlags
  extends SearchFlags,
    RunnerFlags,
    SharedFlags,
    Pick<FrameOptions, "time" | "duplicates" | "timeScale" | "aggregation" | "absent"> {
  readonly value?: string;
  readonly freq?: string;
  readonly timezone?: string;
  readonly groupBy?: readonly string[];
  readonly quantiles?: readonly number[];
  /** False for `--no-storage`. */
  readonly storage: string | false;
  readonly top: number;
}

export async function autoCommand(file: string | undefined, flags: AutoFlags): Promise<void> {
  await prepare(flags, [file, flags.tune, ...(flags.pool ?? []), flags.storage || undefined]);
  // Only the last step needs the quantiles, and a bad list should not wait for the search.
  const { quantiles } = parseConfig({ quantiles: flags.quantiles });
  const run = await buildSearch(flags);
  const roles = { numbers: usedColumns(flags.value, flags.regressors), labels: flags.groupBy };
  const table = await readInput(file ?? STANDARD_INPUT, flags, roles);
  const data = seriesIn(table, flags);
  checkFutureRows(data, flags);
  const { result, location } = await search(run, data, flags);

  const model = withEverywhere(result.bestPipeline, "coverage", flags.coverage);
  model.fit(data as Frame & Panel);
  const components = flags.components ? { detailed: true } : false;
  const forecast = model.predict({ quantiles, components });
  if (flags.save !== undefined) await writeAtomically(flags.save, save(model));
  const explained = explainIfPossible(model, flags);
  const ofWinner = [model, forecast, explained].flatMap((each) => each.warnings);
  const ofInput = [...idleFlags(flags), ...table.warnings, ...data.warnings];
  const raised = [...ofInput, ...warningsOfSearch(result, ofWinner), ...ofWinner];
  const warnings = [...new Map(raised.map((each) => [each.message, each])).values()];
  await writeHtmlReport(flags, (plot) =>
    renderStudy(plot, { study: result, model, data, forecast, warnings }),
  );
  await printForecast(
    {
      forecast,
      history: data instanceof Frame ? data : undefined,
      warnings,
      details: detailsOf(result),
      summary: summarizeStudy(result, { top: flags.top, location }),
      additions: [explained, listAddresses(model, flags)],
    },
    flags,
  );
}

function seriesIn({ columns, timeZone }: ReadResult, flags: AutoFlags): Frame | Panel {
  const { time, value: target, freq: frequency, groupBy } = flags;
  const { duplicates, timeScale, aggregation, absent } = flags;
  const merging = { duplicates, timeScale, aggregation, absent };
  const options = { time, target, frequency, timeZone: flags.timezone ?? timeZone, ...merging };
  return groupBy ? Panel.from(columns, { ...options, groupBy }) : Frame.from(columns, options);
}

/** Trials always run on workers, so that Ctrl-C and a trial's time limit take effect at once. */
async function search(
  run: RunSearch,
  data: Frame | Panel,
  flags: AutoFlags,
): Promise<{ result: StudyResult; location: string | null }> {
  const advice = flags.storage ? "Stopped. The same command carries on from here." : "";
  return interruptibly(advice, async (signal) => {
    const storage = await openStorage(flags);
    try {
      const result = await withRunner(flags, (runner) =>
        withProgress(describeTrials, (onProgress) =>
          run(data, { runner, storage, signal, onProgress }),
        ),
      );
      return { result, location: storage?.location ?? null };
    } finally {
      await storage?.close();
    }
  });
}

async function openStorage({ storage }: AutoFlags): Promise<SqlStorage | undefined> {
  return storage === false ? undefined : (await import("@foresail/sql")).openStorage(storage);
}

/** What the winner says both in its backtest and in its final fit is told once, for the latter. */
function warningsOfSearch(
  { warnings, best }: StudyResult,
  ofWinner: readonly Warning[],
): Warning[] {
  const codesIn = (list: readonly Warning[]): Set<string> => new Set(list.map(({ code }) => code));
  const [inBacktest, inFit] = [codesIn(best.warnings), codesIn(ofWinner)];
  return warnings.filter(({ code }) => !(inBacktest.has(code) && inFit.has(code)));
}

function detailsOf({ experimentFolder, objective, best, trials }: StudyResult): object {
  return {
    experiment: experimentFolder,
    objective,
    best: plainTrial(best),
    trials: trials.map(plainTrial),
  };
}
