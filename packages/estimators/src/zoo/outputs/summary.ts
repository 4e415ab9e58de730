import type { Frame, Frequency } from "@foresail/core";
import { DAY, formatTime, HOUR, MINUTE, SECOND } from "@foresail/core/internal";
import { boundariesOf } from "../data/profiles.js";
import type { Equation, Term } from "../equation/equation.js";
import { halfWidth } from "../equation/interval.js";
import { columnsOf, inputsOf } from "../model-reader.js";
import type { ZooModel } from "../models.js";
import type { ModelSettings } from "../settings/configuration.js";
import type { Variable, ZooModels } from "../zoo-state.js";
import { describeTerm, formulaOf } from "./formula.js";

export interface ZooModelSummary {
  readonly index: number;
  /** The time of day that it forecasts, such as `13:00:00`, or null without a daily cycle. */
  readonly dayTime: string | null;
  readonly samplesAhead: readonly number[];
  /** For each column that it reads, the furthest and the closest offset, as negative numbers. */
  readonly variableOffsets: readonly {
    readonly name: string;
    readonly from: number;
    readonly to: number;
  }[];
  /** The distance from its forecast to either bound. */
  readonly predictionInterval: number;
  readonly lastTargetTimestamp: string;
  readonly trainingLength: number;
  /** The furthest offset that it was allowed, as a negative number. */
  readonly offsetLimit: number;
  readonly formula: string;
  readonly intercept: number;
  /** An importance is the term's share, in percent, of the variance that the model explains. */
  readonly terms: readonly {
    readonly term: string;
    readonly coefficient: number;
    readonly importance: number;
  }[];
}

/** A zoo in figures. It is plain data, which JSON keeps unchanged. */
export interface ZooSummary {
  readonly targetName: string;
  readonly holidayName: string | null;
  readonly groupKeys: readonly string[];
  /** In ISO 8601, such as `PT1H`. */
  readonly samplingPeriod: string;
  readonly dailyCycle: boolean;
  /** The coverage of the intervals, in percent. */
  readonly confidenceLevel: number;
  /** Over all the series. Null where there is none. */
  readonly lowerBoundary: number | null;
  readonly upperBoundary: number | null;
  readonly averageTrainingLength: number;
  /** The percentage of the variance that a model's first term leaves, over all the models. */
  readonly difficulty: number;
  /** `dataFrom` is the furthest offset that any model needs. The importances add up to 100. */
  readonly variables: readonly (Variable & {
    readonly importance: number;
    readonly dataFrom: number | null;
  })[];
  readonly models: readonly ZooModelSummary[];
}

interface Described
  extends Pick<ZooSummary, "targetName" | "holidayName" | "groupKeys" | "confidenceLevel"> {
  readonly schema: Frame;
  readonly boundaries: ModelSettings["predictionBoundaries"];
}

export function summarize(zoo: ZooModels, described: Described): ZooSummary {
  const { models, dailyCycle, profiles } = zoo;
  const { schema, boundaries: stated, ...names } = described;
  const boundaries = profiles.map((profile) => boundariesOf(profile, stated));
  const total = (of: (equation: Equation) => number): number =>
    sum(models.map(({ equation }) => of(equation)));
  const variance = total((equation) => equation.variance);
  return {
    ...names,
    samplingPeriod: isoPeriod(schema.frequency),
    dailyCycle,
    lowerBoundary: ifFinite(
      boundaries.reduce((least, { lower }) => Math.min(least, lower), Infinity),
    ),
    upperBoundary: ifFinite(
      boundaries.reduce((most, { upper }) => Math.max(most, upper), -Infinity),
    ),
    averageTrainingLength: total(({ rowCount }) => rowCount) / models.length,
    difficulty: percentOf(variance - total(({ terms }) => terms[0]?.gain ?? 0), variance),
    variables: summarizeVariables(zoo),
    models: models.map((model) => summarizeModel(model, described)),
  };
}

function summarizeVariables({ models, variables }: ZooModels): ZooSummary["variables"] {
  const terms = models.flatMap(({ equation }) => equation.terms);
  const gainOf = (name: string, term: Term): number => {
    const columns = columnsOf(term);
    return columns.includes(name) ? term.gain / columns.length : 0;
  };
  const gains = variables.map(({ name }) => sum(terms.map((term) => gainOf(name, term))));
  const reaches = new Map(offsetsIn(terms).map(({ name, from }) => [name, from]));
  return variables.map((variable, index) => ({
    ...variable,
    importance: percentOf(gains[index], sum(gains)),
    dataFrom: reaches.get(variable.name) ?? null,
  }));
}

function summarizeModel(
  model: ZooModel,
  { schema, targetName, confidenceLevel }: Described,
): ZooModelSummary {
  const { index, dayTime, samplesAhead, equation } = model;
  const explained = sum(equation.terms.map(({ gain }) => gain));
  return {
    index,
    dayTime: dayTime === null ? null : formatTime(dayTime, null, false).split("T")[1],
    samplesAhead,
    variableOffsets: offsetsIn(equation.terms),
    predictionInterval: halfWidth(equation, confidenceLevel / 100),
    lastTargetTimestamp: formatTime(
      model.lastTargetTime,
      schema.timeZone,
      schema.frequency.shortestStep >= DAY,
    ),
    trainingLength: equation.rowCount,
    offsetLimit: 0 - model.offsetLimit,
    formula: formulaOf(targetName, equation),
    intercept: equation.intercept,
    terms: equation.terms.map((term) => ({
      term: describeTerm(term),
      coefficient: term.coefficient,
      importance: percentOf(term.gain, explained),
    })),
  };
}

function offsetsIn(terms: readonly Term[]): ZooModelSummary["variableOffsets"] {
  const byName = new Map<string, ZooModelSummary["variableOffsets"][number]>();
  for (const { column: name, nearest, furthest } of inputsOf(terms)) {
    const { from = Infinity, to = -Infinity } = byName.get(name) ?? {};
    // Subtracting from 0 keeps −0 out of the result.
    byName.set(name, { name, from: Math.min(from, 0 - furthest), to: Math.max(to, 0 - nearest) });
  }
  return [...byName.values()];
}

function isoPeriod({ typicalStep, shortestStep }: Frequency): string {
  if (typicalStep !== shortestStep || typicalStep % (365 * DAY) === 0) {
    return `P${Math.round(typicalStep / (30.6 * DAY))}M`;
  }
  if (typicalStep % DAY === 0) return `P${typicalStep / DAY}D`;
  if (typicalStep % HOUR === 0) return `PT${typicalStep / HOUR}H`;
  return typicalStep % MINUTE === 0 ? `PT${typicalStep / MINUTE}M` : `PT${typicalStep / SECOND}S`;
}

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

function percentOf(part: number, whole: number): number {
  return whole > 0 ? (100 * part) / whole : 0;
}

function ifFinite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
