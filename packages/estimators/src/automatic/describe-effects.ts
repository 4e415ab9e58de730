import { innerSteps, joinWords, quote } from "@foresail/core/internal";
import { WithEffects } from "../effects/with-effects.js";
import { countriesOf } from "../holiday-calendar.js";
import type { AutomaticPipeline } from "./recipe.js";

/** A sentence on the effects in a fitted pipeline, if it has any. */
export function describeEffects(pipeline: AutomaticPipeline): string[] {
  const step = innerSteps(pipeline).find(
    (each): each is WithEffects => each instanceof WithEffects,
  );
  if (step === undefined) return [];
  const countries = countriesOf(step.params);
  const effects = [
    ...(step.hasYearlyCurve ? ["a yearly curve that holds from year to year"] : []),
    ...(countries.length > 0 ? [`holidays in ${joinWords(countries, "and")}`] : []),
    ...(step.params.regressorCols ?? []).map((name) => quote(name)),
  ];
  return effects.length > 0 ? [`It adds the effect of ${joinWords(effects, "and")}.`] : [];
}
