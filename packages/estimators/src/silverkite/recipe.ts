import {
  type AnyTransformer,
  ColumnSelector,
  FeatureUnion,
  type Frame,
  Pipeline,
} from "@foresail/core";
import {
  Calendar,
  type Changepoints,
  type Events,
  Formula,
  type Lags,
  Trend,
} from "@foresail/features";
import { categoryTerm, columnTerm, isTimeFeature } from "@foresail/features/internal";
import { lagBlocks } from "./autoregression.js";
import { type SeriesFacts, seriesFacts } from "./constants.js";
import { eventBlock } from "./events.js";
import { featureSetTerms } from "./feature-sets.js";
import { sparesRedundantWaves } from "./fit-algorithm.js";
import { placeChangepoints } from "./growth.js";
import type { SilverkiteSettings } from "./params.js";
import { absentRegressors } from "./regressors.js";
import { redundantWaves, type Seasonalities, seasonalities } from "./seasonality.js";
import { chooseTerms, hasItsChangepoints, readTerm, type Term } from "./terms.js";

/** The blocks that Silverkite's parameters ask for, on one series. */
interface Blocks {
  readonly facts: SeriesFacts;
  readonly regressors: readonly string[];
  readonly seasons: Seasonalities;
  readonly changepoints: Changepoints;
  readonly events: Events;
  readonly lags: readonly Lags[];
}

/** What Silverkite's parameters come to on one series. */
export interface Recipe {
  readonly features: AnyTransformer;
  /** Where the trend bends, as ISO times on the series' own clock. */
  readonly changepoints: readonly string[];
}

/** Turns Silverkite's parameters into feature blocks and the formula that combines their columns. */
export function silverkiteRecipe(history: Frame, params: SilverkiteSettings): Recipe {
  const facts = seriesFacts(history, params);
  const changepoints = placeChangepoints(history, params.changepointsDict);
  const blocks: Blocks = {
    facts,
    regressors: params.regressorCols ?? [],
    seasons: seasonalities(params, facts),
    changepoints,
    events: eventBlock(params, history),
    lags: lagBlocks(params, facts),
  };
  const unusable = unusableColumns(history, params, blocks);
  const terms = chooseTerms(params, generatedTerms(params, blocks))
    .map(readTerm)
    .filter((term) => !term.columns.some((name) => unusable.has(name)))
    .filter((term) => hasItsChangepoints(term, changepoints.columnNames));
  const { removeIntercept } = params;
  const features = new Pipeline([
    ["columns", unionFor(terms, blocks)],
    ["formula", new Formula({ terms: terms.map(({ text }) => text), removeIntercept })],
  ]);
  return { features, changepoints: changepoints.dates };
}

/** In Greykite's order, which decides patsy's choice of dummies and the path of the lasso. */
function generatedTerms(params: SilverkiteSettings, blocks: Blocks): string[] {
  const { facts, regressors, seasons, changepoints, lags } = blocks;
  const growth = params.growthTerm ? new Trend({ growth: params.growthTerm }).columnNames : [];
  const trend = [...growth, ...changepoints.columnNames];
  const events = blocks.events.columns.sort((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...regressors.map(columnTerm),
    ...growth,
    ...events.map(({ name, levels }) => categoryTerm(name, levels)),
    ...featureSetTerms(params, facts, { trend, events, seasons }),
    ...Object.values(seasons).flatMap((block) => block.columnNames),
    ...changepoints.columnNames,
    ...lags.flatMap((block) => block.columnNames.map(columnTerm)),
  ];
}

/** The columns whose terms are left out: those of absent regressors, and redundant waves. */
function unusableColumns(history: Frame, params: SilverkiteSettings, blocks: Blocks): Set<string> {
  const lagged = Object.keys(params.laggedRegressorDict ?? {});
  const absent = absentRegressors(history, [...blocks.regressors, ...lagged], params);
  const theirLags = blocks.lags
    .filter(({ params: { column } }) => column !== null && absent.has(column))
    .flatMap((block) => block.columnNames);
  const redundant = sparesRedundantWaves(params) ? redundantWaves(blocks.seasons) : [];
  return new Set([...absent, ...theirLags, ...redundant]);
}

/** Only the blocks that some term reads, so that an unused lag causes no recursion. */
function unionFor(terms: readonly Term[], blocks: Blocks): FeatureUnion {
  const read = new Set(terms.flatMap(({ columns }) => columns));
  const regressors = [...new Set(blocks.regressors)].filter((name) => read.has(name));
  const features = [...read].filter(isTimeFeature).filter((name) => !regressors.includes(name));
  const optional = [
    ...Object.entries(blocks.seasons),
    ["changepoints", blocks.changepoints] as const,
    ...blocks.lags.map((block, index) => [`lags${index}`, block] as const),
  ];
  return new FeatureUnion([
    ["regressors", new ColumnSelector({ columnNames: regressors })],
    ["calendar", new Calendar({ features, origin: blocks.facts.originForTimeVars })],
    ["events", blocks.events],
    ...optional.filter(([, block]) => block.columnNames.some((name) => read.has(name))),
  ]);
}
