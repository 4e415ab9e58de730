import {
  type AnyForecaster,
  type AnyParam,
  type Declaration,
  type InputOf,
  param,
} from "@foresail/core";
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
import { Automatic, LagBased, Prophet, Silverkite } from "@foresail/estimators";
import { standardPipeline } from "../standard-pipeline.js";
import type { TemplateOverrides } from "./template-overrides.js";

/** A grid as it is before it has been checked against a pipeline. */
export type RawGrid = Readonly<Record<string, unknown>>;

type SilverkiteDeclared = Silverkite["declaration"];
type ProphetDeclared = Prophet["declaration"];

/** The parameters behind the groups' keys, for each forecaster that has groups. */
type Declared =
  | LagBased["declaration"]
  | (SilverkiteDeclared & {
      minAdmissibleValue: SilverkiteDeclared["floor"];
      maxAdmissibleValue: SilverkiteDeclared["cap"];
    })
  | (ProphetDeclared & {
      growthTerm: ProphetDeclared["growth"];
      startYear: ProphetDeclared["holidayStartYear"];
      endYear: ProphetDeclared["holidayEndYear"];
    });

type KeyOf<Each> = Each extends unknown ? keyof Each & string : never;
type InputAt<Each, Name> =
  Each extends Record<Name & string, infer P extends AnyParam> ? InputOf<P> : never;
type Entry<Name> = InputAt<Declared, Name> | readonly InputAt<Declared, Name>[];

/** In the growth group these shape a logistic trend. They are not the limits of the same names. */
const OTHER_NAMES = { capacity: "cap", saturationFloor: "floor" } as const;
type OtherNames = typeof OTHER_NAMES;

type GroupInput<Name extends string> = {
  readonly [Each in Name as Each | OtherNames[Each & keyof OtherNames]]?: Entry<Each>;
};

/** Stands for a key that a group leaves out, since null there is a value like any other. */
const UNSET = Symbol("unset");

/** The JSON of a grid's entry: a value, or a list of them to search. */
function entrySchema(...declared: readonly AnyParam[]): JsonSchema {
  const forms = declared.map(({ type }) => schemaOfType(type));
  const value = anyOf([...new Map(forms.map((form) => [JSON.stringify(form), form])).values()]);
  return anyOf([value, { type: "array", items: value }]);
}

/** One of an estimator's parameters. Its value is checked with the grid that it joins. */
function entryFor(name: string): AnyParam {
  const schema = (): JsonSchema => {
    const declared = [new Silverkite(), new LagBased(), new Prophet()].flatMap((estimator) => {
      const declaration: Declaration = estimator.declaration;
      const match = matchField(name, declaration);
      return match === undefined ? [] : declaration[match];
    });
    return entrySchema(...declared);
  };
  const type = { forms: ["a value"], schema, matches: () => true, read: (value: unknown) => value };
  const otherName: string | undefined = OTHER_NAMES[name as keyof OtherNames];
  return new Param<unknown>(type, { otherName }).default(UNSET);
}

function group<const Name extends KeyOf<Declared>>(
  ...names: Name[]
): Param<RawGrid | null, GroupInput<Name> | null, true> {
  const { type } = param.object(Object.fromEntries(names.map((name) => [name, entryFor(name)])));
  const read = (value: unknown, path: string): RawGrid =>
    Object.fromEntries(Object.entries(type.read(value, path)).filter(([, x]) => x !== UNSET));
  return new Param<RawGrid, GroupInput<Name>>({ ...type, read }).orNull();
}

/** Lists the standard pipeline's addresses, but allows others: a swapped step has its own. */
function gridSchema(): JsonSchema {
  const addresses = [new Automatic(), new Silverkite()].flatMap((estimator: AnyForecaster) => {
    const pipeline = standardPipeline(estimator, { target: "y" });
    return Object.keys(pipeline.getParams()).map((key) => pipeline.paramAt(key));
  });
  const properties = addresses.flatMap(({ address, param: declared }) => {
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

export const gridParam: Param<RawGrid, TemplateOverrides> = new Param({
  forms: ["an object with step__param addresses as its keys"],
  schema: gridSchema,
  matches: isPlainObject,
  read: (value) => value as RawGrid,
});

const gridsParam: Param<
  RawGrid | readonly (RawGrid | null)[] | null,
  TemplateOverrides | readonly (TemplateOverrides | null)[] | null,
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
    // Those of PROPHET.
    "seasonalityMode",
    "seasonalityPriorScale",
    "addSeasonalityDict",
  ),
  growth: group("growthTerm", "capacity", "saturationFloor"),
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
    // Those of PROPHET.
    "holidays",
    "holidaysMode",
    "holidaysPriorScale",
    "startYear",
    "endYear",
  ),
  changepoints: group(
    "autoGrowth",
    "changepointsDict",
    "seasonalityChangepointsDict",
    // Those of PROPHET.
    "changepoints",
    "nChangepoints",
    "changepointRange",
    "changepointPriorScale",
  ),
  autoregression: group("autoregDict", "simulationNum", "fastSimulation"),
  regressors: group("regressorCols", "addRegressorDict"),
  laggedRegressors: group("laggedRegressorDict"),
  uncertainty: group("uncertaintyDict", "uncertaintySamples", "mcmcSamples"),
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
