import { BASELINE, type Entrant, entrantsOf, OURS } from "../accuracy/entrants.js";
import { recordOf, type TrackRecord } from "../accuracy/record.js";
import { type AccuracyTask, accuracyTasks } from "../accuracy/tasks.js";
import type { Plan } from "../plan.js";
import { list, paragraphs } from "../report/markdown.js";
import { describeStandings } from "../report/standings.js";

/** The default forecast of each library from rolling origins, against seasonal naive's. */
export function accuracy(plan: Plan): string {
  const { series, skipped } = accuracyTasks(plan);
  const enter = (entrant: Entrant, tasks: readonly AccuracyTask[]): TrackRecord => {
    if (tasks.length > 0) plan.announce(`Accuracy of ${entrant.title}`);
    return recordOf(entrant, tasks);
  };
  const baseline = enter(BASELINE, series);
  const tasks = series.filter((task) => (baseline.scores.get(task)?.mae ?? 0) > 0);
  const withoutRatios = series
    .filter((task) => !tasks.includes(task))
    .map((task) => {
      const reason = baseline.excuses.get(task) ?? "makes no error, so there is no ratio to it";
      return `${task.title} was left out: seasonal naive ${reason}.`;
    });
  const leftOut = list([...skipped, ...withoutRatios]);
  if (tasks.length === 0) return paragraphs("No task ran.", leftOut);

  const ours = enter(OURS, tasks);
  const peers = plan.peers.flatMap(entrantsOf).map((entrant) => enter(entrant, tasks));
  return paragraphs(describeStandings({ tasks, ours, baseline, peers }), leftOut);
}
