import { ForesailError } from "@foresail/core";
import { hasDailyCycle } from "./data/daily-cycle.js";
import type { Dataset } from "./data/dataset.js";
import { Dispatcher } from "./dispatch.js";
import { horizonAt } from "./horizon.js";
import { datasetOf, type JobInput, readAligned, withChosenColumns } from "./job-data.js";
import { addModels, rulesFor } from "./models.js";
import { seenLevels, warnOfNewLevels } from "./new-levels.js";
import { type Predicting, predictSlots, type Traced } from "./outputs/predictions.js";
import { keptModels, widenedProfiles, withOlder } from "./rebuild.js";
import { type Slot, schedule } from "./schedule.js";
import type { Configuration } from "./settings/configuration.js";
import { lasting } from "./settings/job-settings.js";
import { variablesOf, type ZooState } from "./zoo-state.js";

export const USUAL_CONFIDENCE = 90;

const BACKTESTS = {
  Production: [],
  OutOfSample: ["outOfSample"],
  All: ["inSample", "outOfSample"],
} as const;

export interface JobOutput {
  readonly state: ZooState;
  readonly traced: readonly Traced[];
  readonly predicting: Predicting;
}

/** A build or, given the zoo so far, a rebuild. */
export function buildJob(input: JobInput, earlier?: ZooState): JobOutput {
  const { settings, reading } = input;
  const { configuration } = settings;
  const aligned = readAligned(input, earlier?.models ?? []);
  const kept = keptModels(earlier?.models ?? [], aligned, configuration);
  const inherited = kept.length > 0 ? earlier : undefined;
  const dataset = datasetOf(
    aligned,
    input,
    widenedProfiles(inherited?.profiles ?? [], aligned, settings.data),
  );
  if (dataset.series.length === 0) throw noRows("of the target");

  const dailyCycle = earlier?.dailyCycle ?? hasDailyCycle(dataset, configuration.dailyCycle);
  const slots = slotsOf(dataset, configuration, dailyCycle);
  const rules = rulesFor(dataset, configuration, reading.roles.holiday);
  const lastIndex = earlier?.lastIndex ?? 0;
  const building = { dataset: withChosenColumns(dataset, input), rules, dailyCycle };
  const models = addModels(slots, building, { kept, lastIndex });
  if (models.length === 0) throw noRows("at the times of day to forecast");

  const state = {
    models,
    dailyCycle,
    profiles: withOlder(
      dataset.series.map(({ profile }) => profile),
      inherited?.profiles,
    ),
    variables: withOlder(variablesOf(building.dataset), inherited?.variables),
    levels: withOlder(seenLevels(dataset, models), inherited?.levels),
    reading,
    settings: lasting(settings),
    lastIndex: lastIndex + models.length - kept.length,
  };
  return { state, ...forecastsOf(slots, dataset, state) };
}

export function predictJob(input: JobInput, state: ZooState): JobOutput {
  const lastKnownTime = state.models.reduce(
    (latest, model) => Math.max(latest, model.lastTargetTime),
    -Infinity,
  );
  const dataset = datasetOf(readAligned(input, state.models, lastKnownTime), input, state.profiles);
  const slots = slotsOf(
    dataset,
    { ...input.settings.configuration, backtest: "OutOfSample" },
    state.dailyCycle,
  );
  return { state, ...forecastsOf(slots, dataset, { ...state, settings: input.settings }) };
}

function noRows(what: string): ForesailError {
  const reason = `The in-sample rows hold no value ${what}. Widen inSampleRows, or narrow outOfSampleRows.`;
  return new ForesailError("NOT_ENOUGH_DATA", reason);
}

function slotsOf(dataset: Dataset, configuration: Configuration, dailyCycle: boolean): Slot[] {
  const { to } = horizonAt(dataset.axis, dataset.origin, configuration);
  const usual = dailyCycle
    ? ({ baseUnit: "Day", value: 1 } as const)
    : ({ baseUnit: "Sample", value: to } as const);
  const window = configuration.rollingWindow ?? usual;
  return schedule(dataset, {
    ...configuration,
    window,
    types: BACKTESTS[configuration.backtest ?? "All"],
  });
}

function forecastsOf(
  slots: readonly Slot[],
  dataset: Dataset,
  { models, settings, levels }: ZooState,
): Omit<JobOutput, "state"> {
  warnOfNewLevels(dataset, levels);
  const { predictionIntervals, predictionBoundaries } = settings.configuration;
  const predicting = {
    dataset,
    dispatcher: new Dispatcher(models, dataset),
    coverage: (predictionIntervals ?? USUAL_CONFIDENCE) / 100,
    boundaries: predictionBoundaries,
  };
  return { traced: predictSlots(slots, predicting), predicting };
}
