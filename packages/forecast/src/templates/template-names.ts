import type { CheckedConfig } from "../config/config.js";

/** Three models that err in different ways. */
const ENSEMBLE_MEMBERS = ["ETS", "MSTL", "THETA"];

/** The templates that a config asks for, with `AUTO` and `ENSEMBLE` resolved. */
export function templateNames(config: CheckedConfig): string[] {
  return [config.modelTemplate ?? "AUTO"].flat().flatMap((name) => {
    if (name === "AUTO") return meaningOfAuto(config);
    return name === "ENSEMBLE" ? ENSEMBLE_MEMBERS : name;
  });
}

function meaningOfAuto({ modelComponentsParam, forecastOneByOne, pooled }: CheckedConfig): string {
  if (pooled) return "LAG_REGRESSION";
  // A config with these was written for Greykite, and means Greykite's own AUTO.
  return modelComponentsParam !== null || forecastOneByOne ? "SILVERKITE_AUTO" : "AUTO";
}
