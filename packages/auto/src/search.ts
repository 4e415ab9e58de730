import {
  type AnyForecaster,
  type AnyPanelForecaster,
  type Data,
  ForesailError,
  type Panel,
  param,
  Registry,
  type RegistryEntry,
  type Table,
  type Warning,
} from "@foresail/core";
import { collectWarnings, exceedsLimit, limitError } from "@foresail/core/internal";
import type { FitSettings, TuneFitOptions } from "./fit-options.js";
import { GridSampler } from "./samplers/grid-sampler.js";
import type { AnyModel } from "./scoring/any-model.js";
import { splitDataOptions } from "./scoring/data-options.js";
import { checkBacktestParams } from "./scoring/scoring-options.js";
import { prepareTestBed, type TestBed } from "./scoring/test-bed.js";
import type { SearchSettings } from "./search-options.js";
import type { StoredStudy } from "./storage/study-storage.js";
import { conclude, type StudyResult } from "./study/outcome.js";
import { Session, type Stage } from "./study/session.js";
import { rank, type Trial, trialFrom } from "./study/trial.js";

/** What a search is going to do with one set of data. */
export interface Course {
  /** The name that it takes if it was given none. */
  readonly usualFolder: string;
  stages(session: Session, folder: string): AsyncIterable<Stage>;
  /** The list may grow until the last stage has ended. */
  readonly warnings?: readonly Warning[];
}

type Grouped = { readonly groupBy: string | readonly string[] };
type Ungrouped = { readonly groupBy?: undefined };

/** What Auto and Tune have in common: all but the choice of trials. */
export abstract class Search<
  Lone extends AnyForecaster,
  Options extends TuneFitOptions,
  Settings extends FitSettings,
> {
  protected readonly settings: SearchSettings & { readonly horizon: number };
  protected readonly registry: Registry;
  #folder: string | null;

  constructor(settings: SearchSettings & { horizon: number }, own: readonly RegistryEntry[]) {
    checkBacktestParams(settings.backtestParams);
    this.settings = settings;
    this.registry = new Registry([...own, ...settings.entries]);
    this.#folder = settings.experimentFolder;
  }

  /** Runs the trials that the storage lacks. For many series, the winner forecasts them all. */
  fit(data: Data, options?: Options & Ungrouped): Promise<StudyResult<Lone>>;
  fit(data: Table, options: Options & Grouped): Promise<StudyResult<AnyPanelForecaster>>;
  fit(data: Panel, options?: Options): Promise<StudyResult<AnyPanelForecaster>>;
  fit(data: Data | Panel, options?: Options): Promise<StudyResult>;
  async fit(data: Data | Panel, options?: Options): Promise<StudyResult> {
    const started = performance.now();
    const { ofData, others } = splitDataOptions(options ?? {});
    const settings = this.readFitOptions(others);
    checkTrialCount(settings);
    settings.signal?.throwIfAborted();
    const prepared = collectWarnings(() => prepareTestBed(data, ofData, this.settings));
    const bed = prepared.value;

    const deadline = started + 1000 * (settings.timeout ?? Infinity);
    const course = await this.plan(bed, { ...settings, deadline });
    const experimentFolder = this.settings.experimentFolder ?? course.usualFolder;
    this.#folder = experimentFolder;
    const { runner, storage } = this.settings;
    const session = new Session({ bed, settings, runner, storage, registry: this.registry });
    await session.run(course.stages(session, experimentFolder));

    const result = conclude((await this.#read(experimentFolder)).trials, bed);
    const warnings = [prepared, course, result].flatMap((each) => each.warnings ?? []);
    return { ...result, experimentFolder, warnings: [...warnings, ...objectiveWarnings(bed)] };
  }

  /** A row for each stored trial, the pool's first. With an `experimentFolder` it needs no fit. */
  async summary(): Promise<Trial[]> {
    return (await this.#read(this.#folder)).trials;
  }

  /** The best pipelines, each once and unfitted, best first. */
  async topK(k = 5): Promise<AnyModel[]> {
    param.integer({ min: 1 }).parse(k, "k");
    const { studies, trials } = await this.#read(this.#folder);
    const best = rank(trials, studies[0]?.terms.better).slice(0, k);
    return best.flatMap(({ pipeline }) => pipeline ?? []);
  }

  protected abstract readFitOptions(options: object): Settings;

  protected abstract plan(bed: TestBed, settings: Settings & { deadline: number }): Promise<Course>;

  /** Whether a stored study belongs to the experiment of this name. */
  protected abstract owns(study: string, folder: string): boolean;

  protected requireEnd({ nTrials, timeout, signal }: FitSettings): void {
    if ((nTrials ?? timeout ?? signal) !== null) return;
    if (this.settings.sampler instanceof GridSampler) return;
    const reason = "Tuning would never end. Limit its trials or its time.";
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "nTrials" });
  }

  async #read(folder: string | null): Promise<{ studies: StoredStudy[]; trials: Trial[] }> {
    if (folder === null) {
      const reason = "There are no trials yet. Call fit first, or name a stored experiment.";
      throw new ForesailError("NOT_FITTED", reason, { option: "experimentFolder" });
    }
    const { storage } = this.settings;
    const studies = (await storage.studies()).filter(({ name }) => this.owns(name, folder));
    const lists = await Promise.all(studies.map(({ name }) => storage.trials(name)));
    const trials = lists.flatMap((list, index) =>
      list.map((trial) => trialFrom(trial, studies[index].name, this.registry)),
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

function checkTrialCount({ nTrials }: FitSettings): void {
  if (nTrials === null || !exceedsLimit("candidates", nTrials)) return;
  throw limitError("candidates", `The search has ${nTrials} trials`, "Ask for fewer.");
}
