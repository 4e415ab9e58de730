import { ForesailError } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { waveNames, windowSuffix } from "@foresail/features/internal";
import { type Holiday, holidayColumns, learnHolidays } from "./holidays.js";
import type { ProphetSettings } from "./params.js";
import { learnRegressors, type Regressor, regressorColumns } from "./regressors.js";
import type { Rows } from "./rows.js";
import { chooseSeasonalities, type Seasonality, seasonalColumns } from "./seasonalities.js";
import type { Column } from "./solver/columns.js";

/** A part of the model beside the trend. It has one or more columns. */
export type Term = Seasonality | Regressor | Holiday;

/** The holidays come last, as the solver wants of sparse columns. */
export function chooseTerms(settings: ProphetSettings, training: Rows): Term[] {
  const { seasonalityMode: mode, holidaysPriorScale: priorScale } = settings;
  const terms = [
    ...chooseSeasonalities(settings, training),
    ...learnRegressors(settings, { mode, priorScale }, training),
    ...learnHolidays(settings, mode, training),
  ];
  checkNames(terms);
  return terms;
}

export function columnsOf(term: Term, rows: Rows): Column[] {
  if (term.kind === "seasonality") return seasonalColumns(term, rows);
  return term.kind === "holiday" ? holidayColumns(term, rows) : regressorColumns(term, rows);
}

/** Named as the feature blocks name theirs: `sin1_weekly`, `events_Easter_minus_1`. */
export function columnNamesOf(term: Term): string[] {
  if (term.kind === "seasonality") return waveNames(term.name, term.order);
  if (term.kind === "regressor") return term.columns.map(({ name }) => name);
  return term.windowDays.map(({ offset }) => `events_${term.name}${windowSuffix(offset)}`);
}

function checkNames(terms: readonly Term[]): void {
  const kinds = new Map<string, Term["kind"]>();
  for (const { name, kind } of terms) {
    if (kinds.has(name)) {
      const finding = `${quote(name)} is the name of both a ${kinds.get(name)} and a ${kind}`;
      throw new ForesailError("INVALID_PARAMETER", `${finding}. Rename one of them.`);
    }
    kinds.set(name, kind);
  }
}
