import type { TrackRecord } from "../accuracy/record.js";
import { relativeTo, type Scores, type Summary, summarize } from "../accuracy/scores.js";
import type { AccuracyTask } from "../accuracy/tasks.js";
import { duration, figure, paragraphs, type Row, table } from "./markdown.js";
import { winsAndFailures } from "./verdict.js";

const NO_SCORE = "–";
const MEASURES = [
  { key: "mae", name: "MAE" },
  { key: "winkler", name: "Winkler" },
] as const;

interface Standings {
  readonly tasks: readonly AccuracyTask[];
  readonly ours: TrackRecord;
  /** Has scores above zero for every task. */
  readonly baseline: TrackRecord;
  readonly peers: readonly TrackRecord[];
}

/** A summary, the MAE of each task, and where Foresail lost or an entrant has no score. */
export function describeStandings(standings: Standings): string {
  const { tasks, ours, baseline, peers } = standings;
  const summary = [ours, baseline, ...peers].map((record) => summaryRow(record, standings));
  const byTask = tasks.map((task) => taskRow(task, standings));
  const wins = tasks.flatMap((task) => winsAt(task, standings));
  const withoutWins = peers.length > 0 ? "No peer was more accurate." : "No peer ran.";
  return paragraphs(
    table(summary, 1),
    "MAE as a ratio to seasonal naive's:",
    table(byTask, 1),
    winsAndFailures(wins, withoutWins, [ours, ...peers].flatMap(excusesOf)),
  );
}

function ratio(value: number | undefined): string {
  return value === undefined ? NO_SCORE : value.toFixed(2);
}

function ratiosAt(
  task: AccuracyTask,
  record: TrackRecord,
  baseline: TrackRecord,
): Scores | undefined {
  const [scores, base] = [record.scores.get(task), baseline.scores.get(task)];
  return scores && base && relativeTo(base, scores);
}

/** Nothing unless the record has scores for all these tasks. */
function summaryOver(
  tasks: readonly AccuracyTask[],
  record: TrackRecord,
  baseline: TrackRecord,
): Summary | undefined {
  const ratios = tasks.flatMap((task) => ratiosAt(task, record, baseline) ?? []);
  return ratios.length > 0 && ratios.length === tasks.length ? summarize(ratios) : undefined;
}

function summaryRow(record: TrackRecord, { tasks, ours, baseline }: Standings): Row {
  const done = tasks.filter((task) => record.scores.has(task));
  const own = summaryOver(done, record, baseline);
  const isPartialPeer = record !== ours && done.length < tasks.length;
  const beside = isPartialPeer ? summaryOver(done, ours, baseline) : undefined;
  return {
    Library: record.title,
    Tasks: `${done.length} of ${tasks.length}`,
    MAE: ratio(own?.mae),
    Winkler: ratio(own?.winkler),
    Coverage: own ? `${(100 * own.coverage).toFixed(1)}%` : NO_SCORE,
    "Worst MAE": ratio(own?.worstMae),
    Time: own ? duration(own.seconds) : NO_SCORE,
    "Foresail on the same: MAE, Winkler": beside
      ? `${ratio(beside.mae)}, ${ratio(beside.winkler)}`
      : "",
  };
}

function taskRow(task: AccuracyTask, { ours, baseline, peers }: Standings): Row {
  const base = baseline.scores.get(task);
  const cells = [ours, ...peers].map((record) => [
    record.title,
    ratio(ratiosAt(task, record, baseline)?.mae),
  ]);
  return {
    Task: task.title,
    ...Object.fromEntries(cells),
    "Seasonal naive's MAE": base ? figure(base.mae) : NO_SCORE,
  };
}

/** One sentence, if anyone beat Foresail. Seasonal naive counts too. */
function winsAt(task: AccuracyTask, { ours, baseline, peers }: Standings): string[] {
  const own = ours.scores.get(task);
  if (own === undefined) return [];
  const clauses = MEASURES.flatMap(({ key, name }) => {
    const leads = [baseline, ...peers].flatMap(({ title, scores }) => {
      const theirs = scores.get(task)?.[key] ?? Infinity;
      const lead = 100 * (1 - theirs / own[key]);
      return lead > 0 ? [`${title} by ${lead < 1 ? "under 1" : lead.toFixed(0)}%`] : [];
    });
    return leads.length > 0 ? [`${name} is lower for ${leads.join(", ")}.`] : [];
  });
  return clauses.length > 0 ? [`${task.title}: ${clauses.join(" ")}`] : [];
}

/** A sentence for each reason, with the tasks that it holds for. */
function excusesOf({ title, excuses }: TrackRecord): string[] {
  return [...new Set(excuses.values())].map((reason) => {
    const titles = [...excuses].filter(([, why]) => why === reason).map(([task]) => task.title);
    return `${title} ${reason}: ${titles.join("; ")}.`;
  });
}
