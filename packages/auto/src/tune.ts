import {
  type AnyForecaster,
  type AnyPanelForecaster,
  type Data,
  ForesailError,
  hash,
  type Panel,
  type Table,
} from "@foresail/core";
import { entriesIn, isPlainObject, Param, parseFields } from "@foresail/core/internal";
import type { Grid } from "@foresail/model-selection";
import {
  checkTuningEnds,
  type FitRequest,
  type Grouped,
  readFitOptions,
  type TuneFitOptions,
  tuneFitParams,
  type Ungrouped,
} from "./fit-options.js";
import { nameOf } from "./pool.js";
import { GridSampler } from "./samplers/grid-sampler.js";
import { type AnyModel, adaptTo, agreedHorizon, modelParam } from "./scoring/any-model.js";
import { type Course, type Grounds, Search } from "./search.js";
import type { StudyResult } from "./study/outcome.js";
import { digestOf, termsOf } from "./study/terms.js";
import type { Trial } from "./study/trial.js";
import { spaceFor, type TuningTask, tuningPlan } from "./study/tuning-plan.js";
import { type StudyOptions, studyParams } from "./study-options.js";

export interface TuneOptions<P extends AnyModel> extends StudyOptions {
  /** The search works on copies of it. */
  readonly pipeline: P;
  /** A range or a list of choices for each address. By default, what the steps declare. */
  readonly paramsToTune?: NoInfer<Grid<P>>;
}

const tuneParams = {
  ...studyParams,
  pipeline: modelParam,
  paramsToTune: new Param<object>({
    forms: ["an object with addresses as its keys"],
    matches: isPlainObject,
    read: (value) => value as object,
  }).orNull(),
};

/** Searches the parameters of one pipeline. A wrong address or value throws at once. */
export class Tune<P extends AnyModel = AnyForecaster> {
  readonly #task: TuningTask;
  readonly #search: Search;

  constructor(options: TuneOptions<P>) {
    const { pipeline, paramsToTune, ...settings } = parseFields(tuneParams, options ?? {}, "Tune");
    const name = nameOf(pipeline);
    const space = spaceFor(pipeline, paramsToTune);
    if (Object.keys(space).length === 0) {
      const reason = `${name} has nothing to tune. Give values to try, by address.`;
      throw new ForesailError("INVALID_PARAMETER", reason, { option: "paramsToTune" });
    }
    const { sampler } = settings;
    this.#task = { name, model: pipeline.clone(), space, sampler, triesModelFirst: true };
    this.#search = new Search(
      { ...settings, horizon: agreedHorizon(settings.horizon, [pipeline]) },
      { entries: entriesIn([pipeline, space]), owns: (study, folder) => study === folder },
    );
    // It refuses a continuous range, which should not wait until the first trial has run.
    if (sampler instanceof GridSampler) sampler.sample(space, []);
  }

  /** Runs the trials that the storage lacks. For many series, the winner forecasts them all. */
  fit(
    data: Data,
    options?: TuneFitOptions & Ungrouped,
  ): Promise<StudyResult<Extract<P, AnyForecaster>>>;
  fit(data: Table, options: TuneFitOptions & Grouped): Promise<StudyResult<AnyPanelForecaster>>;
  fit(data: Panel, options?: TuneFitOptions): Promise<StudyResult<AnyPanelForecaster>>;
  fit(data: Data | Panel, options?: TuneFitOptions): Promise<StudyResult>;
  async fit(data: Data | Panel, options?: TuneFitOptions): Promise<StudyResult> {
    const request = readFitOptions(tuneFitParams, options);
    checkTuningEnds(request.settings, this.#task.sampler);
    return this.#search.run(data, request, (grounds) => tuneCourse(this.#task, grounds, request));
  }

  /** A row for each stored trial. With an `experimentFolder` it needs no fit. */
  summary(): Promise<Trial[]> {
    return this.#search.trials();
  }

  /** The best pipelines, each once and unfitted, best first. */
  topK(k = 5): Promise<AnyModel[]> {
    return this.#search.bestPipelines(k);
  }
}

function tuneCourse(task: TuningTask, { bed, registry }: Grounds, request: FitRequest): Course {
  const { model, space, sampler } = task;
  const { settings, deadline } = request;
  const { nTrials } = settings;
  const terms = { ...termsOf(bed), pipeline: hash(adaptTo(bed, model)) };
  const plan = tuningPlan(task, bed, registry);
  return {
    usualFolder: `tune-${digestOf([terms, space, sampler.id])}`,
    async *stages(session, name) {
      const study = await session.open({ name, terms });
      yield { stage: "tuning", study, plan, nTrials, deadline, total: nTrials };
    },
  };
}
