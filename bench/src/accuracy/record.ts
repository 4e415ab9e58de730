import type { Answer } from "../contenders/protocol.js";
import { ask } from "../measure/ask.js";
import type { Failure } from "../measure/process.js";
import { isFailure } from "../measure/sampling.js";
import type { Entrant } from "./entrants.js";
import { type Outcome, type Scores, score } from "./scores.js";
import { type AccuracyTask, COVERAGE } from "./tasks.js";

/** How an entrant did. Each task is in one of the two maps. */
export interface TrackRecord {
  readonly title: string;
  readonly scores: ReadonlyMap<AccuracyTask, Scores>;
  /** Why a task has no scores, in words that follow the title. */
  readonly excuses: ReadonlyMap<AccuracyTask, string>;
}

/** Has one process make all the forecasts of an entrant, and scores them. */
export function recordOf(entrant: Entrant, tasks: readonly AccuracyTask[]): TrackRecord {
  const { title, method, command, limit } = entrant;
  const scores = new Map<AccuracyTask, Scores>();
  const excuses = new Map<AccuracyTask, string>();
  for (const task of tasks) {
    if (limit && !task.folds.every(({ given }) => limit.admits(given))) {
      excuses.set(task, limit.reason);
    }
  }
  const admitted = tasks.filter((task) => !excuses.has(task));
  const batch = admitted.flatMap(({ folds }) =>
    folds.map(({ given }) => ({ ...given, name: method })),
  );
  const answers = batch.length > 0 ? ask<Answer[]>(command, { tasks: batch }) : [];
  for (const task of admitted) {
    const result = isFailure(answers) ? answers : judge(task, answers.splice(0, task.folds.length));
    if (isFailure(result)) excuses.set(task, `failed (${result.failure.replace(/\s+/g, " ")})`);
    else scores.set(task, result);
  }
  return { title, scores, excuses };
}

/** One bad origin fails the task, since a mean over the rest would flatter. */
function judge({ folds }: AccuracyTask, answers: readonly Answer[]): Scores | Failure {
  if (folds.every(({ actual }) => actual.every(Number.isNaN))) {
    return { failure: "no outcome is known" };
  }
  const outcomes: Outcome[] = [];
  for (const [rank, answer] of answers.entries()) {
    if (isFailure(answer)) return answer;
    const { actual } = folds[rank];
    const isWhole = (numbers: readonly number[]): boolean =>
      numbers.length === actual.length && numbers.every(Number.isFinite);
    if (![answer.values, answer.lower, answer.upper].every(isWhole)) {
      return { failure: "a forecast or bound is missing" };
    }
    outcomes.push({ ...answer, actual });
  }
  return score(outcomes, COVERAGE);
}
