import { type ParamValues, param } from "@foresail/core";
import { mean, sampleStandardDeviation } from "simple-statistics";
import { modeParam, priorScaleParam, type TermBase } from "./priors.js";
import type { Rows } from "./rows.js";
import type { Column } from "./solver/columns.js";

const regressor = param.object({
  /** By default `holidaysPriorScale`, as in Prophet. */
  priorScale: priorScaleParam.orNull(),
  /** Whether to give it mean 0 and deviation 1. `auto` does, unless its values are 0 and 1. */
  standardize: param.oneOf("auto", true, false).default("auto").nullAsDefault(),
  /** By default, `seasonalityMode`. */
  mode: modeParam.orNull(),
});

export const regressorParams = {
  /** Columns that explain the target. Their future values must be known. */
  regressorCols: param.list(param.string()).orNull().default([]),
  /** More such columns, or the same ones, with settings of their own. */
  addRegressorDict: param.record(regressor.default({}).nullAsDefault()).orNull(),
};

type Settings = ParamValues<typeof regressorParams>;

export interface Regressor extends TermBase {
  readonly kind: "regressor";
  /** The model sees (value − center) / spread. */
  readonly center: number;
  readonly spread: number;
}

export function regressorNames({ regressorCols, addRegressorDict }: Settings): string[] {
  return [...new Set([...(regressorCols ?? []), ...Object.keys(addRegressorDict ?? {})])];
}

export function learnRegressors(
  settings: Settings,
  usual: Omit<TermBase, "name">,
  training: Rows,
): Regressor[] {
  const stated = new Map(Object.entries(settings.addRegressorDict ?? {}));
  return regressorNames(settings).map((name) => {
    const own = stated.get(name);
    const values = Array.from(training.numbers(name));
    const isStandardized = wantsStandardizing(values, own?.standardize ?? "auto");
    return {
      kind: "regressor",
      name,
      mode: own?.mode ?? usual.mode,
      priorScale: own?.priorScale ?? usual.priorScale,
      center: isStandardized ? mean(values) : 0,
      spread: isStandardized ? sampleStandardDeviation(values) : 1,
    };
  });
}

function wantsStandardizing(values: readonly number[], choice: boolean | "auto"): boolean {
  if (values.every((value) => value === values[0])) return false;
  return choice === "auto" ? values.some((value) => value !== 0 && value !== 1) : choice;
}

export function regressorColumn({ name, center, spread }: Regressor, rows: Rows): Column {
  return { values: rows.numbers(name).map((value) => (value - center) / spread) };
}
