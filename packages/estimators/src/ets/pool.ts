import { ForesailError, type Frame, warn } from "@foresail/core";
import { countKnown, quote, usualSeason } from "@foresail/core/internal";
import { type Fixed, type Form, nameOf, needsPositiveData, parameterCount } from "./model.js";
import {
  asksForDamping,
  asksForSeasonality,
  asksForTrend,
  fixedBy,
  type Params,
} from "./params.js";

/** The forms to compare on a series, the simplest first, and what is not to be estimated. */
export function poolFor(given: Params, history: Frame): { forms: Form[]; fixed: Fixed } {
  const fixed = fixedBy(given);
  const allowed = formsAllowedBy(given, seasonFor(given, history));
  const suited = suitedToSign(allowed, history);
  const known = countKnown(history.targetValues());
  const shortfall = (form: Form): string =>
    `${nameOf(form)} needs ${rowsNeeded(form)} rows with values, but there are ${known}`;

  const forms = suited.filter((form) => rowsNeeded(form) <= known);
  const tooLarge = suited.find((form) => !forms.includes(form));
  if (!tooLarge) return { forms, fixed };
  if (forms.length > 0) {
    warn("SIMPLER_MODEL", `${shortfall(tooLarge)}, so only simpler forms were tried.`);
    return { forms, fixed };
  }
  const [simplest] = suited;
  if (allowed.length === 1 || simplest.trend !== "none" || simplest.seasonality !== "none") {
    const reason = `${shortfall(simplest)}. Give more, or use a simpler form.`;
    throw new ForesailError("NOT_ENOUGH_DATA", reason);
  }
  const outcome = fixed.alpha === undefined ? "the last is repeated" : "no others were tried";
  warn("SIMPLER_MODEL", `${shortfall(simplest)}, so ${outcome}.`);
  return { forms: [simplest], fixed: { ...fixed, alpha: fixed.alpha ?? 1 } };
}

/** Enough for an AICc, and for two cycles. */
export function rowsNeeded(form: Form): number {
  return Math.max(parameterCount(form) + 3, 2 * form.season);
}

function seasonFor(given: Params, { frequency }: Frame): number {
  const season = given.season ?? given.initialSeasonal?.length ?? usualSeason(frequency);
  if (asksForSeasonality(given)) checkHasCycle(season);
  return season;
}

export function checkHasCycle(season: number): void {
  if (season > 1) return;
  const reason = "Seasonality is asked for, but the season is 1 row. Give the rows in a cycle.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "season" });
}

function formsAllowedBy(given: Params, season: number): Form[] {
  const errors = choices(given.error, ["additive", "multiplicative"]);
  const trends = choices(given.trend, [
    !asksForTrend(given) && "none",
    "additive",
    given.allowMultiplicativeTrend && "multiplicative",
  ]);
  const dampings = [false, true].filter((damped) =>
    damped ? given.damped !== false : !asksForDamping(given),
  );
  const seasonalities = choices(given.seasonality, [
    !asksForSeasonality(given) && "none",
    season > 1 && "additive",
    season > 1 && "multiplicative",
  ]);

  const forms: Form[] = [];
  for (const seasonality of seasonalities) {
    const cycle = { seasonality, season: seasonality === "none" ? 1 : season };
    for (const trend of trends) {
      for (const damped of trend === "none" ? [false] : dampings) {
        for (const error of errors) forms.push({ error, trend, damped, ...cycle });
      }
    }
  }
  const safe = forms.filter((form) => !dividesByNearZero(form));
  return safe.length > 0 ? safe : forms;
}

function choices<Choice>(
  stated: Choice | "auto",
  automatic: (NoInfer<Choice> | false)[],
): Choice[] {
  return stated === "auto" ? automatic.filter((each): each is Choice => each !== false) : [stated];
}

/** These forms divide by a state that an additive part can take to 0: their variance is infinite. */
function dividesByNearZero({ error, trend, seasonality }: Form): boolean {
  if (error === "additive") return trend === "multiplicative" || seasonality === "multiplicative";
  return trend === "multiplicative" && seasonality === "additive";
}

function suitedToSign(forms: Form[], history: Frame): Form[] {
  const finding = findNonPositive(history);
  if (finding === null) return forms;
  const additive = forms.filter((form) => !needsPositiveData(form));
  if (additive.length > 0) return additive;
  const reason = `${finding}, but ${nameOf(forms[0])} needs values above 0. Use an additive form.`;
  throw new ForesailError("INVALID_DATA", reason);
}

/** Says where the target is first zero or less, if it ever is. */
export function findNonPositive(history: Frame): string | null {
  const y = history.targetValues();
  const row = y.findIndex((value) => value <= 0);
  if (row < 0) return null;
  return `Column ${quote(history.target)} is ${y[row]} at ${history.timestamp(row)}`;
}
