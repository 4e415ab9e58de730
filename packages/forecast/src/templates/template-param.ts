import { param } from "@foresail/core";
import { Param } from "@foresail/core/internal";
import { COMPOSED_NAME, composedSettings, type Prefix } from "./composed-name.js";
import { FORECASTER_TEMPLATES, type ForecasterTemplate } from "./forecaster-templates.js";
import { MULTI_TEMPLATES, type NamedTemplate, SINGLE_TEMPLATES } from "./named-templates.js";

type ComposedName = Prefix | `${Prefix}_${string}`;

/** The name of a model with its defaults, or of several to compare. */
export type TemplateName =
  "ENSEMBLE" | "SILVERKITE_AUTO" | ForecasterTemplate | NamedTemplate | ComposedName;

const named = Object.keys({ ...SINGLE_TEMPLATES, ...MULTI_TEMPLATES }) as NamedTemplate[];

const composedName = new Param<ComposedName>({
  forms: ['a composed name such as "DAILY_SEAS_NM_ALGO_RIDGE"'],
  schema: () => ({ type: "string", pattern: COMPOSED_NAME.source }),
  matches: (value) => typeof value === "string" && COMPOSED_NAME.test(value),
  read(name) {
    composedSettings(name as ComposedName);
    return name as ComposedName;
  },
});

export const templateParam: Param<TemplateName> = param
  .oneOf("ENSEMBLE", "SILVERKITE_AUTO", ...FORECASTER_TEMPLATES, ...named)
  .or(composedName);
