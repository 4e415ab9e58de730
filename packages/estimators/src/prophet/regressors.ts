import { type ParamValues, param } from "@foresail/core";
import type { OneHot } from "@foresail/features";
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
  /** Columns that explain the target: numbers or categories. Their future values must be known. */
  regressorCols: param.list(param.string()).orNull().default([]),
  /** More such columns, or the same ones, with settings of their own. */
  addRegressorDict: param.record(regressor.default({}).nullAsDefault()).orNull(),
};

type Settings = ParamValues<typeof regressorParams>;

export interface Regressor extends TermBase {
  readonly kind: "regressor";
  /** Makes the dummies of a column of categories. Null for numbers, and for true and false. */
  readonly encoder: OneHot | null;
  /** The column itself, or each of its dummies. */
  readonly columns: readonly ScaledColumn[];
}

/** The model sees (value − center) / spread. */
interface ScaledColumn {
  readonly name: string;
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
    const encoder = training.encoderFor(name);
    const rows = encoder ? training.encoded(name, encoder) : training;
    const names = encoder?.outputNames ?? [name];
    return {
      kind: "regressor",
      name,
      mode: own?.mode ?? usual.mode,
      priorScale: own?.priorScale ?? usual.priorScale,
      encoder,
      columns: names.map((each) => learnScale(each, rows, own?.standardize ?? "auto")),
    };
  });
}

function learnScale(name: string, training: Rows, choice: boolean | "auto"): ScaledColumn {
  const values = Array.from(training.numbers(name));
  if (!wantsStandardizing(values, choice)) return { name, center: 0, spread: 1 };
  return { name, center: mean(values), spread: sampleStandardDeviation(values) };
}

function wantsStandardizing(values: readonly number[], choice: boolean | "auto"): boolean {
  if (values.every((value) => value === values[0])) return false;
  return choice === "auto" ? values.some((value) => value !== 0 && value !== 1) : choice;
}

export function regressorColumns(regressor: Regressor, rows: Rows): Column[] {
  const { encoder, columns } = regressor;
  const source = encoder ? rows.encoded(regressor.name, encoder) : rows;
  return columns.map(({ name, center, spread }) => ({
    values: source.numbers(name).map((value) => (value - center) / spread),
  }));
}
