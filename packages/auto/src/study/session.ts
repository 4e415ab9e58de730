import type { Registry } from "@foresail/core";
import type { JobResult, Runner } from "@foresail/model-selection";
import type { FitSettings, StudyProgress } from "../fit-options.js";
import type { AnyModel } from "../scoring/any-model.js";
import { directionOf, objectiveOf, type TestBed } from "../scoring/test-bed.js";
import { resultFrom, type TrialOutput, trialBatch } from "../scoring/trial-job.js";
import type { StoredStudy, StoredTrial, StudyStorage } from "../storage/study-storage.js";
import { type Plan, type Proposal, runningTrial } from "./plan.js";
import { Study } from "./study.js";
import { deservesMoreTime, rank, trialFrom } from "./trial.js";

/** A small space that has been gone through gives nothing but repeats. */
const MOST_REPEATS_IN_A_ROW = 100;

/** One study to fill, and the limits for it. */
export interface Stage extends Pick<StudyProgress, "stage" | "total"> {
  readonly study: Study;
  readonly plan: Plan;
  readonly nTrials: number | null;
  /** The time, by `performance.now`, after which it starts no trial. */
  readonly deadline: number;
}

interface SessionParts {
  readonly bed: TestBed;
  readonly settings: FitSettings;
  readonly runner: Runner;
  readonly storage: StudyStorage;
  readonly registry: Registry;
}

/** One call of `fit`. It hands the trials of all its stages to the runner as one batch. */
export class Session {
  readonly #parts: SessionParts;
  readonly #studies: Study[] = [];
  /** By the index of their input, until they end. */
  readonly #underWay = new Map<number, { readonly study: Study; readonly trial: StoredTrial }>();
  #startedCount = 0;
  #reportedCount = -1;
  #isOver = false;

  constructor(parts: SessionParts) {
    this.#parts = parts;
  }

  async open(wanted: StoredStudy): Promise<Study> {
    const study = await Study.open(wanted, this.#parts.storage);
    this.#studies.push(study);
    return study;
  }

  /** A stage is asked for only once the one before has ended, or has run out of time. */
  async run(stages: AsyncIterable<Stage>): Promise<void> {
    const { bed, settings, runner } = this.#parts;
    try {
      await runner.run(trialBatch(this.#models(stages), bed, settings.callback !== null), {
        onResult: (result, index) => this.#record(result, index),
        signal: settings.signal ?? undefined,
        jobTimeout: settings.trialTimeout ?? undefined,
      });
    } finally {
      this.#isOver = true;
      // If the storage is what failed, its trials count as abandoned anyway.
      await Promise.allSettled(this.#studies.map((study) => study.dropOwnTrials()));
    }
  }

  async *#models(stages: AsyncIterable<Stage>): AsyncGenerator<AnyModel> {
    for await (const stage of stages) yield* this.#fill(stage);
  }

  async *#fill(stage: Stage): AsyncGenerator<AnyModel> {
    const { study, plan, nTrials } = stage;
    let repeats = 0;
    for (;;) {
      await study.refresh();
      if (this.#isOver) return;
      this.#report(stage);
      if (performance.now() >= stage.deadline && this.#trials.length > 0) return;

      const isFull =
        nTrials === null ? repeats >= MOST_REPEATS_IN_A_ROW : study.nextNumber >= nTrials;
      const next = isFull ? "done" : plan(study);
      if (next === "done" && !study.hasRunningTrials) return;
      const twin = typeof next === "string" ? undefined : this.#twinOf(next);
      if (typeof next === "string" || twin?.state === "running") {
        await study.whenStale();
        continue;
      }
      repeats = twin ? repeats + 1 : 0;
      yield* this.#try(next, twin, study);
    }
  }

  /** Yields the proposal's model, unless its outcome is known or another search is quicker. */
  async *#try(
    proposal: Proposal,
    twin: StoredTrial | undefined,
    study: Study,
  ): AsyncGenerator<AnyModel> {
    const { model } = proposal;
    const trial = runningTrial(study.nextNumber, proposal);
    if (twin) {
      const { number, name, params } = trial;
      // A failure keeps its time, which is the limit that it was stopped at.
      const elapsedTime = twin.state === "failed" ? twin.elapsedTime : 0;
      await study.end({ ...twin, number, name, params, elapsedTime });
    } else if (model instanceof Error) {
      await study.end(ended(trial, { ok: false, error: model }, null));
    } else if ((await study.start(trial)) && !this.#isOver) {
      await this.#parts.settings.initializer?.(model.clone());
      this.#underWay.set(this.#startedCount++, { study, trial });
      yield model;
    }
  }

  async #record(result: JobResult<TrialOutput>, index: number): Promise<void> {
    const { settings, registry } = this.#parts;
    const job = this.#underWay.get(index);
    if (!job) return;
    this.#underWay.delete(index);
    const trial = ended(job.trial, result, settings.trialTimeout);
    await job.study.end(trial);
    if (!result.ok) return;
    await settings.callback?.(
      resultFrom(result.output),
      trialFrom(trial, job.study.name, registry),
    );
  }

  /** A trial of the same pipeline. One still running in an earlier stage is past being watched. */
  #twinOf({ hash }: Proposal): StoredTrial | undefined {
    const current = this.#studies.at(-1);
    const { trialTimeout } = this.#parts.settings;
    const isUsable = (study: Study, trial: StoredTrial): boolean =>
      trial.state === "running" ? study === current : !deservesMoreTime(trial, trialTimeout);
    return this.#studies
      .flatMap((study) => study.trials.filter((x) => x.hash === hash && isUsable(study, x)))
      .at(0);
  }

  get #trials(): (StoredTrial & { readonly study: string })[] {
    return this.#studies.flatMap(({ name, trials }) => trials.map((x) => ({ ...x, study: name })));
  }

  #report({ stage, total }: Stage): void {
    const { bed, settings, registry } = this.#parts;
    if (!settings.onProgress) return;
    const trials = this.#trials.filter(({ state }) => state !== "running");
    if (trials.length === this.#reportedCount) return;
    this.#reportedCount = trials.length;
    const leader = rank(trials, directionOf(bed)).at(0);
    const best = leader ? trialFrom(leader, leader.study, registry) : null;
    const completed = trials.length;
    const counts = { completed, total: total && Math.max(total, completed) };
    settings.onProgress({ stage, ...counts, objective: objectiveOf(bed), best });
  }
}

function ended(
  trial: StoredTrial,
  result: JobResult<TrialOutput>,
  trialTimeout: number | null,
): StoredTrial {
  if (!result.ok) {
    const { code, message } = result.error.with({ option: undefined });
    const elapsedTime = code === "TIMED_OUT" ? trialTimeout : null;
    return { ...trial, state: "failed", elapsedTime, error: { code, message } };
  }
  const { score, metrics, elapsedTime, warnings } = result.output;
  return { ...trial, state: "complete", score, metrics, elapsedTime, warnings };
}
