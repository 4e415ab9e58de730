import { type AnyForecaster, ForesailError, type Frame } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import { Silverkite } from "@foresail/estimators";
import type { CheckedConfig } from "../config/config.js";
import { USUAL_COUNTRIES } from "../plan/holidays.js";
import type { Periods } from "../plan/periods.js";
import type { Settings } from "./composed-name.js";
import { forecasterNamed, isForecasterTemplate } from "./forecaster-templates.js";
import { membersOf, type NamedTemplate, settingsOf } from "./named-templates.js";
import { templateNames } from "./template-names.js";

/** One model to try. */
export interface Template {
  /** The name that the config asked for, once `AUTO` is resolved. */
  readonly name: string;
  /** The single template that this is, of those which the name stands for. */
  readonly member: string;
  readonly estimator: AnyForecaster;
  /** Parameters of the estimator that the template sets. */
  readonly settings: Settings;
}

/** With less evidence than this, SILVERKITE_AUTO does not compare its candidates. */
const FEWEST_FOLDS = 5;
const FEWEST_SCORED_ROWS = 30;

/** A template with no settings for each forecaster that the config names. */
export function bareTemplates(config: CheckedConfig, series: Frame): Template[] {
  return templateNames(config).map((name) => ({
    name,
    member: name,
    estimator: estimatorFor(name, config, series),
    settings: {},
  }));
}

/** Spells out the bare templates that stand for settings of Silverkite. */
export function chooseTemplates(
  bare: readonly Template[],
  training: Frame,
  periods: Periods,
): Template[] {
  return bare.flatMap((template) => {
    const { name } = template;
    if (isForecasterTemplate(name)) return template;
    const members =
      name === "SILVERKITE_AUTO" ? automaticMembers(training, periods) : membersOf(name);
    return members.map((member) => ({ ...template, member, settings: settingsOf(member) }));
  });
}

function estimatorFor(name: string, config: CheckedConfig, series: Frame): AnyForecaster {
  if (!isForecasterTemplate(name)) {
    return new Silverkite({
      holidayLookupCountries: USUAL_COUNTRIES,
      skipAbsentRegressors: true,
      forecastOneByOne: config.forecastOneByOne ?? undefined,
    });
  }
  if (!config.forecastOneByOne) return forecasterNamed(name, series, config);
  const reason = `forecastOneByOne is for Silverkite's templates. Leave it out with ${name}.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}

function automaticMembers(
  { frequency }: Frame,
  { horizon, cv, cvRows }: Periods,
): readonly string[] {
  const members = membersOf(templateFor(frequency.alias, horizon));
  if (cv === null || members.length === 1) return members.slice(0, 1);
  const folds = collectWarnings(() => cv.split(cvRows)).value.length;
  const canCompare = folds >= FEWEST_FOLDS && folds * cv.horizon >= FEWEST_SCORED_ROWS;
  return canCompare ? members : members.slice(0, 1);
}

function templateFor(frequency: string, horizon: number): NamedTemplate {
  if (frequency === "H") {
    if (horizon === 1) return "SILVERKITE_HOURLY_1";
    if (horizon <= 48) return "SILVERKITE_HOURLY_24";
    if (horizon <= 192) return "SILVERKITE_HOURLY_168";
    if (horizon <= 504) return "SILVERKITE_HOURLY_336";
  }
  if (frequency === "D" && horizon <= 7) return "SILVERKITE_DAILY_1";
  if (frequency === "D" && horizon >= 90) return "SILVERKITE_DAILY_90";
  if (frequency.startsWith("W-")) return "SILVERKITE_WEEKLY";
  return /^B?M/.test(frequency) ? "SILVERKITE_MONTHLY" : "SILVERKITE";
}
