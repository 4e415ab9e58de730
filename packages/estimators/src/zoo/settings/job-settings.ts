import { ForesailError, type ParamInputs, type ParamValues, param } from "@foresail/core";
import { type Configuration, configurationParams } from "./configuration.js";
import { type DataSettings, dataParams } from "./data-settings.js";

export type Job = "build" | "rebuild" | "predict";

export const settingsParams = {
  /** What to forecast, and with which models. */
  configuration: param.object(configurationParams).default({}).nullAsDefault(),
  /** How to read the table, and which of its rows to use for what. */
  data: param.object(dataParams).default({}).nullAsDefault(),
};

/** The settings of a job, as TIM's JSON has them. */
export type ZooConfig = ParamInputs<typeof settingsParams>;
export type Settings = ParamValues<typeof settingsParams>;

const EVERY_JOB = ["build", "rebuild", "predict"] as const;
const BUILDING = ["build", "rebuild"] as const;
const FIRST_BUILD = ["build"] as const;

const JOBS_BY_SETTING: Record<keyof Configuration | keyof DataSettings, readonly Job[]> = {
  predictionTo: EVERY_JOB,
  predictionFrom: EVERY_JOB,
  modelQuality: BUILDING,
  targetOffsets: BUILDING,
  predictorOffsets: BUILDING,
  normalization: BUILDING,
  maxModelComplexity: BUILDING,
  features: BUILDING,
  dailyCycle: FIRST_BUILD,
  allowOffsets: BUILDING,
  offsetLimit: BUILDING,
  memoryLimitCheck: BUILDING,
  rebuildingPolicy: ["rebuild"],
  predictionIntervals: FIRST_BUILD,
  predictionBoundaries: EVERY_JOB,
  rollingWindow: EVERY_JOB,
  backtest: BUILDING,
  inSampleRows: BUILDING,
  outOfSampleRows: EVERY_JOB,
  imputation: EVERY_JOB,
  columns: BUILDING,
  targetColumn: FIRST_BUILD,
  holidayColumn: FIRST_BUILD,
  timeScale: FIRST_BUILD,
  aggregation: FIRST_BUILD,
  alignment: EVERY_JOB,
  preprocessors: EVERY_JOB,
  timeColumn: EVERY_JOB,
  timeZone: FIRST_BUILD,
  groupKeys: FIRST_BUILD,
};

/** Checks the settings of a job, and refuses any that it does not take. */
export function parseSettings(job: Job, config: unknown): Settings {
  const settings = param.object(settingsParams).parse(config, "config");
  for (const [name, value] of Object.entries({ ...settings.configuration, ...settings.data })) {
    const jobs = JOBS_BY_SETTING[name as keyof typeof JOBS_BY_SETTING];
    if (value === null || jobs.includes(job)) continue;
    const reason = `${job} does not take ${name}. Leave it out, or set it in a ${jobs.join(" or ")} job.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  return settings;
}

/** A later job's settings, with those that it leaves out taken from the zoo. */
export function overSaved({ configuration, data }: Settings, saved: Settings): Settings {
  // The saved offsets would win over a quality that is newly stated.
  const outdated =
    configuration.modelQuality === null ? {} : { targetOffsets: null, predictorOffsets: null };
  const stated = data.alignment?.dataUntil ?? [];
  const inherited = (saved.data.alignment?.dataUntil ?? []).filter(
    (until) => !stated.some(({ column }) => column === until.column),
  );
  const alignment = data.alignment && { ...data.alignment, dataUntil: [...inherited, ...stated] };
  return {
    configuration: overlaid({ ...saved.configuration, ...outdated }, configuration),
    data: overlaid(saved.data, { ...data, alignment }),
  };
}

/** The settings that outlive a job: all but those that point into its own table. */
export function lasting({ configuration, data }: Settings): Settings {
  const alignment = data.alignment && { ...data.alignment, lastTargetTimestamp: null };
  return { configuration, data: { ...data, alignment, inSampleRows: null, outOfSampleRows: null } };
}

function overlaid<Group extends object>(earlier: Group, later: Group): Group {
  const stated = Object.entries(later).filter(([, value]) => value !== null);
  return { ...later, ...earlier, ...Object.fromEntries(stated) };
}
