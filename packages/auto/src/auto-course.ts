// Which trials Auto runs: those of the pool, and then those that tune its best.
import { ForesailError, load, type Warning } from "@foresail/core";
import { countOf, quoteNames, SECOND } from "@foresail/core/internal";
import type { AutoFitSettings, FitRequest } from "./fit-options.js";
import { namedPipelines, type Pool, pipelinesParam } from "./pool.js";
import type { SearchSpace } from "./samplers/sampler.js";
import { TpeSampler } from "./samplers/tpe-sampler.js";
import { type AnyModel, adaptTo, agreedHorizon } from "./scoring/any-model.js";
import { directionOf, type TestBed } from "./scoring/test-bed.js";
import type { Course, Grounds } from "./search.js";
import { type Proposal, poolPlan, propose } from "./study/plan.js";
import type { Session, Stage } from "./study/session.js";
import type { Study } from "./study/study.js";
import { digestOf, type Terms, termsOf } from "./study/terms.js";
import { rank } from "./study/trial.js";
import { spaceFor, type TuningTask, tuningPlan } from "./study/tuning-plan.js";

type Warn = (warning: Warning) => void;
type Member = readonly [name: string, model: AnyModel];

/** What the stages of one fit share. */
interface Experiment extends Grounds, FitRequest<AutoFitSettings> {
  readonly session: Session;
  readonly folder: string;
  readonly terms: Terms;
  readonly warn: Warn;
}

export function isStudyOfAuto(study: string, folder: string): boolean {
  return study === `${folder}/pool` || study.startsWith(`${folder}/tuning/`);
}

export async function autoCourse(
  pool: Pool,
  grounds: Grounds,
  request: FitRequest<AutoFitSettings>,
): Promise<Course> {
  const { bed, sampler } = grounds;
  const tunes = request.settings.tuneSize > 0;
  const warnings: Warning[] = [];
  const warn: Warn = (warning) => void warnings.push(warning);
  const members = await membersFor(pool, bed, warn);
  if (tunes) for (const member of members) checkCanTune(member, grounds);

  const proposals = members.map(([name, model]) => propose(name, model));
  const terms = termsOf(bed);
  const identity: unknown[] = [terms, proposals.map(({ hash }) => hash)];
  // The default sampler adds nothing, so that tuning carries on from a search of the pool alone.
  if (tunes && sampler.id !== new TpeSampler().id) identity.push(sampler.id);
  return {
    usualFolder: `auto-${digestOf(identity)}`,
    stages: (session, folder) =>
      allStages(proposals, { ...grounds, ...request, session, folder, terms, warn }),
    warnings,
  };
}

async function membersFor(pool: Pool, bed: TestBed, warn: Warn): Promise<Member[]> {
  const { series, groupBy, horizon } = bed;
  const { folds } = series.reduce((a, b) => (b.frame.length > a.frame.length ? b : a));
  const pipelines = await pool.pipelinesFor({
    series: series.map(({ frame }) => frame),
    isPanel: groupBy !== null,
    horizon,
    trainingRows: Math.min(...folds.map((fold) => fold.trainEnd - fold.trainStart)),
    warn,
  });
  const named = namedPipelines(pipelinesParam.parse(pipelines, "The pool"));
  const models = named.map(([, model]) => model);
  agreedHorizon(horizon, models);
  return named.map(([name, model]) => [name, adaptTo(bed, model)]);
}

/** Any member may be among the best, and a sampler's refusal should not wait for the pool's trials. */
function checkCanTune([name, model]: Member, { bed, sampler }: Grounds): void {
  const space = usualSpace(model, bed);
  try {
    if (Object.keys(space).length > 0) sampler.sample(space, []);
  } catch (error) {
    if (!(error instanceof ForesailError)) throw error;
    const reason = `The pool's ${name} cannot be tuned: ${error.reason}`;
    throw new ForesailError(error.code, reason, { option: "sampler", cause: error });
  }
}

async function* allStages(
  proposals: readonly Proposal[],
  experiment: Experiment,
): AsyncGenerator<Stage> {
  const { session, folder, terms, settings, deadline } = experiment;
  const { nTrials, tuneSize, trialTimeout } = settings;
  const size = new Set(proposals.map(({ hash }) => hash)).size;
  const total = tuneSize > 0 ? nTrials : Math.min(size, nTrials ?? size);
  const study = await session.open({ name: `${folder}/pool`, terms });
  yield { stage: "pool", study, plan: poolPlan(proposals, trialTimeout), nTrials, deadline, total };
  warnOfUntried(proposals, study, experiment.warn);
  if (tuneSize > 0) yield* tuningStages(study, experiment);
}

function warnOfUntried(proposals: readonly Proposal[], pool: Study, warn: Warn): void {
  const tried = new Set(pool.trials.map(({ hash }) => hash));
  const names = proposals.filter(({ hash }) => !tried.has(hash)).map(({ name }) => name);
  if (names.length === 0) return;
  const finding = `The limit left ${countOf(names.length, "pipeline")} of the pool untried`;
  const message = `${finding}: ${quoteNames(names)}. Allow more trials or time.`;
  warn({ code: "POOL_UNFINISHED", message });
}

/** What is left of the trials and the time is split evenly, and any remainder is lost. */
async function* tuningStages(pool: Study, experiment: Experiment): AsyncGenerator<Stage> {
  const { session, folder, bed, registry, terms, settings, deadline: end, warn } = experiment;
  const skip = (reason: string): void =>
    warn({ code: "NOT_TUNED", message: `Nothing was tuned, since ${reason}` });
  const chosen = bestToTune(pool, experiment);
  if (chosen.size === 0) return skip("no pipeline that completed has a range to search.");
  const poolCount = pool.trials.length;
  const trialsEach = Math.floor(((settings.nTrials ?? Infinity) - poolCount) / chosen.size);
  const secondsEach = Math.floor((end - performance.now()) / SECOND / chosen.size);
  if (trialsEach <= 0) return skip(`the pool took ${countOf(poolCount, "trial")}. Allow more.`);
  if (secondsEach <= 0) return skip("the pool left too little of the time. Allow more.");

  const nTrials = settings.nTrials === null ? null : trialsEach;
  const total = nTrials && poolCount + chosen.size * nTrials;
  for (const [pipeline, task] of chosen) {
    const name = `${folder}/tuning/${pipeline}`;
    const study = await session.open({ name, terms: { ...terms, pipeline } });
    const plan = tuningPlan(task, bed, registry);
    const deadline = Math.min(performance.now() + SECOND * secondsEach, end);
    yield { stage: "tuning", study, plan, nTrials, deadline, total };
  }
}

/** By their hashes, best first. A pipeline that has nothing to tune gives up its place. */
function bestToTune(pool: Study, experiment: Experiment): Map<string, TuningTask> {
  const { bed, sampler, registry, settings } = experiment;
  const chosen = new Map<string, TuningTask>();
  for (const { name, hash, pipeline } of rank(pool.trials, directionOf(bed))) {
    if (chosen.size === settings.tuneSize) break;
    const model = load(pipeline ?? "", registry) as AnyModel;
    const space = usualSpace(model, bed);
    if (Object.keys(space).length === 0) continue;
    chosen.set(hash, { name, model, space, sampler, triesModelFirst: false });
  }
  return chosen;
}

/** What the steps declare, less the multiplicative forms unless every value is above 0. */
function usualSpace(model: AnyModel, { series }: TestBed): SearchSpace {
  const space = spaceFor(model, null);
  if (!series.some(({ frame }) => frame.targetValues().some((value) => value <= 0))) return space;
  const axes = Object.entries(space).map(([address, choices]) => [
    address,
    Array.isArray(choices) ? choices.filter((choice) => choice !== "multiplicative") : choices,
  ]);
  return Object.fromEntries(axes);
}
