import { type AnyForecaster, load, type ParamValues, type Warning } from "@foresail/core";
import { countOf, parseFields } from "@foresail/core/internal";
import { type AutoFitOptions, autoFitParams } from "./fit-options.js";
import {
  fixedPool,
  isPool,
  namedPipelines,
  type Pipelines,
  type Pool,
  pipelinesParam,
  poolParam,
} from "./pool.js";
import { TpeSampler } from "./samplers/tpe-sampler.js";
import { type AnyModel, adaptTo, agreedHorizon } from "./scoring/any-model.js";
import { directionOf, type TestBed } from "./scoring/test-bed.js";
import { type Course, Search } from "./search.js";
import { type SearchOptions, searchParams } from "./search-options.js";
import { type Proposal, poolPlan, propose } from "./study/plan.js";
import type { Session, Stage } from "./study/session.js";
import type { Study } from "./study/study.js";
import { digestOf, type Terms, termsOf } from "./study/terms.js";
import { rank } from "./study/trial.js";
import { spaceFor, suitedToSign, type Tuning, tuningPlan } from "./study/tuning-plan.js";

export interface AutoOptions extends SearchOptions {
  /** The pipelines to try, in order. `defaultPool()` of `@foresail/forecast` suits any data. */
  readonly pool: Pool | Pipelines;
}

type Settings = ParamValues<typeof autoFitParams>;
type Warn = (warning: Warning) => void;

/** What the stages of one fit share. */
interface Experiment {
  readonly session: Session;
  readonly folder: string;
  readonly bed: TestBed;
  readonly terms: Terms;
  readonly limits: Settings & { readonly deadline: number };
  readonly warn: Warn;
}

const autoParams = { ...searchParams, pool: poolParam };

/** Backtests each pipeline of a pool, then tunes the best few. */
export class Auto extends Search<AnyForecaster, AutoFitOptions, Settings> {
  readonly #pool: Pool;

  constructor(options: AutoOptions) {
    const { pool: given, ...settings } = parseFields(autoParams, options ?? {}, "Auto");
    const pool = isPool(given) ? given : fixedPool(given);
    const horizon = agreedHorizon(settings.horizon, isPool(given) ? [] : Object.values(given));
    super({ ...settings, horizon }, pool.entries);
    this.#pool = pool;
  }

  protected readFitOptions(options: object): Settings {
    const settings = parseFields(autoFitParams, options, "fit");
    if (settings.tuneSize > 0) this.requireEnd(settings);
    return settings;
  }

  protected async plan(bed: TestBed, limits: Experiment["limits"]): Promise<Course> {
    const warnings: Warning[] = [];
    const warn: Warn = (warning) => void warnings.push(warning);
    const pool = await this.#proposalsFor(bed, warn);
    const terms = termsOf(bed);
    const identity: unknown[] = [terms, pool.map(({ hash }) => hash)];
    // The default sampler adds nothing, so that tuning carries on from a search of the pool alone.
    const { sampler } = this.settings;
    if (limits.tuneSize > 0 && sampler.id !== new TpeSampler().id) identity.push(sampler.id);
    return {
      usualFolder: `auto-${digestOf(identity)}`,
      stages: (session, folder) =>
        this.#stages(pool, { session, folder, bed, terms, limits, warn }),
      warnings,
    };
  }

  protected owns(study: string, folder: string): boolean {
    return study === `${folder}/pool` || study.startsWith(`${folder}/tuning/`);
  }

  async #proposalsFor(bed: TestBed, warn: Warn): Promise<Proposal[]> {
    const { series, groupBy, horizon } = bed;
    const { folds } = series.reduce((a, b) => (b.frame.length > a.frame.length ? b : a));
    const pipelines = await this.#pool.pipelinesFor({
      series: series.map(({ frame }) => frame),
      isPanel: groupBy !== null,
      horizon,
      trainingRows: Math.min(...folds.map((fold) => fold.trainEnd - fold.trainStart)),
      warn,
    });
    const named = namedPipelines(pipelinesParam.parse(pipelines, "The pool"));
    const models = named.map(([, model]) => model);
    agreedHorizon(horizon, models);
    return named.map(([name, model]) => propose(name, adaptTo(bed, model)));
  }

  async *#stages(pool: readonly Proposal[], experiment: Experiment): AsyncGenerator<Stage> {
    const { session, folder, terms, limits } = experiment;
    const { nTrials, deadline, tuneSize, trialTimeout } = limits;
    const size = new Set(pool.map(({ hash }) => hash)).size;
    const total = tuneSize > 0 ? nTrials : Math.min(size, nTrials ?? size);
    const study = await session.open({ name: `${folder}/pool`, terms });
    yield { stage: "pool", study, plan: poolPlan(pool, trialTimeout), nTrials, deadline, total };
    if (tuneSize > 0) yield* this.#tuningStages(study, experiment);
  }

  /** What is left of the trials and the time is split evenly, and any remainder is lost. */
  async *#tuningStages(pool: Study, experiment: Experiment): AsyncGenerator<Stage> {
    const { session, folder, bed, terms, limits, warn } = experiment;
    const skip = (reason: string): void =>
      warn({ code: "NOT_TUNED", message: `Nothing was tuned, since ${reason}` });
    const chosen = this.#bestToTune(pool, experiment);
    if (chosen.size === 0) return skip("no pipeline that completed has a range to search.");
    const poolCount = pool.trials.length;
    const trialsEach = Math.floor(((limits.nTrials ?? Infinity) - poolCount) / chosen.size);
    const secondsEach = Math.floor((limits.deadline - performance.now()) / 1000 / chosen.size);
    if (trialsEach <= 0) return skip(`the pool took ${countOf(poolCount, "trial")}. Allow more.`);
    if (secondsEach <= 0) return skip("the pool left too little of the time. Allow more.");

    const nTrials = limits.nTrials === null ? null : trialsEach;
    const total = nTrials && poolCount + chosen.size * nTrials;
    for (const [pipeline, tuning] of chosen) {
      const name = `${folder}/tuning/${pipeline}`;
      const study = await session.open({ name, terms: { ...terms, pipeline } });
      const plan = tuningPlan(tuning, bed, this.registry);
      const deadline = Math.min(performance.now() + 1000 * secondsEach, limits.deadline);
      yield { stage: "tuning", study, plan, nTrials, deadline, total };
    }
  }

  /** By their hashes, best first. A pipeline that has nothing to tune gives up its place. */
  #bestToTune(pool: Study, { bed, limits }: Experiment): Map<string, Tuning> {
    const { sampler } = this.settings;
    const chosen = new Map<string, Tuning>();
    for (const { name, hash, pipeline } of rank(pool.trials, directionOf(bed))) {
      if (chosen.size === limits.tuneSize) break;
      const model = load(pipeline ?? "", this.registry) as AnyModel;
      const space = suitedToSign(spaceFor(model, null), bed);
      if (Object.keys(space).length === 0) continue;
      chosen.set(hash, { name, model, space, sampler, triesModelFirst: false });
    }
    return chosen;
  }
}
