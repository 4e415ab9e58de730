import { type AnyForecaster, ForesailError, hash } from "@foresail/core";
import { entriesIn, isPlainObject, Param, parseFields } from "@foresail/core/internal";
import type { Grid } from "@foresail/model-selection";
import { type FitSettings, type TuneFitOptions, tuneFitParams } from "./fit-options.js";
import { nameOf } from "./pool.js";
import type { SearchSpace } from "./samplers/sampler.js";
import { type AnyModel, adaptTo, agreedHorizon, modelParam } from "./scoring/any-model.js";
import type { TestBed } from "./scoring/test-bed.js";
import { type Course, Search } from "./search.js";
import { type SearchOptions, searchParams } from "./search-options.js";
import { digestOf, termsOf } from "./study/terms.js";
import { spaceFor, tuningPlan } from "./study/tuning-plan.js";

export interface TuneOptions<P extends AnyModel> extends SearchOptions {
  /** The search works on copies of it. */
  readonly pipeline: P;
  /** A range or a list of choices for each address. By default, what the steps declare. */
  readonly paramsToTune?: NoInfer<Grid<P>>;
}

const tuneParams = {
  ...searchParams,
  pipeline: modelParam,
  paramsToTune: new Param<object>({
    forms: ["an object with addresses as its keys"],
    matches: isPlainObject,
    read: (value) => value as object,
  }).orNull(),
};

/** Searches the parameters of one pipeline. A wrong address or value throws at once. */
export class Tune<P extends AnyModel = AnyForecaster> extends Search<
  Extract<P, AnyForecaster>,
  TuneFitOptions,
  FitSettings
> {
  readonly #model: AnyModel;
  readonly #space: SearchSpace;

  constructor(options: TuneOptions<P>) {
    const { pipeline, paramsToTune, ...settings } = parseFields(tuneParams, options ?? {}, "Tune");
    const space = spaceFor(pipeline, paramsToTune);
    if (Object.keys(space).length === 0) {
      const reason = `${nameOf(pipeline)} has nothing to tune. Give values to try, by address.`;
      throw new ForesailError("INVALID_PARAMETER", reason, { option: "paramsToTune" });
    }
    const horizon = agreedHorizon(settings.horizon, [pipeline]);
    super({ ...settings, horizon }, entriesIn([pipeline, space]));
    this.#model = pipeline.clone();
    this.#space = space;
  }

  protected readFitOptions(options: object): FitSettings {
    const settings = parseFields(tuneFitParams, options, "fit");
    this.requireEnd(settings);
    return settings;
  }

  protected async plan(bed: TestBed, limits: FitSettings & { deadline: number }): Promise<Course> {
    const [model, space] = [this.#model, this.#space];
    const { sampler } = this.settings;
    const { nTrials, deadline } = limits;
    const terms = { ...termsOf(bed), pipeline: hash(adaptTo(bed, model)) };
    const tuning = { name: nameOf(model), model, space, sampler, triesModelFirst: true };
    const plan = tuningPlan(tuning, bed, this.registry);
    return {
      usualFolder: `tune-${digestOf([terms, space, sampler.id])}`,
      async *stages(session, name) {
        const study = await session.open({ name, terms });
        yield { stage: "tuning", study, plan, nTrials, deadline, total: nTrials };
      },
    };
  }

  protected owns(study: string, folder: string): boolean {
    return study === folder;
  }
}
