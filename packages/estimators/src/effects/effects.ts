import type { Frame } from "@foresail/core";
import { addScaled } from "@foresail/linalg/internal";
import type { NamedPart, Part } from "../explain/seasonal-parts.js";
import { rowsPerDay } from "../rows-per-day.js";
import { rowsPerYear } from "../series/seasons.js";
import { inUnits, unitsOf } from "../series/units.js";
import { fitTerms } from "./fit-terms.js";
import { type HolidayDays, holidayTerms } from "./holiday-terms.js";
import { type RegressorShape, regressorTerms } from "./regressor-terms.js";
import type { Term } from "./term.js";
import { learnYearly, yearlyEffect } from "./yearly.js";

/** What may have an effect. */
interface Causes {
  readonly regressors: readonly RegressorShape[];
  readonly holidays: HolidayDays;
}

export interface Effects extends Causes {
  /** One for each term of each cause in turn, in the units of the target. */
  readonly coefficients: Float64Array;
  readonly yearly: Float64Array | null;
}

interface Settings extends Causes {
  readonly seasons: readonly number[];
  readonly yearly: boolean;
}

type Cause = Omit<NamedPart, "values"> & { readonly terms: readonly Term[] };

/** Holidays and regressors are fitted together. The year explains only what they leave. */
export function learnEffects(rows: Frame, { seasons, yearly, ...stated }: Settings): Effects {
  const target = rows.targetValues();
  const units = unitsOf(target, seasons[0] ?? 1);
  const scaled = inUnits(target, units);
  const causes = causesIn(rows, stated);
  const inputs = [scaled, ...stated.regressors.map(({ name }) => rows.numbers(name))];
  const isUsable = (row: number): boolean => inputs.every((input) => !Number.isNaN(input[row]));

  const terms = causes.flatMap((cause) => cause.terms);
  const layout = { isUsable, season: seasons.at(-1) ?? 1, rowsPerDay: rowsPerDay(rows.frequency) };
  const coefficients = fitTerms(terms, scaled, layout);
  const curve = yearly ? learnYearly(rows, without(scaled, partsOf(causes, coefficients))) : null;
  const restored = (each: number): number => each * units.scale;
  return {
    ...stated,
    coefficients: coefficients.map(restored),
    yearly: curve?.map(restored) ?? null,
  };
}

/** Each effect on rows that start where the training rows did. */
export function effectsOn(rows: Frame, effects: Effects): Part[] {
  const parts: Part[] = partsOf(causesIn(rows, effects), effects.coefficients);
  if (effects.yearly === null) return parts;
  const season = rowsPerYear(rows.frequency);
  return [{ season, values: yearlyEffect(effects.yearly, rows) }, ...parts];
}

export function without(values: Float64Array, parts: readonly Part[]): Float64Array {
  const rest = values.slice();
  for (const part of parts) addScaled(rest, -1, part.values.subarray(0, rest.length));
  return rest;
}

function causesIn(rows: Frame, { regressors, holidays }: Causes): Cause[] {
  const causes = regressors.map(
    (shape): Cause => ({
      column: shape.name,
      component: "Regressors",
      terms: regressorTerms(rows, shape),
    }),
  );
  if (holidays.length === 0) return causes;
  return [
    { column: "holidays", component: "Event", terms: holidayTerms(rows, holidays) },
    ...causes,
  ];
}

function partsOf(causes: readonly Cause[], coefficients: Float64Array): NamedPart[] {
  let place = 0;
  return causes.map(({ terms, ...names }) => {
    const values = new Float64Array(terms[0].values.length);
    for (const term of terms) addScaled(values, coefficients[place++], term.values);
    return { ...names, values };
  });
}
