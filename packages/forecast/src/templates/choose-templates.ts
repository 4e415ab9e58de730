import { type AnyForecaster, ForesailError, type Frame } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import { LagBased, Silverkite } from "@foresail/estimators";
import type { CheckedConfig } from "../config/config.js";
import { USUAL_COUNTRIES } from "../holidays.js";
import type { Periods } from "../periods.js";
import type { Settings } from "./composed-name.js";
import { membersOf, type NamedTemplate, settingsOf } from "./named-templates.js";

/** One model to try. */
export interface Template {
  /** The name that the config asked for, once `AUTO` is resolved. */
  readonly name: string;
  /** The single template that this is, of those which the name stands for. */
  readonly member: string;
  readonly settings: Settings;
}

/** With less evidence than this, SILVERKITE_AUTO does not compare its candidates. */
const FEWEST_FOLDS = 5;
const FEWEST_SCORED_ROWS = 30;

function namesOf({ modelTemplate, modelComponentsParam }: CheckedConfig): string[] {
  // A config with model components was written for Greykite, and means Greykite's own AUTO.
  const auto = modelComponentsParam === null ? "SILVERKITE" : "SILVERKITE_AUTO";
  return [modelTemplate ?? "AUTO"].flat().map((name) => (name === "AUTO" ? auto : name));
}

/** The estimator that the config's templates are settings of. */
export function estimatorFor(config: CheckedConfig): AnyForecaster {
  const names = namesOf(config);
  if (!names.includes("LAG_BASED")) {
    return new Silverkite({
      holidayLookupCountries: USUAL_COUNTRIES,
      skipAbsentRegressors: true,
      forecastOneByOne: config.forecastOneByOne ?? undefined,
    });
  }
  if (names.length === 1 && !config.forecastOneByOne) return new LagBased();
  throw new ForesailError(
    "INVALID_PARAMETER",
    "LAG_BASED goes with neither other templates nor forecastOneByOne. Use it alone.",
  );
}

export function chooseTemplates(
  config: CheckedConfig,
  training: Frame,
  periods: Periods,
): Template[] {
  return namesOf(config).flatMap((name) => {
    if (name === "LAG_BASED") return { name, member: name, settings: {} };
    const members =
      name === "SILVERKITE_AUTO" ? automaticMembers(training, periods) : membersOf(name);
    return members.map((member) => ({ name, member, settings: settingsOf(member) }));
  });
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
