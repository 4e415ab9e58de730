import {
  type AnyTransformer,
  ColumnSelector,
  type ComponentClass,
  FeatureUnion,
  type Frame,
  Pipeline,
} from "@foresail/core";
import {
  Calendar,
  Changepoints,
  DetectedChangepoints,
  Events,
  Formula,
  Fourier,
  Lags,
  SeasonalityChangepoints,
} from "@foresail/features";
import { categoryTerm, columnTerm, eventColumns, isTimeFeature } from "@foresail/features/internal";
import { lagBlocks, warnOfUnlagged } from "./autoregression.js";
import { type SeriesFacts, seriesFacts } from "./constants.js";
import { eventBlock } from "./events.js";
import { featureSetTerms } from "./feature-sets.js";
import { sparesRedundantWaves } from "./fit-algorithm.js";
import { type Growth, growthFor } from "./growth.js";
import type { SilverkiteSettings } from "./params.js";
import { absentRegressors, checkTermsAreFed } from "./regressors.js";
import { type SeasonalChanges, seasonalChangesFor } from "./seasonal-changes.js";
import {
  ordersOf,
  type Period,
  redundantWaves,
  type Seasonalities,
  seasonalities,
} from "./seasonality.js";
import { chooseTerms, hasItsChangepoints, readTerm, type Term } from "./terms.js";

/** The classes of the blocks that a recipe may hold. */
export const RECIPE_BLOCKS: readonly ComponentClass[] = [
  Calendar,
  Changepoints,
  DetectedChangepoints,
  Events,
  Formula,
  Fourier,
  Lags,
  SeasonalityChangepoints,
];

/** The blocks that Silverkite's parameters ask for, on one series. */
interface Blocks {
  readonly facts: SeriesFacts;
  readonly regressors: readonly string[];
  /** The lagged regressors. A term of the user's may read one as it is, but never the target. */
  readonly lagged: readonly string[];
  readonly seasons: Seasonalities;
  readonly seasonalChanges: SeasonalChanges;
  readonly growth: Growth;
  readonly events: Events;
  readonly lags: readonly Lags[];
}

/** What Silverkite's parameters come to on one series. */
export interface Recipe {
  readonly features: AnyTransformer;
  /** Where the trend bends, as ISO times on the series' own clock. */
  readonly changepoints: readonly string[];
  /** The fitted block that found them, if they were detected. It can estimate the trend. */
  readonly detector: DetectedChangepoints | null;
  /** The harmonics of each cycle, 0 for one that is off. */
  readonly seasonalityOrders: Readonly<Record<Period, number>>;
  /** Where each seasonal pattern was found to change, by its name: `weekly`, `yearly`. */
  readonly seasonalityChangepoints: Readonly<Record<string, readonly string[]>>;
}

/** Turns Silverkite's parameters into feature blocks and the formula that combines their columns. */
export function silverkiteRecipe(history: Frame, params: SilverkiteSettings): Recipe {
  const facts = seriesFacts(history, params);
  const growth = growthFor(history, params, facts);
  const seasons = seasonalities(history, params, facts);
  const blocks: Blocks = {
    facts,
    regressors: params.regressorCols ?? [],
    lagged: Object.keys(params.laggedRegressorDict ?? {}).filter((name) => name !== history.target),
    seasons,
    seasonalChanges: seasonalChangesFor(history, params, { growth, seasons }),
    growth,
    events: eventBlock(params, history),
    lags: lagBlocks(params, facts),
  };
  const unusable = unusableColumns(history, params, blocks);
  const changeColumns = changepointColumns(blocks);
  const terms = chooseTerms(params, generatedTerms(params, blocks))
    .map(readTerm)
    .filter((term) => !term.columns.some((name) => unusable.has(name)))
    .filter((term) => hasItsChangepoints(term, changeColumns));
  const { removeIntercept } = params;
  checkTermsAreFed(history, terms, availableColumns(blocks));
  warnOfUnlagged(params, facts);
  const features = new Pipeline([
    ["columns", unionFor(terms, blocks)],
    ["formula", new Formula({ terms: terms.map(({ text }) => text), removeIntercept })],
  ]);
  return {
    features,
    changepoints: growth.changepoints.dates,
    detector: growth.detector,
    seasonalityOrders: ordersOf(seasons),
    seasonalityChangepoints: blocks.seasonalChanges.found,
  };
}

function changepointColumns({ growth, seasonalChanges }: Blocks): string[] {
  return [...growth.changepoints.outputNames, ...seasonalChanges.block.outputNames];
}

/** The columns that a term may read, time features aside. */
function availableColumns(blocks: Blocks): Set<string> {
  const { regressors, lagged, events, seasons, lags } = blocks;
  return new Set([
    ...regressors,
    ...lagged,
    ...eventColumns(events.params).map(({ name }) => name),
    ...events.params.indicators,
    ...[...Object.values(seasons), ...lags].flatMap((block) => block.outputNames),
    ...changepointColumns(blocks),
  ]);
}

/** In Greykite's order, which decides patsy's choice of dummies and the path of the lasso. */
function generatedTerms(params: SilverkiteSettings, blocks: Blocks): string[] {
  const { facts, regressors, seasons, growth, lags } = blocks;
  const trend = [...growth.termColumns, ...growth.changepoints.outputNames];
  const events = eventColumns(blocks.events.params).sort((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...regressors.map(columnTerm),
    ...growth.termColumns,
    ...events.map(({ name, levels }) => categoryTerm(name, levels)),
    ...featureSetTerms(params, facts, { trend, events, seasons }),
    ...Object.values(seasons).flatMap((block) => block.outputNames),
    ...changepointColumns(blocks),
    ...lags.flatMap((block) => block.outputNames.map(columnTerm)),
  ];
}

/** The columns whose terms are left out: those of absent regressors, and redundant waves. */
function unusableColumns(history: Frame, params: SilverkiteSettings, blocks: Blocks): Set<string> {
  const absent = absentRegressors(history, [...blocks.regressors, ...blocks.lagged], params);
  const theirLags = blocks.lags
    .filter(({ params: { column } }) => column !== null && absent.has(column))
    .flatMap((block) => block.outputNames);
  const redundant = sparesRedundantWaves(params) ? redundantWaves(blocks.seasons) : [];
  return new Set([...absent, ...theirLags, ...redundant]);
}

/** Only the blocks that some term reads, so that an unused lag causes no recursion. */
function unionFor(terms: readonly Term[], blocks: Blocks): FeatureUnion {
  const read = new Set(terms.flatMap(({ columns }) => columns));
  const regressors = [...new Set([...blocks.regressors, ...blocks.lagged])].filter((name) =>
    read.has(name),
  );
  const features = [...read].filter(isTimeFeature).filter((name) => !regressors.includes(name));
  const optional = [
    ...Object.entries(blocks.seasons),
    ["changepoints", blocks.growth.changepoints] as const,
    ["seasonalityChangepoints", blocks.seasonalChanges.block] as const,
    ...blocks.lags.map((block, index) => [`lags${index}`, block] as const),
  ];
  return new FeatureUnion([
    ["regressors", new ColumnSelector({ columnNames: regressors })],
    ["calendar", new Calendar({ features, origin: blocks.facts.originForTimeVars })],
    ["events", blocks.events],
    ...optional.filter(([, block]) => block.outputNames.some((name) => read.has(name))),
  ]);
}
