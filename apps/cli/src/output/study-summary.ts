import type { StudyResult, Trial } from "@foresail/auto";
import { plainParams, settingsOf } from "./params.js";
import { numberFormat, plural, printable, table } from "./text.js";

const SETTING_DIGITS = 3;

/** The paragraphs that say what a search tried, and what won. */
export function summarizeStudy(
  { leaderboard, trials, objective, best, experimentFolder }: StudyResult,
  { top, location }: { readonly top: number; readonly location: string | null },
): string[] {
  const shown = leaderboard.slice(0, top);
  const columns = [objective, ...otherColumns(best, objective)];
  const formats = columns.map((key) => numberFormat(shown.map(({ metrics }) => metrics[key])));
  const rows = shown.map((trial, place) => [
    String(place + 1),
    labelOf(trial),
    ...columns.map((key, column) => formats[column](trial.metrics[key])),
    trial.elapsedTime?.toFixed(2) ?? "",
  ]);
  const header = ["", "model", ...columns.map((key) => key.replace(/_mean$/, "")), "seconds"];
  const title = `The best ${shown.length} of ${plural(trials.length, "trial")}, by ${objective}`;
  const kept = location === null ? [] : [`Stored in ${location}, as ${experimentFolder}`];
  return [
    [title, table([header, ...rows], [1]), ...kept.map(printable)].join("\n"),
    printable([`Winner: ${labelOf(best)}`, ...settingLines(best)].join("\n")),
  ];
}

/** A trial as plain data, without its pipeline. */
export function plainTrial(trial: Trial): object {
  const { study, number, name, hash, state, score, metrics, elapsedTime, error } = trial;
  const params = plainParams(trial.params);
  return { study, number, name, hash, state, params, score, metrics, elapsedTime, error };
}

/** The other metrics, aggregated as the objective is. */
function otherColumns({ metrics }: Trial, objective: string): string[] {
  const suffix = /_(percentile_\d+|[a-z]+)$/.exec(objective)?.[0] ?? "";
  return Object.keys(metrics).filter((key) => key !== objective && key.endsWith(suffix));
}

function labelOf({ name, number, params }: Trial): string {
  return Object.keys(params).length === 0 ? name : `${name}, trial ${number}`;
}

function settingLines({ params }: Trial): string[] {
  const rounded = Object.entries(plainParams(params)).map(([address, value]) => [
    address.replace(/^forecaster__/, ""),
    typeof value === "number" && !Number.isInteger(value)
      ? Number(value.toPrecision(SETTING_DIGITS))
      : value,
  ]);
  return settingsOf(Object.fromEntries(rounded)).map((setting) => `  ${setting}`);
}
