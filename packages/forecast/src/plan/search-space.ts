import { type AnyForecaster, isForecaster, type NamedSteps } from "@foresail/core";
import { canonicalJson } from "@foresail/core/internal";
import { seriesConstants } from "@foresail/estimators";
import { type Candidate, ParameterGrid } from "@foresail/model-selection";
import type { RawGrid } from "../config/model-components.js";
import type { StandardPipeline } from "../standard-pipeline.js";
import type { Template } from "../templates/choose-templates.js";
import { combinationOf, combined } from "./combination.js";
import { calendarFor, type Reach } from "./holidays.js";
import type { Plan, SeriesPlan } from "./plan.js";

/** The pipeline and the grids to search, with the run's constants in place. */
export interface SearchSpace {
  readonly pipeline: StandardPipeline;
  readonly grids: readonly RawGrid[];
  /** Whether there are several candidates to choose between. */
  readonly isChoice: boolean;
}

type Constants = Readonly<Record<string, unknown>>;

export async function prepareSearchSpace(plan: Plan): Promise<SearchSpace> {
  const { training: rows, periods } = plan;
  const reach = { rows, steps: periods.horizon + periods.gap };
  return sharedSearchSpace(plan, reach, { ...seriesConstants(rows) });
}

/** The space with what holds for every series of a run, and with any `ofSeries` too. */
export async function sharedSearchSpace(
  plan: Plan,
  { rows, steps }: Reach,
  ofSeries: Constants = {},
): Promise<SearchSpace> {
  const { config, draft, candidates } = plan;
  const grids = plan.grids.map(({ grid }) => grid);
  const space = withConstants(
    { pipeline: draft, grids, isChoice: candidates.size > 1 },
    {
      ...ofSeries,
      horizon: plan.periods.horizon,
      coverage: config.coverage,
      holidayCalendar: await calendarFor(candidates, rows, steps),
    },
  );
  const combination = combinationOf(config);
  if (combination === null) return space;
  const nameOf = (candidate: Candidate): string => templateIn(plan, space, candidate).member;
  return { pipeline: combined(plan, space, { combination, nameOf }), grids: [{}], isChoice: false };
}

/** A space that many series share, with the constants of one of them. */
export function withSeriesConstants(space: SearchSpace, plan: SeriesPlan): SearchSpace {
  const constants = { ...seriesConstants(plan.training) };
  if (combinationOf(plan.config) === null) return withConstants(space, constants);
  const ensemble: AnyForecaster = space.pipeline.step("estimator");
  const members = ensemble.params.forecasters as NamedSteps<StandardPipeline>;
  const pinned = members.map(([name, pipeline]) => [
    name,
    withConstants({ ...space, pipeline }, constants).pipeline,
  ]);
  const estimator = ensemble.clone(Object.fromEntries(pinned));
  return { ...space, pipeline: space.pipeline.clone({ estimator }) };
}

/** Sets what every fit shares, on each estimator that has it and leaves it unset. */
function withConstants(space: SearchSpace, constants: Constants): SearchSpace {
  const pin = (estimator: AnyForecaster): AnyForecaster => {
    const unset = Object.entries(constants).filter(([name]) => estimator.params[name] === null);
    return unset.length > 0 ? estimator.clone(Object.fromEntries(unset)) : estimator;
  };
  const grids = space.grids.map((grid) => {
    if (grid.estimator === undefined) return grid;
    const swapped = [grid.estimator].flat();
    return { ...grid, estimator: swapped.map((step) => (isForecaster(step) ? pin(step) : step)) };
  });
  const { pipeline } = space;
  const estimator = pin(pipeline.step("estimator"));
  const isSame = estimator === pipeline.step("estimator");
  return { ...space, pipeline: isSame ? pipeline : pipeline.clone({ estimator }), grids };
}

export function onlyCandidate({ pipeline, grids }: SearchSpace): StandardPipeline {
  return pipeline.clone(new ParameterGrid<AnyForecaster>(pipeline, grids).at(0));
}

/** The names of the template that a candidate belongs to. */
export function templateOf(
  plan: Plan,
  space: SearchSpace,
  candidate: Candidate,
): Pick<Template, "name" | "member"> {
  if (combinationOf(plan.config) !== null) return { name: "ENSEMBLE", member: "ENSEMBLE" };
  return templateIn(plan, space, candidate);
}

/** The template of the first grid that holds a candidate. */
function templateIn(plan: Plan, space: SearchSpace, candidate: Candidate): Template {
  const index = space.grids.findIndex((grid) => {
    const own = new ParameterGrid<AnyForecaster>(space.pipeline, grid);
    return Object.entries(candidate).every(([address, value]) =>
      own.alternatives(address).map(canonicalJson).includes(canonicalJson(value)),
    );
  });
  return plan.grids[Math.max(0, index)].template;
}
