import { param } from "@foresail/core";
import { functionParam, parseFields } from "@foresail/core/internal";
import type { Metric } from "./metric.js";

export type MetricOptions<Name extends string = string> = Partial<
  Pick<Metric<string, Name>, "name" | "better" | "needsBounds" | "nullWhen">
>;

const idParam = param.string().check("not be empty", (id) => id !== "");

const scoreParam = functionParam<Metric["score"]>(
  "a function of the actual values and the forecast",
);

const optionParams = {
  name: idParam.orNull(),
  better: param.oneOf("lower", "higher", "neither").default("lower"),
  needsBounds: param.boolean().default(false),
  nullWhen: param.string().orNull(),
};

/** Makes a metric of a function. Lower scores are better unless the options say otherwise. */
export function defineMetric<const Id extends string, const Name extends string = Id>(
  id: Id,
  score: Metric["score"],
  options: MetricOptions<Name> = {},
): Metric<Id, NoInfer<Name>> {
  idParam.parse(id, "The id of a metric");
  const { name, nullWhen, ...traits } = parseFields(optionParams, options, "defineMetric");
  return {
    kind: "metric",
    id,
    name: (name ?? id) as Name,
    ...traits,
    nullWhen: nullWhen ?? undefined,
    score: scoreParam.parse(score, `The score of ${id}`),
  };
}
