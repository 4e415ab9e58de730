import { param } from "@foresail/core";
import { Param } from "@foresail/core/internal";

/** One of some words, in any case: TIM's page writes both `all` and `All`. */
export function word<const Words extends readonly string[]>(...words: Words): Param<Words[number]> {
  const find = (value: unknown): Words[number] | undefined =>
    typeof value === "string"
      ? words.find((each) => each.toLowerCase() === value.toLowerCase())
      : undefined;
  return new Param({
    ...param.oneOf(...words).type,
    matches: (value) => find(value) !== undefined,
    read: (value) => find(value) as Words[number],
  });
}
