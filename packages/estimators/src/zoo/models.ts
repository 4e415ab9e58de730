import { usualSeason } from "@foresail/core/internal";
import type { Dataset } from "./data/dataset.js";
import { buildEquation } from "./equation/build-equation.js";
import type { Equation } from "./equation/equation.js";
import type { Slot } from "./schedule.js";
import type { ModelSettings } from "./settings/configuration.js";
import { type Rules, rulesOf } from "./settings/rules.js";
import { keyOf, type Situating, type Situation, situationOf } from "./situation.js";

/** One model of a zoo. It is plain data, and is saved as it is. */
export interface ZooModel extends Situation {
  /** From 1. A rebuild never gives a dropped model's number to another. */
  readonly index: number;
  /** The steps ahead that it was built for. */
  readonly samplesAhead: readonly number[];
  /** The furthest offset that it was allowed of the target or any other column. */
  readonly offsetLimit: number;
  /** The origin of the job that built it, in epoch milliseconds. */
  readonly lastTargetTime: number;
  readonly equation: Equation;
}

interface Building extends Situating {
  readonly dataset: Dataset;
}

export function rulesFor(
  dataset: Dataset,
  settings: ModelSettings,
  holidayColumn: string | null,
): Rules {
  const { target, axis, types, targetSpan } = dataset;
  const inSampleLength = types.filter(
    (type, row) => type === "inSample" && row >= targetSpan.first,
  ).length;
  return rulesOf(settings, {
    target,
    holidayColumn,
    season: usualSeason(axis.frequency),
    inSampleLength,
  });
}

/** Builds a model for each situation among the slots that none of `kept` is for. */
export function addModels(
  slots: readonly Slot[],
  building: Building,
  { kept, lastIndex }: { readonly kept: readonly ZooModel[]; readonly lastIndex: number },
): ZooModel[] {
  const covered = new Set(kept.map(keyOf));
  const models = [...kept];
  for (const [key, { situation, steps }] of situationsIn(slots, building)) {
    if (covered.has(key)) continue;
    const model = buildModel(situation, building);
    const index = lastIndex + models.length - kept.length + 1;
    if (model) models.push({ ...model, index, samplesAhead: [...steps].sort((a, b) => a - b) });
  }
  return models;
}

/** Null if the situation has no row to learn from. It has no number and no steps as yet. */
export function buildModel(situation: Situation, { dataset, rules }: Building): ZooModel | null {
  const { dayTime, offsets } = situation;
  const { types, dayTimes, axis, origin } = dataset;
  const rows = [...types.keys()].filter(
    (row) => types[row] === "inSample" && (dayTime ?? dayTimes[row]) === dayTimes[row],
  );
  const series = dataset.series.map(({ known, scaled }) => ({
    known,
    target: scaled,
    rows: Int32Array.from(rows.filter((row) => !Number.isNaN(scaled[row]))),
  }));
  const equation = buildEquation({
    series,
    offsets: new Map(offsets),
    hasTimeOfDay: dayTime !== null,
    settings: rules,
  });
  const offsetLimit = rules.furthestOffset(Math.max(0, ...offsets.map(([, offset]) => offset)));
  const lastTargetTime = axis.timeAt(origin);
  return (
    equation && {
      index: 0,
      dayTime,
      offsets,
      samplesAhead: [],
      offsetLimit,
      lastTargetTime,
      equation,
    }
  );
}

interface Need {
  readonly situation: Situation;
  readonly steps: Set<number>;
}

/** The production forecast's situations come first, so that their models have the low numbers. */
function situationsIn(slots: readonly Slot[], building: Building): Map<string, Need> {
  const needs = new Map<string, Need>();
  const seen = new Set<string>();
  const ordered = [...slots.filter(({ type }) => type === "production"), ...slots];
  for (const slot of ordered) {
    const kind = `${slot.step} ${slot.to} ${building.dataset.dayTimes[slot.origin + slot.step]}`;
    if (seen.has(kind)) continue;
    seen.add(kind);
    const situation = situationOf(slot, building);
    const need = needs.get(keyOf(situation)) ?? { situation, steps: new Set() };
    need.steps.add(slot.step);
    needs.set(keyOf(situation), need);
  }
  return needs;
}
