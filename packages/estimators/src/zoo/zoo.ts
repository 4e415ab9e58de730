import { Component, type Data, ForesailError, Frame, type ParamValues } from "@foresail/core";
import {
  collectWarnings,
  type RawColumns,
  rawColumnsOf,
  repeatWarnings,
} from "@foresail/core/internal";
import { rolesOf, withColumnNames } from "./data/name-columns.js";
import { learnReading } from "./data/read-series.js";
import type { JobInput } from "./job-data.js";
import { buildJob, type JobOutput, predictJob, USUAL_CONFIDENCE } from "./jobs.js";
import { summarize, type ZooSummary } from "./outputs/summary.js";
import { ZooResult } from "./outputs/zoo-result.js";
import { checkSettings } from "./settings/conflicts.js";
import type { DataSettings } from "./settings/data-settings.js";
import {
  type Job,
  overSaved,
  parseSettings,
  settingsParams,
  type ZooConfig,
} from "./settings/job-settings.js";
import type { ZooState } from "./zoo-state.js";

/**
 * A small, readable model for each forecasting situation, run as TIM's three jobs. Its parameters
 * are the settings of the build. For a step of a pipeline, use ModelZoo.
 */
export class Zoo extends Component<typeof settingsParams, ZooState> {
  static readonly id = "Zoo";
  static readonly params = settingsParams;
  readonly role = "zoo";

  /** Builds the models for a table, afresh, and forecasts and backtests with them. */
  build(data: Data): ZooResult {
    return this.#keeping(() => {
      const table = columnsOf(data);
      const named = withColumnNames(withFrameSettings(this.params.data, data), table);
      const reading = learnReading(table, named, rolesOf(named, table));
      return buildJob({ table, settings: { ...this.params, data: named }, reading });
    });
  }

  /** Builds models anew, or adds to them, as `rebuildingPolicy` says. If it fails, nothing changes. */
  rebuild(data: Data, config: ZooConfig = {}): ZooResult {
    return this.#keeping(() => buildJob(this.#laterInput("rebuild", data, config), this.#built));
  }

  /** Forecasts with the models as they are. */
  predict(data: Data, config: ZooConfig = {}): ZooResult {
    const { value, warnings } = collectWarnings(() =>
      predictJob(this.#laterInput("predict", data, config), this.#built),
    );
    return new ZooResult(value.traced, value.predicting, warnings);
  }

  /** Each model as a formula, and how much each term and column matters. */
  summary(): ZooSummary {
    const { reading, settings } = this.#built;
    return summarize(this.#built, {
      schema: reading.schema,
      targetName: reading.roles.target,
      holidayName: reading.roles.holiday,
      groupKeys: reading.roles.groupKeys,
      confidenceLevel: settings.configuration.predictionIntervals ?? USUAL_CONFIDENCE,
      boundaries: settings.configuration.predictionBoundaries,
    });
  }

  protected override validate(params: ParamValues<typeof settingsParams>): void {
    checkSettings(parseSettings("build", params));
  }

  get #built(): ZooState {
    if (this.isFitted) return this.state;
    const reason = "This Zoo has no models. Call build first, and again after setParams.";
    throw new ForesailError("NOT_FITTED", reason);
  }

  #laterInput(job: Job, data: Data, config: ZooConfig): JobInput {
    const { reading, settings: saved } = this.#built;
    const stated = parseSettings(job, config);
    const table = columnsOf(data);
    const settings = overSaved({ ...stated, data: withColumnNames(stated.data, table) }, saved);
    checkSettings(settings);
    return { table, settings, reading };
  }

  #keeping(job: () => JobOutput): ZooResult {
    const { value, warnings } = collectWarnings(job);
    this.refit(() => {
      repeatWarnings(warnings);
      return value.state;
    });
    return new ZooResult(value.traced, value.predicting, warnings);
  }
}

function columnsOf(data: Data): RawColumns {
  return rawColumnsOf(data instanceof Frame ? data.toRows() : data);
}

/** A Frame already knows its zone and its target. */
function withFrameSettings(settings: DataSettings, data: Data): DataSettings {
  if (!(data instanceof Frame)) return settings;
  const { timeZone, targetColumn } = settings;
  return {
    ...settings,
    timeZone: timeZone ?? data.timeZone,
    targetColumn: targetColumn ?? data.target,
  };
}
