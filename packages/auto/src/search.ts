import {
  type Data,
  ForesailError,
  type Panel,
  param,
  Registry,
  type RegistryEntry,
  type Warning,
} from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import type { FitRequest } from "./fit-options.js";
import type { Sampler } from "./samplers/sampler.js";
import type { AnyModel } from "./scoring/any-model.js";
import { checkBacktestParams } from "./scoring/scoring-options.js";
import { prepareTestBed, type TestBed } from "./scoring/test-bed.js";
import type { StoredStudy } from "./storage/study-storage.js";
import { conclude, type StudyResult } from "./study/outcome.js";
import { Session, type Stage } from "./study/session.js";
import { rank, type Trial, trialFrom } from "./study/trial.js";
import type { StudySettings } from "./study-options.js";

/** What a search is going to do with one set of data. */
export interface Course {
  /** The name that it takes if it was given none. */
  readonly usualFolder: string;
  stages(session: Session, folder: string): AsyncIterable<Stage>;
  /** The list may grow until the last stage has ended. */
  readonly warnings?: readonly Warning[];
}

/** What a course is planned from. */
export interface Grounds {
  readonly bed: TestBed;
  readonly sampler: Sampler;
  readonly registry: Registry;
}

interface Contents {
  /** The classes and functions in the pipelines that will be tried. */
  readonly entries: readonly RegistryEntry[];
  /** Whether a stored study belongs to the experiment of this name. */
  owns(study: string, folder: string): boolean;
}

/** What Auto and Tune have in common: all but the choice of trials. */
export class Search {
  readonly #settings: StudySettings & { readonly horizon: number };
  readonly #registry: Registry;
  readonly #owns: Contents["owns"];
  #folder: string | null;

  constructor(settings: StudySettings & { readonly horizon: number }, { entries, owns }: Contents) {
    checkBacktestParams(settings.backtestParams);
    this.#settings = settings;
    this.#registry = new Registry([...entries, ...settings.entries]);
    this.#owns = owns;
    this.#folder = settings.experimentFolder;
  }

  async run(
    data: Data | Panel,
    { ofData, settings }: FitRequest,
    plan: (grounds: Grounds) => Course | Promise<Course>,
  ): Promise<StudyResult> {
    const { runner, storage, sampler } = this.#settings;
    const registry = this.#registry;
    settings.signal?.throwIfAborted();
    const prepared = collectWarnings(() => prepareTestBed(data, ofData, this.#settings));
    const bed = prepared.value;

    const course = await plan({ bed, sampler, registry });
    const experimentFolder = this.#settings.experimentFolder ?? course.usualFolder;
    this.#folder = experimentFolder;
    const session = new Session({ bed, settings, runner, storage, registry });
    await session.run(course.stages(session, experimentFolder));

    const result = conclude((await this.#read(experimentFolder)).trials, bed);
    const warnings = [prepared, course, result].flatMap((each) => each.warnings ?? []);
    return { ...result, experimentFolder, warnings: [...warnings, ...objectiveWarnings(bed)] };
  }

  async trials(): Promise<Trial[]> {
    return (await this.#read(this.#folder)).trials;
  }

  async bestPipelines(k: number): Promise<AnyModel[]> {
    param.integer({ min: 1 }).parse(k, "k");
    const { studies, trials } = await this.#read(this.#folder);
    const best = rank(trials, studies[0]?.terms.better).slice(0, k);
    return best.flatMap(({ pipeline }) => pipeline ?? []);
  }

  async #read(folder: string | null): Promise<{ studies: StoredStudy[]; trials: Trial[] }> {
    if (folder === null) {
      const reason = "There are no trials yet. Call fit first, or name a stored experiment.";
      throw new ForesailError("NOT_FITTED", reason, { option: "experimentFolder" });
    }
    const { storage } = this.#settings;
    const studies = (await storage.studies()).filter(({ name }) => this.#owns(name, folder));
    const lists = await Promise.all(studies.map(({ name }) => storage.trials(name)));
    const trials = lists.flatMap((list, index) =>
      list.map((trial) => trialFrom(trial, studies[index].name, this.#registry)),
    );
    return { studies, trials };
  }
}

function objectiveWarnings({ aggregation, series }: TestBed): Warning[] {
  if (aggregation !== "std" || series.filter(({ folds }) => folds.length > 0).length > 1) return [];
  const message =
    "The spread across one series is always 0, so the first pipeline wins. Use the mean.";
  return [{ code: "SCORES_TIE", message }];
}
