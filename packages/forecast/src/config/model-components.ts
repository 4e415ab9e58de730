import { type AnyParam, type InputOf, param } from "@foresail/core";
import {
  anyOf,
  isPlainObject,
  type JsonSchema,
  matchField,
  Param,
  schemaOfType,
  snakeCase,
  spellingsOf,
} from "@foresail/core/internal";
import { LagBased, Silverkite } from "@foresail/estimators";
import type { Grid, Grids } from "@foresail/model-selection";
import { type StandardPipeline, standardPipeline } from "../standard-pipeline.js";

/** A grid as it is before it has been checked against a pipeline. */
export type RawGrid = Readonly<Record<string, unknown>>;

type Overridable = StandardPipeline<Silverkite>;
type Declared = Silverkite["declaration"] &
  Omit<LagBased["declaration"], keyof Silverkite["declaration"]> & {
    minAdmissibleValue: Silverkite["declaration"]["floor"];
    maxAdmissibleValue: Silverkite["declaration"]["cap"];
  };

type GroupInput<Name extends keyof Declared> = {
  readonly [Each in Name]?: InputOf<Declared[Each]> | readonly InputOf<Declared[Each]>[];
};

/** Stands for a key that a group leaves out, since null there is a value like any other. */
const UNSET = Symbol("unset");

/** The JSON of a grid's entry: a value, or a list of them to search. */
function entrySchema({ type }: AnyParam): JsonSchema {
  const value = schemaOfType(type);
  return anyOf([value, { type: "array", items: value }]);
}

/** One of an estimator's parameters. Its value is checked with the grid that it joins. */
function entryFor(name: string): AnyParam {
  const schema = (): JsonSchema => {
    const declared = { ...new LagBased().declaration, ...new Silverkite().declaration };
    return entrySchema(declared[matchField(name, declared) as keyof typeof declared]);
  };
  const type = { forms: ["a value"], schema, matches: () => true, read: (value: unknown) => value };
  return new Param<unknown>(type).default(UNSET);
}

function group<const Name extends keyof Declared & string>(
  ...names: Name[]
): Param<RawGrid | null, GroupInput<Name> | null, true> {
  const { type } = param.object(Object.fromEntries(names.map((name) => [name, entryFor(name)])));
  const read = (value: unknown, path: string): RawGrid =>
    Object.fromEntries(Object.entries(type.read(value, path)).filter(([, x]) => x !== UNSET));
  return new Param<RawGrid, GroupInput<Name>>({ ...type, read }).orNull();
}

/** Lists the standard pipeline's addresses, but allows others: a swapped step has its own. */
function gridSchema(): JsonSchema {
  const pipeline = standardPipeline(new Silverkite(), { target: "y" });
  const properties = Object.keys(pipeline.getParams()).flatMap((address) => {
    const { param: declared } = pipeline.paramAt(address);
    const steps = address.split("__");
    const names = spellingsOf(steps.pop() ?? "", declared);
    const keys = names.map((name) => {
      const isSnake = name === snakeCase(name);
      return [...(isSnake ? steps.map(snakeCase) : steps), name].join("__");
    });
    return [address, ...keys].map((key) => [key, entrySchema(declared)]);
  });
  return { type: "object", properties: Object.fromEntries(properties) };
}

export const gridParam: Param<RawGrid, Grid<Overridable>> = new Param({
  forms: ["an object with step__param addresses as its keys"],
  schema: gridSchema,
  matches: isPlainObject,
  read: (value) => value as RawGrid,
});

const gridsParam: Param<
  RawGrid | readonly (RawGrid | null)[] | null,
  Grids<Overridable> | null,
  true
> = gridParam.or(param.list(gridParam.orNull())).orNull();

/** Greykite's groups of the estimator's parameters. A list of values is a list to search. */
export const modelComponents = param.object({
  seasonality: group(
    "autoSeasonality",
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
    "dailyEventNeighborImpact",
    "dailyEventShiftedEffect",
    "autoHoliday",
    "autoHolidayParams",
  ),
  changepoints: group("autoGrowth", "changepointsDict", "seasonalityChangepointsDict"),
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
    "removeIntercept",
    "regressionWeightCol",
    // Those of LAG_BASED.
    "lagUnit",
    "lags",
    "aggFunc",
    "aggFuncParams",
    "freq",
    "pastDf",
    "seriesNaFillFunc",
  ),
  /** Addresses of the standard pipeline. Each object is laid over the groups and gives one grid. */
  hyperparameterOverride: gridsParam,
});
