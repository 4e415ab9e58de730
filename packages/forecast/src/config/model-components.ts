import { type AnyParam, type InputOf, param } from "@foresail/core";
import { isPlainObject, Param } from "@foresail/core/internal";
import type { Silverkite } from "@foresail/estimators";
import type { Grid, Grids } from "@foresail/model-selection";
import type { StandardPipeline } from "../standard-pipeline.js";

/** A grid as it is before it has been checked against a pipeline. */
export type RawGrid = Readonly<Record<string, unknown>>;

type Overridable = StandardPipeline<Silverkite>;
type Declared = Silverkite["declaration"] & {
  minAdmissibleValue: Silverkite["declaration"]["floor"];
  maxAdmissibleValue: Silverkite["declaration"]["cap"];
};

type GroupInput<Name extends keyof Declared> = {
  readonly [Each in Name]?: InputOf<Declared[Each]> | readonly InputOf<Declared[Each]>[];
};

/** Stands for a key that a group leaves out, since null there is a value like any other. */
const UNSET = Symbol("unset");

const anyValue: AnyParam = new Param<unknown>({
  forms: ["a value"],
  matches: () => true,
  read: (value) => value,
}).default(UNSET);

/** Some of the estimator's parameters. Their values are checked with the grid that they join. */
function group<const Name extends keyof Declared & string>(
  ...names: Name[]
): Param<RawGrid | null, GroupInput<Name> | null, true> {
  const { type } = param.object(Object.fromEntries(names.map((name) => [name, anyValue])));
  const read = (value: unknown, path: string): RawGrid =>
    Object.fromEntries(Object.entries(type.read(value, path)).filter(([, x]) => x !== UNSET));
  return new Param<RawGrid, GroupInput<Name>>({ ...type, read }).orNull();
}

export const gridParam: Param<RawGrid, Grid<Overridable>> = new Param({
  forms: ["an object with step__param addresses as its keys"],
  matches: isPlainObject,
  read: (value) => value as RawGrid,
});

const gridsParam: Param<
  RawGrid | readonly (RawGrid | null)[] | null,
  Grids<Overridable> | null,
  true
> = gridParam.or(param.list(gridParam.orNull())).orNull();

/** Greykite's groups of Silverkite's parameters. A list of values is a list to search. */
export const modelComponents = param.object({
  seasonality: group(
    "yearlySeasonality",
    "quarterlySeasonality",
    "monthlySeasonality",
    "weeklySeasonality",
    "dailySeasonality",
  ),
  growth: group("growthTerm"),
  events: group(
    "holidayLookupCountries",
    "holidaysToModelSeparately",
    "holidayPreNumDays",
    "holidayPostNumDays",
    "holidayPrePostNumDict",
    "dailyEventDfDict",
  ),
  changepoints: group("changepointsDict"),
  autoregression: group("autoregDict", "simulationNum", "fastSimulation"),
  regressors: group("regressorCols"),
  laggedRegressors: group("laggedRegressorDict"),
  uncertainty: group("uncertaintyDict"),
  custom: group(
    "fitAlgorithmDict",
    "featureSetsEnabled",
    "maxDailySeasInteractionOrder",
    "maxWeeklySeasInteractionOrder",
    "normalizeMethod",
    "extraPredCols",
    "dropPredCols",
    "explicitPredCols",
    "minAdmissibleValue",
    "maxAdmissibleValue",
  ),
  /** Addresses of the standard pipeline. Each object is laid over the groups and gives one grid. */
  hyperparameterOverride: gridsParam,
});
